/** The interior-point method's path through the region, beside the central path and the simplex method's walk. */
@Internal
package org.pivotlab.ui.interior;

import org.pivotlab.annotation.Internal;
