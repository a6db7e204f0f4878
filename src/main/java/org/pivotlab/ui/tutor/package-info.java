/** The student's pages: Check my work, worksheets and progress. Read Tutor first. */
@Internal
package org.pivotlab.ui.tutor;

import org.pivotlab.annotation.Internal;
