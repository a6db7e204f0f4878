/**
 * Dantzig and Van Slyke's generalized upper bounding. Read GubAlgorithm first; its equations are in WorkingBasis and
 * GubPrices, and GubForm brings a problem to the paper's form. GubStep and the classes named …Narration, …Questions,
 * …Names and …Tables only describe and show its states.
 */
package org.pivotlab.method.gub;
