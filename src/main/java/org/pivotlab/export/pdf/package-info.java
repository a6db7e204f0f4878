/** A run as PDF slides. Read Slides first. */
@Internal
package org.pivotlab.export.pdf;

import org.pivotlab.annotation.Internal;
