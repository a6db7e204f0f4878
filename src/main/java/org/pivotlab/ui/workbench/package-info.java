/** The middle of the window, which shows the current method's views. Read Workbench first. */
@Internal
package org.pivotlab.ui.workbench;

import org.pivotlab.annotation.Internal;
