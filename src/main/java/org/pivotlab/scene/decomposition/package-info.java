/** The scene of decomposition: prices down, proposals up, and the bounds closing. Read RoundScene first. */
@Internal
package org.pivotlab.scene.decomposition;

import org.pivotlab.annotation.Internal;
