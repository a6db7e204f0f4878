/** The scene of the dual iterates: the staircase, or the prices as bars. Read PricesScene first. */
@Internal
package org.pivotlab.scene.leontief;

import org.pivotlab.annotation.Internal;
