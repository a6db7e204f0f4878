/** The tools for a class: presenting, the second screen and the pen. Read Presenter first. */
@Internal
package org.pivotlab.ui.present;

import org.pivotlab.annotation.Internal;
