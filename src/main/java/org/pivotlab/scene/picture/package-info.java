/** Pictures as plain data, with a key for each thing, and the motion between two of them. Read Picture first. */
@Internal
package org.pivotlab.scene.picture;

import org.pivotlab.annotation.Internal;
