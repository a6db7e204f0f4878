package org.pivotlab.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.testing.Arithmetic;
import org.pivotlab.testing.RandomProblems;
import org.pivotlab.testing.Runs;

/** In the methods that work in fractions, a printed sum is right, and a cell's working ends in the cell's number. */
class PrintedArithmeticTest {
    @ParameterizedTest
    @CsvSource({"simplex", "dual-simplex", "revised", "gub"})
    void onRandomProblems(String method) {
        int checked = LongStream.range(0, 60)
                .mapToInt(seed -> checkRun(Runs.start(method, RandomProblems.general(seed))))
                .sum();

        assertThat(checked).isGreaterThan(50);
    }

    @ParameterizedTest
    @CsvSource({
        "gub-paper",
        "gub-negative",
        "markowitz-four-by-four",
        "markowitz-arrow",
        "same-by-cuts",
        "transportation-tableau",
        "adding-a-cut"
    })
    void inLessons(String id) throws InputException {
        assertThat(checkRun(Job.ofLesson(Catalogue.lesson(id)).prepare().start()))
                .isPositive();
    }

    /** Returns the number of equations that could be worked out. */
    private static int checkRun(Step first) {
        int checked = 0;
        for (Step step : Runs.steps(first)) {
            for (Phrase formula : step.explanation().formulas()) {
                checked += check(formula.plain(), List.of());
            }
            for (Table table : step.tables()) {
                for (int place = 0; place < table.rows() * table.columns(); place++) {
                    checked += check(table.cell(place / table.columns(), place % table.columns()));
                }
            }
        }
        return checked;
    }

    /** A list of facts about a cell, such as its Markowitz count, is no working of its number. */
    private static int check(Cell cell) {
        String working = cell.derivation().get().plain();
        return working.contains(";")
                ? Stream.of(working.split(";", -1))
                        .mapToInt(fact -> check(fact, List.of()))
                        .sum()
                : check(working, Arithmetic.of(cell.content().plain()).stream().toList());
    }

    private static int check(String equation, List<Rational> shown) {
        List<Rational> sides = Arithmetic.sides(equation);
        if (sides.isEmpty() || sides.size() + shown.size() < 2) {
            return 0;
        }
        assertThat(sides).as(equation).containsOnly(shown.isEmpty() ? sides.get(0) : shown.get(0));
        return 1;
    }
}
