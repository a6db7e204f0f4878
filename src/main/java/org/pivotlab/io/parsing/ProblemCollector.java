package org.pivotlab.io.parsing;

import java.util.Map;
import org.pivotlab.io.Doubt;
import org.pivotlab.math.Rational;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Sense;

/** Takes the parts of a problem from a reader that has checked them. Variables come first, in their order. */
public interface ProblemCollector {
    void bound(String variable, Interval bounds);

    void integer(String variable);

    void objective(Sense sense, String name, Map<String, Rational> costs, Rational constant);

    void namedRow(String name, Map<String, Rational> terms, Interval limits);

    void doubt(Doubt doubt);
}
