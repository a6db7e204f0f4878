/** The lesson browser and the queue of a lecture. Read LessonBrowser first. */
@Internal
package org.pivotlab.ui.lesson;

import org.pivotlab.annotation.Internal;
