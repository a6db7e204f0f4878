/**
 * Koehler, Whinston and Wright's iteration on the dual prices of a Leontief substitution system. Read
 * LeontiefAlgorithm first, and then Splitting, which makes one sweep. LeontiefStep, SignPattern and the classes named
 * …Narration, …Question, …Names, …Formulas, …Table, …Tables and …Figures only tell and show its states. /
 */
package org.pivotlab.method.leontief;
