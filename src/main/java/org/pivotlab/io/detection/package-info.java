/** Tells which dialect a text is in, and finds where it may not say what was meant. Read Dialects first. */
@Internal
package org.pivotlab.io.detection;

import org.pivotlab.annotation.Internal;
