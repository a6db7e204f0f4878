/**
 * Dantzig and Wolfe's decomposition, for blocks and for stages. Read DecompositionAlgorithm first; the equations of a
 * master are in Master. DecompositionStep and the classes named …Narration, …Questions and …Tables only describe and show
 * its states.
 */
package org.pivotlab.method.decomposition;
