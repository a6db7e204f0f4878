/**
 * Bulavskii's iterative method. Read BulavskiiAlgorithm first; ExactFinish turns its sweeps into proofs.
 * BulavskiiStep, SigmaStudy, SigmaTrials and the classes named …Narration, …Questions, …Names, …Table, …Tables and
 * …Figures only describe and show its states.
 */
package org.pivotlab.method.bulavskii;
