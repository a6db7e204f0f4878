/**
 * The primal and dual simplex methods on a full tableau, with sensitivity. Read SimplexAlgorithm first, and then
 * DualSimplexAlgorithm; both work on a Tableau. SimplexStep and the classes named …Narration, …Questions, …Names,
 * …Cells and …Layout only describe and show their states.
 */
package org.pivotlab.method.simplex;
