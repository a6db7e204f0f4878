/** Gomory's cutting planes. Read GomoryAlgorithm first, and then GomoryCut, which derives one cut. */
@Internal
package org.pivotlab.method.gomory;

import org.pivotlab.annotation.Internal;
