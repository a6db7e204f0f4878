/**
 * Koehler, Whinston and Wright's iteration on the dual prices of a Leontief substitution system. Read
 * LeontiefAlgorithm first, which makes the sweeps. Splitting chooses the matrices B and Q, and Postprocessing proves the
 * result. LeontiefStep, SignPattern and the classes named …Narration, …Question, …Names, …Formulas, …Table, …Tables and
 * …Figures only describe and show its states.
 */
package org.pivotlab.method.leontief;
