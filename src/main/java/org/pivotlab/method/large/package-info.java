/** The two offered names of the sparse method: its options and its steps. Its algorithm is in the package sparse. */
package org.pivotlab.method.large;
