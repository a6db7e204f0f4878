/** The two bars: the toolbar with the method and its options, and the bar that steps through a run. */
@Internal
package org.pivotlab.ui.controls;

import org.pivotlab.annotation.Internal;
