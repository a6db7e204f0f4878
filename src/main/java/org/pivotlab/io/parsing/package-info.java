/**
 * What all readers share: tokens with their places, linear expressions, limits, and the draft that a reader fills.
 * Read ExpressionParser first, and then ProblemDraft.
 */
@Internal
package org.pivotlab.io.parsing;

import org.pivotlab.annotation.Internal;
