/** The scene of the two tableau methods. Read PivotScene first. */
@Internal
package org.pivotlab.scene.simplex;

import org.pivotlab.annotation.Internal;
