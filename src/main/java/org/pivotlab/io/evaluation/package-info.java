/**
 * What the readers of computed models share: arithmetic that stays exact where it can, linear forms, and a bound on
 * the work and memory that a model may take. Read Budget first. /
 */
@Internal
package org.pivotlab.io.evaluation;

import org.pivotlab.annotation.Internal;
