/** Reads and writes matrices: Matrix Market files, and rows that were typed or pasted. Start with MatrixReader. / */
package org.pivotlab.io.matrix;
