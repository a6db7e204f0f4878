package org.pivotlab.method.shared.integer;

import org.pivotlab.method.Option;
import org.pivotlab.method.ProblemMethod;

/** A method that keeps the integer restrictions, which every other method relaxes. */
public interface IntegerMethod extends ProblemMethod {
    /** An option for a positive count. */
    static Option<Integer> count(String key, String label, String help, int byDefault) {
        return Option.typed(key, label, help, String.valueOf(byDefault), text -> {
            if (!text.matches("0*[1-9][0-9]{0,8}")) {
                throw new IllegalArgumentException("“" + text + "” is not a whole number from 1 to 999999999.");
            }
            return Integer.valueOf(text);
        });
    }
}
