/** The transportation tableau with its loop, the basis as a tree, and a grid for typing costs. */
@Internal
package org.pivotlab.ui.transportation;

import org.pivotlab.annotation.Internal;
