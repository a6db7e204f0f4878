/**
 * The panel that says why a step is taken, with the listing, the notes and the questions of practice. Read WhyPanel
 * first.
 */
@Internal
package org.pivotlab.ui.explanation;

import org.pivotlab.annotation.Internal;
