/** The scene of Bulavskii's method: quantities and prices that chase each other. Read MarketScene first. */
@Internal
package org.pivotlab.scene.bulavskii;

import org.pivotlab.annotation.Internal;
