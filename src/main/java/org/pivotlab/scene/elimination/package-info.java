/** The scene of Markowitz's elimination: the pattern and its fill-in. Read FillInScene first. */
@Internal
package org.pivotlab.scene.elimination;

import org.pivotlab.annotation.Internal;
