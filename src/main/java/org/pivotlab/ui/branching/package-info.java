/** The views of branch and bound. Read BranchingViews first. */
@Internal
package org.pivotlab.ui.branching;

import org.pivotlab.annotation.Internal;
