/** Reads algebra as people type it. Read AlgebraReader first. */
@Internal
package org.pivotlab.io.algebra;

import org.pivotlab.annotation.Internal;
