/**
 * Pages that cover the run for a while, and two of them: the glossary and the comparison of methods. Read Page first.
 */
@Internal
package org.pivotlab.ui.page;

import org.pivotlab.annotation.Internal;
