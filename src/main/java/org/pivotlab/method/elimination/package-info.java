/**
 * Markowitz's elimination form of the inverse. Read EliminationAlgorithm first, which chooses and makes each pivot. A
 * Remainder stores the entries that are left, and EliminationForm solves with the result. EliminationStep, Snapshot,
 * FillPattern and the classes named …Narration, …Reasons, …Names and …Tables only describe and show its states.
 */
package org.pivotlab.method.elimination;
