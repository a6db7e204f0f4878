/** The views that the two integer methods share. Read IntegerViews first. */
@Internal
package org.pivotlab.ui.integer;

import org.pivotlab.annotation.Internal;
