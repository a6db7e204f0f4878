/**
 * Reads GNU MathProg, and the linear models of AMPL that differ from it only in spelling. The text is parsed whole
 * into model objects, whose members are worked out when a constraint first needs them. Read MathProgReader first. /
 */
@Internal
package org.pivotlab.io.mathprog;

import org.pivotlab.annotation.Internal;
