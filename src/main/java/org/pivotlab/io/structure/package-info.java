/** Reads the blocks and stages of a problem, from a .dec file or from markers in its text. Start with Structure. / */
package org.pivotlab.io.structure;
