package org.pivotlab.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.io.parsing.Intervals;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.Runs;

class DialectsTest {
    @Property(tries = 250, seed = "17")
    void aProblemInAnyDialectReadsBackWhateverIsHarmlesslyChanged(@ForAll long seed) {
        for (DialectWriter.Dialect dialect : DialectWriter.Dialect.values()) {
            DialectWriter writer = new DialectWriter(dialect, seed);
            assertThat(meaning(Fixtures.problem(writer.text())))
                    .as(writer.text())
                    .isEqualTo(meaning(writer.problem()));
        }
    }

    /** Sorted statements in lower case, in which a row in one variable is folded into its bounds. */
    private static Set<String> meaning(Problem problem) {
        List<String> names = problem.variables().stream()
                .map(variable -> variable.name().toLowerCase(Locale.ROOT).replace("_", ""))
                .toList();
        List<Interval> bounds = new ArrayList<>(
                problem.variables().stream().map(Problem.Variable::bounds).toList());
        Set<String> statements = new TreeSet<>(Set.of(problem.sense() + " " + problem.constant()));
        for (Problem.Row row : problem.rows()) {
            List<SparseVector.Entry> entries = row.coefficients().entries();
            if (entries.size() == 1) {
                int j = entries.get(0).index();
                bounds.set(
                        j,
                        Intervals.common(
                                bounds.get(j),
                                Intervals.divided(row.limits(), entries.get(0).value())));
            } else {
                statements.add(entries.stream()
                                .map(entry -> entry.value() + names.get(entry.index()))
                                .sorted()
                                .toList() + " " + row.limits());
            }
        }
        for (int j = 0; j < names.size(); j++) {
            statements.add(problem.variables().get(j).cost() + " " + names.get(j) + " " + bounds.get(j));
        }
        return statements;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "min 2x + 3y¶subject to¶x + y >= 1¶y <= 0",
                "max 3X + 5Y¶subject to¶x + y <= 4",
                "Maximize¶ obj: 3X + 5Y¶Subject To¶ c: x + y <= 4",
                "Minimize¶ obj: y¶Subject To¶ c: x + y >= 4¶ y >= -2",
                "Minimize¶ obj: y1/2¶Subject To¶ c: y1/2 >= 4",
                "MIN X¶ST¶X > -4",
                "max 3x + 2y¶s.t.¶x + y <= 4¶x >= 0¶y >= 0"
            })
    void neitherEndNorACommentChangesTheProblem(String lines) {
        String text = lines.replace('¶', '\n');
        assertThat(Fixtures.problem(text + "\nend")).isEqualTo(Fixtures.problem(text));
        String comment = text.startsWith("MIN") ? "! stock\n" : "\\ stock\n";
        assertThat(Fixtures.problem(comment + text)).isEqualTo(Fixtures.problem(text));
    }

    @ParameterizedTest
    @CsvSource({
        "end-loses-sign.txt, 6, CPLEX, 2",
        "end-loses-case.txt, 3, CPLEX, unbounded",
        "lindo-sign.ltx, 4, ALGEBRA, -4",
        "slash-in-name.lp, 1, ALGEBRA, 36",
        "bullets.txt, 2, LITERAL, unbounded",
        "unit-after-limit.txt, 2, LITERAL, unbounded",
        "pulp-sense.mps, 1, LITERAL, 0",
        "marker-no-bounds.mps, 7, LITERAL, -8",
        "lpsolve-free-after-upper.lp, 4, LITERAL, 2"
    })
    void aSecondReadingIsOfferedAtItsLine(String file, int line, InputFormat other, String answer)
            throws InputException {
        String text = TextFiles.read(Fixtures.testCase("brought/" + file));
        assertThat(Formats.read(text).doubts())
                .anyMatch(doubt -> doubt.line() == line && doubt.otherReading().equals(Optional.of(other)));
        Problem second = (Problem) Formats.read(text, Optional.of(other)).subject();
        assertThat(Runs.answer(Runs.start("simplex", second))).isEqualTo(answer);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "false-continuation-warning.lp",
                "bracket-names-upper-zero.lp",
                "bracket-names-dot.lp",
                "hyphen-in-brackets.lp",
                "semicolon-in-name.lp",
                "slash-in-row-name.lp",
                "lindo-case.ltx",
                "lindo-sub-zero.txt",
                "lindo-title.ltx",
                "lindo-row-name.ltx",
                "lingo-scalar.lng",
                "latex.tex",
                "maximizar.txt",
                "hash-label.csv"
            })
    void aValidFileDrawsNoWarning(String file) throws InputException {
        assertThat(Formats.read(TextFiles.read(Fixtures.testCase("brought/" + file)))
                        .warnings())
                .isEmpty();
    }
}
