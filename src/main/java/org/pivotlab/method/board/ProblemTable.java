package org.pivotlab.method.board;

import org.pivotlab.annotation.Internal;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/** A problem as a table, one line for its objective and one for each row. */
@Internal
public final class ProblemTable {
    private ProblemTable() {}

    /** With its sense in full and its objective's name. The bounds are left to the caller. */
    public static Table inFull(Problem problem) {
        return of(
                problem,
                Phrase.empty(),
                problem.sense() == Sense.MAXIMIZE ? "maximize" : "minimize",
                Phrase.of("{} = {}", Algebra.objectiveName(problem), Algebra.objective(problem)));
    }

    /** Under its bounds. */
    public static Table briefly(Problem problem) {
        return of(
                problem,
                Algebra.bounds(problem),
                problem.sense() == Sense.MAXIMIZE ? "max" : "min",
                Algebra.objective(problem));
    }

    private static Table of(Problem problem, Phrase title, String sense, Phrase objective) {
        Table.Builder table = Table.titled(title).ruled(Table.Ruling.NONE.aligned(Table.Alignment.LEFT));
        table.row(sense, objective);
        problem.rows().forEach(row -> table.row(Symbol.row(row.name()), Algebra.row(problem, row)));
        return table.build();
    }
}
