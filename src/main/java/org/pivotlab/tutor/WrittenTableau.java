package org.pivotlab.tutor;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pivotlab.io.InputException;

/**
 * One tableau or dictionary as it was written. A dictionary's rows are turned into a tableau's.
 *
 * @param columns the variables, and last {@link #VALUE}
 * @param rows by basic variable, and then by column
 * @param objectives likewise, by the student's own label
 */
record WrittenTableau(
        int line,
        List<String> columns,
        Map<String, Map<String, WrittenNumber>> rows,
        Map<String, Map<String, WrittenNumber>> objectives,
        boolean isDictionary) {
    static final String VALUE = "rhs";

    List<String> variables() {
        return columns.subList(0, columns.size() - 1);
    }

    Stream<Map<String, WrittenNumber>> lines() {
        return Stream.concat(rows.values().stream(), objectives.values().stream());
    }

    /** The sign that turns an entry into what stands on the student's page. */
    int signOf(String column) {
        return isDictionary && !column.equals(VALUE) ? -1 : 1;
    }

    InputException fault(String cause) {
        return new InputException(cause, line, 1, 1);
    }
}
