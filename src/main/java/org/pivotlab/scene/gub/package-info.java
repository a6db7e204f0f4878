/** The scene of the GUB method: the problem's shape, and the key swap. Read GubScene first. */
@Internal
package org.pivotlab.scene.gub;

import org.pivotlab.annotation.Internal;
