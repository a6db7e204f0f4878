/**
 * The sparse simplex method, for large problems, on packed arrays. Read SparseAlgorithm first, and then SparseLu,
 * which is Markowitz's elimination tuned for speed. The elimination method drives the same ActiveMatrix and
 * MarkowitzSearch one pivot at a time.
 */
package org.pivotlab.method.sparse;
