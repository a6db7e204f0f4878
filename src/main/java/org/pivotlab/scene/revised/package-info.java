/** The scene of the revised simplex method: the eta file as it grows. Read EtaScene first. */
@Internal
package org.pivotlab.scene.revised;

import org.pivotlab.annotation.Internal;
