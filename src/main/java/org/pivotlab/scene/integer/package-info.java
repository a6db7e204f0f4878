/** The scenes of branch and bound and of Gomory's cuts. Read TreeScene first. */
@Internal
package org.pivotlab.scene.integer;

import org.pivotlab.annotation.Internal;
