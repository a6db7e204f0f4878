package org.pivotlab.io.mathprog;

import java.util.Map;
import org.pivotlab.math.Rational;
import org.pivotlab.problem.Interval;

/** One member of a constraint, with its coefficients by the variables' names. */
record ExpandedRow(String name, Tuple subscripts, Map<String, Rational> terms, Interval limits) {}
