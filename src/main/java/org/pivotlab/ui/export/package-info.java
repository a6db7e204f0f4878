/** Writes what is in the window to other files. Read Exports first. */
@Internal
package org.pivotlab.ui.export;

import org.pivotlab.annotation.Internal;
