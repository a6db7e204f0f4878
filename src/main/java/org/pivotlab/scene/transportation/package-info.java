/** The scene of the transportation method: the table of routes, with its loop. Read RouteScene first. */
@Internal
package org.pivotlab.scene.transportation;

import org.pivotlab.annotation.Internal;
