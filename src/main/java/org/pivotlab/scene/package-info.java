/** The beats of a run, as Present shows them. Read Scenes first. Each method with a scene has a package below. */
@Internal
package org.pivotlab.scene;

import org.pivotlab.annotation.Internal;
