/** Opening, saving and recovering the work in the window. Read Documents first. */
@Internal
package org.pivotlab.ui.document;

import org.pivotlab.annotation.Internal;
