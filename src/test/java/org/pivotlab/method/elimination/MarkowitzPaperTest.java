package org.pivotlab.method.elimination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Move;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.NamedMatrix;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.Runs;

class MarkowitzPaperTest {
    @Test
    void theFourByFourGivesThePapersTablesAndCounts() {
        Step last = Runs.last(Runs.start("elimination", Matrices.sample("markowitz-4x4.mtx"), "rule=diagonal"));
        assertThat(last.quantities())
                .containsEntry("γ", numbers("1/2 1/2 1/2"))
                .containsEntry("η", numbers("1/2 1/4 1/8"))
                .containsEntry("1/pivot", numbers("1 1 1 16/15"))
                .containsEntry("non-zeros in A", numbers("8"))
                .containsEntry("in the inverse", numbers("16"))
                .containsEntry("in the form", numbers("10"))
                .containsEntry("multiplications", numbers("13"))
                .containsEntry("x", numbers("1 2 3 4"))
                .containsEntry("p", numbers("1 2 3 4"));
    }

    @Test
    void theTablesAreLaidOutAsInThePaper() {
        Step form = ofKind("form", Runs.start("elimination", Matrices.sample("markowitz-4x4.mtx"), "rule=diagonal"));
        assertThat(lines(form.tables().get(0)))
                .containsExactly("k|i eliminated|i|γ", "1|r1|r2|1/2", "2|r2|r3|1/2", "3|r3|r4|1/2", "4|r4||");
        assertThat(lines(form.tables().get(1)))
                .containsExactly(
                        "k|j eliminated|1/pivot|j|η",
                        "1|x₁|1|x₄|1/2",
                        "2|x₂|1|x₄|1/4",
                        "3|x₃|1|x₄|1/8",
                        "4|x₄|16/15||");
        assertThat(lines(form.tables().get(2)))
                .containsExactly(
                        "|x₁|x₂|x₃|x₄|ρ", "r1|1|||X|2", "r2|X|2||M|2", "r3||X|3|M|2", "r4|||X|4|1", "σ|2|2|2|1|");
    }

    @ParameterizedTest
    @CsvSource({"diagonal,25", "partial,25", "markowitz,13", "min-fill,13", "optimal,13", "hand,13"})
    void theArrowFillsInOnlyFromItsCorner(String rule, long nonZeros) {
        assertThat(Matrices.elimination(Matrices.sample("arrow-5x5.mtx"), "rule=" + rule)
                        .nonZeros())
                .isEqualTo(nonZeros);
    }

    @Property(tries = 100, seed = "1")
    void aMatrixWithNoGapsBesideItsDiagonalHasNoFillIn(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(9);
        int[] left = IntStream.range(0, size).map(i -> random.nextInt(i + 1)).toArray();
        int[] top = IntStream.range(0, size).map(j -> random.nextInt(j + 1)).toArray();
        NamedMatrix skyline = Matrices.of(size, (i, j) -> {
            boolean inside = i > j ? j >= left[i] : i >= top[j];
            return inside ? Rational.of(i.equals(j) ? 100 : 1 + random.nextInt(9)) : Rational.ZERO;
        });
        assertThat(Matrices.elimination(skyline, "rule=diagonal").fillIn()).isZero();
    }

    @Test
    void aPlannedPivotThatCancelsFailsAndIsPlannedAgain() {
        List<Step> steps = Runs.steps(
                Runs.start("elimination", Matrices.typed("1 2 1\n2 4 3\n0 1 1"), "rule=diagonal", "agenda=beforehand"));
        assertThat(steps.stream().map(Step::kind))
                .startsWith("matrix", "agenda", "choose", "pivot", "failed", "agenda", "choose");
        assertThat(steps.get(4).explanation().plain()).contains("(r2, x₂), but that entry is 0", "opens with (r3, x₂)");
    }

    @Test
    void aPlannedPivotThatIsTooSmallFailsWithItsNumbers() {
        Step first = Runs.start("elimination", Matrices.typed("1/100 1\n1 1"), "agenda=beforehand", "threshold=0.1");
        assertThat(ofKind("failed", first).explanation().formulas().get(0).plain())
                .isEqualTo("|1/100| < 1/10 × 1");
    }

    @Test
    void aSingularMatrixGivesItsRankAndThePivotWhereItShows() {
        Step last = Runs.last(Runs.start("elimination", Matrices.typed("1 2 0\n2 4 0\n0 1 3"), "rule=diagonal"));
        assertThat(last.explanation().plain())
                .contains("rank is 2, not 3", "at pivot 1, which leaves row r2 with no entry");
    }

    @Test
    void aPivotByHandIsRefusedWithItsReason() {
        Step step = Runs.start("elimination", Matrices.typed("1/100 1 0\n1 1 1\n0 1 2"), "threshold=1/10");
        assertThat(refusal(step, "r1", "x3")).contains("is 0");
        assertThat(refusal(step, "r1", "x1")).contains("too small", "size 100");
        assertThat(refusal(step, "r9", "x1")).contains("no entry in row r9");
        assertThat(refusal(step.play(Move.of("pivot", "r2", "x2")).orElseThrow(), "r2", "x1"))
                .contains("had its pivot");
    }

    @Test
    void aPoorChoiceByHandIsToldThatItCanBeBeaten() {
        Step corner = Runs.start("elimination", Matrices.sample("arrow-5x5.mtx"), "rule=hand")
                .play(Move.of("pivot", "r1", "x1"))
                .orElseThrow();
        assertThat(ofKind("form", corner).explanation().plain())
                .contains("This run can be beaten", "with 13 non-zeros, against the 25 of this run");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 3; 4 5 6|rule=markowitz|2 rows and 3 columns",
                "1 2; 3 4|b=1 2 3|b has 3 numbers",
                "1e400 1; 1 1|arithmetic=floating|too large or too small"
            })
    void whatDoesNotFitSaysWhy(String matrix, String option, String reason) {
        Step step = Runs.start("elimination", Matrices.typed(matrix), option);
        assertThat(step.kind()).isEqualTo("not-applicable");
        assertThat(step.explanation().plain()).contains(reason);
    }

    @Test
    void theRefineryLessonHoldsAnOptimalBasisOfItsProblem() throws InputException {
        NamedMatrix shown =
                Matrices.typed(Catalogue.lesson("markowitz-refinery").problem());
        assertThat(Runs.last(Runs.start("revised", Fixtures.sample("refinery.lp")))
                        .basis())
                .contains(shown);
    }

    @Test
    void theRuleCanBeBeatenByOneAsItsLessonSays() throws InputException {
        NamedMatrix pattern =
                Matrices.typed(Catalogue.lesson("markowitz-beat-the-rule").problem());
        assertThat(Matrices.elimination(pattern).nonZeros()).isEqualTo(19);
        assertThat(Matrices.elimination(pattern, "rule=optimal").nonZeros()).isEqualTo(18);
    }

    private static String refusal(Step step, String row, String column) {
        return ((Reply.Refused) step.play(Move.of("pivot", row, column)))
                .reason()
                .plain();
    }

    private static Step ofKind(String kind, Step first) {
        return Runs.steps(first).stream()
                .filter(step -> step.kind().equals(kind))
                .findFirst()
                .orElseThrow();
    }

    private static List<Scalar> numbers(String text) {
        return List.copyOf(Fixtures.numbers(text));
    }

    private static List<String> lines(Table table) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> IntStream.range(0, table.columns())
                        .mapToObj(column -> table.cell(row, column).content().plain())
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
