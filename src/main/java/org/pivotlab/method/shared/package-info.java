/**
 * What several methods share. Read AlgorithmState first, and then NarratedStep, which makes a step of a state.
 * PivotRules, RatioTest, CycleGuard and Phase are parts of the simplex method.
 */
@Internal
package org.pivotlab.method.shared;

import org.pivotlab.annotation.Internal;
