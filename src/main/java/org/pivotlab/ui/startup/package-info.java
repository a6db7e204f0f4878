/** Starts JavaFX, or says what this computer lacks. Read Toolkit first. */
@Internal
package org.pivotlab.ui.startup;

import org.pivotlab.annotation.Internal;
