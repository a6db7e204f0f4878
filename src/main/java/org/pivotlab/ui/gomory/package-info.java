/** The views of Gomory's cuts. Read GomoryViews first. */
@Internal
package org.pivotlab.ui.gomory;

import org.pivotlab.annotation.Internal;
