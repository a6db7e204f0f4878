package org.pivotlab.method.elimination;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Method;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Settings;
import org.pivotlab.method.Step;
import org.pivotlab.problem.NamedMatrix;
import org.pivotlab.testing.Runs;

class EliminationPropertiesTest {
    private static final List<String> RULES =
            List.of("markowitz", "min-fill", "diagonal", "partial", "optimal", "hand");

    @Property(tries = 300, seed = "1")
    void underEveryRuleTheFactorsSolveExactlyAndGiveTheDeterminant(@ForAll long seed) {
        NamedMatrix matrix = Matrices.random(seed, 6);
        Rational determinant = Matrices.determinant(matrix);
        int size = matrix.rows().size();
        List<Rational> known =
                new Random(seed).ints(size, -3, 4).mapToObj(Rational::of).toList();
        for (String rule : RULES) {
            if (determinant.isZero()) {
                assertThat(Matrices.factor(matrix, "rule=" + rule)).isInstanceOf(Ending.Singular.class);
                continue;
            }
            EliminationForm form = Matrices.form(matrix, "rule=" + rule);
            assertThat(form.determinant()).contains(determinant);
            assertThat(form.solve(times(matrix.rows(), known)).values()).isEqualTo(known);
            assertThat(form.solveTransposed(times(SparseVector.transpose(matrix.rows(), size), known))
                            .values())
                    .isEqualTo(known);
            assertThat(form.elimination().nonZeros())
                    .isEqualTo(form.elimination().recorded());
        }
    }

    @Property(tries = 300, seed = "2")
    void theSparseKernelMakesTheSamePivotsAndZerosAsExactFractions(@ForAll long seed) {
        NamedMatrix matrix = Matrices.random(seed, 14);
        for (String rule : List.of("markowitz", "min-fill", "diagonal")) {
            // No ratio of these small numbers lies on the threshold, where rounding could decide.
            Elimination exact = Matrices.elimination(matrix, "rule=" + rule, "threshold=0.1000123");
            Elimination floating =
                    Matrices.elimination(matrix, "rule=" + rule, "threshold=0.1000123", "arithmetic=floating");
            assertThat(spots(floating)).isEqualTo(spots(exact));
            assertThat(floating.nonZeros()).isEqualTo(exact.nonZeros());
        }
    }

    @Property(tries = 150, seed = "3")
    void theStepsMakeThePivotsOfTheWholeRunAndHoldTheContract(@ForAll long seed, @ForAll boolean floating) {
        Random random = new Random(seed);
        NamedMatrix matrix = Matrices.random(seed, random.nextInt(12) == 0 ? 15 : 6);
        boolean planned = random.nextBoolean();
        String[] options = {
            "rule=" + RULES.get(random.nextInt(planned || matrix.rows().size() > 6 ? 3 : 6)),
            planned ? "agenda=beforehand" : "agenda=as-you-go",
            floating ? "arithmetic=floating" : "arithmetic=exact",
            random.nextBoolean() ? "threshold=0.6" : "threshold=auto"
        };
        List<Step> steps = Runs.steps(Runs.start("elimination", matrix, options));
        steps.forEach(Runs::holdsContract);
        EliminationStep last = (EliminationStep) steps.get(steps.size() - 1);
        assertThat(spots(last.done)).isEqualTo(spots(Matrices.elimination(matrix, options)));
        assertThat((long) last.snapshot().pattern().nonZeros()).isEqualTo(last.done.nonZeros());
    }

    @Property(tries = 200, seed = "4")
    void clickingAnywhereGivesWhatThePreviewShowedAndStillSolves(@ForAll long seed, @ForAll boolean planned) {
        Random random = new Random(seed);
        NamedMatrix matrix = Matrices.random(seed, 6);
        int size = matrix.rows().size();
        EliminationStep step =
                (EliminationStep) Runs.start("elimination", matrix, planned ? "agenda=beforehand" : "rule=hand")
                        .next();
        for (int click = 0; click < 8; click++) {
            Spot spot = new Spot(random.nextInt(size), random.nextInt(size));
            if (step.play(step.snapshot().pivotOn(spot)) instanceof Reply.Taken taken) {
                List<Spot> preview = step.snapshot().fillOf(spot);
                step = (EliminationStep) taken.step();
                assertThat(step.done.lastPivot().created()).isEqualTo(preview);
                Runs.holdsContract(step);
            }
        }
        Step last = Runs.last(step);
        if (Matrices.determinant(matrix).isZero()) {
            assertThat(last.kind()).isEqualTo("singular");
        } else {
            List<Scalar> counting = IntStream.rangeClosed(1, size)
                    .<Scalar>mapToObj(Rational::of)
                    .toList();
            assertThat(last.quantities()).containsEntry("x", counting).containsEntry("p", counting);
        }
    }

    @Property(tries = 100, seed = "5")
    void theOptimumIsTheLeastOverEveryAgenda(@ForAll long seed) {
        NamedMatrix matrix = Matrices.random(seed, 5);
        int least = leastByTrial(FractionRemainder.of(matrix));
        assertThat(new BestAgenda(matrix).nonZeros()).isEqualTo(least);
        assertThat(Matrices.elimination(matrix, "rule=optimal").nonZeros()).isEqualTo(least);
    }

    @Property(tries = 100, seed = "6")
    void thePatternOfTheInverseIsThatOfTheExactSolutions(@ForAll long seed) {
        NamedMatrix matrix = Matrices.random(seed, 8);
        if (Matrices.factor(matrix) instanceof Ending.Inverted inverted) {
            FillPattern inverse = FillPattern.ofInverse(inverted.form());
            for (int j = 0; j < inverse.size(); j++) {
                List<Rational> unit = SparseVector.of(Map.of(j, Rational.ONE)).toDense(inverse.size());
                List<Scalar> column = inverted.form().solve(unit).values();
                for (int i = 0; i < inverse.size(); i++) {
                    assertThat(inverse.at(i, j) == FillPattern.Entry.ZERO)
                            .isEqualTo(column.get(i).isZero());
                }
            }
        }
    }

    @Property(tries = 20, seed = "7")
    void roundingNeverHidesADependentRow(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 80;
        List<SparseVector> rows = new ArrayList<>(Matrices.of(
                        size,
                        (i, j) -> i.equals(j) || random.nextInt(20) == 0
                                ? Rational.of(1 + random.nextInt(999), 7L << random.nextInt(20))
                                : Rational.ZERO)
                .rows());
        List<Rational> weights = IntStream.range(0, size)
                .mapToObj(i -> Rational.of(i == 0 ? 0 : random.nextInt(3), 3))
                .toList();
        rows.set(0, SparseVector.of(times(SparseVector.transpose(rows, size), weights)));
        assertThat(Matrices.elimination(Matrices.withRows(rows)).count()).isEqualTo(size - 1);
    }

    @Property(tries = 300, seed = "8")
    void residuesMultiplyAsWholeNumbersDo(@ForAll long seed) {
        Modulus modulus = Modulus.suiting(Matrices.typed("1000000000000037"));
        long[] pair = new Random(seed).longs(2, 1, modulus.prime()).toArray();
        BigInteger product = BigInteger.valueOf(pair[0]).multiply(BigInteger.valueOf(pair[1]));
        assertThat(modulus.prime()).isGreaterThan(1_000_000_000_000_037L);
        assertThat(modulus.times(pair[0], pair[1]))
                .isEqualTo(product.mod(BigInteger.valueOf(modulus.prime())).longValue());
        assertThat(modulus.times(pair[0], modulus.inverse(pair[0]))).isEqualTo(1);
    }

    @Property(tries = 12, seed = "9")
    void everyExerciseFeatureOfBothMethodsIsSoonDrawn(@ForAll long seed, @ForAll boolean revised) {
        Method method = Methods.withId(revised ? "revised" : "elimination");
        for (Feature feature : method.features()) {
            Random random = new Random(seed);
            assertThat(Stream.generate(() -> feature.drafts().apply(random))
                            .limit(300)
                            .map(draft -> Runs.steps(new Settings(method, draft.options()).start(draft.subject())))
                            .anyMatch(feature.isShownBy()))
                    .as(feature.id())
                    .isTrue();
        }
    }

    private static int leastByTrial(Remainder remainder) {
        return remainder.entries().stream()
                .mapToInt(spot -> {
                    Remainder rest = remainder.copy();
                    Pivot pivot = EliminationAlgorithm.eliminate(rest, spot);
                    return pivot.rho() + pivot.sigma() - 1 + leastByTrial(rest);
                })
                .min()
                .orElse(0);
    }

    private static List<Spot> spots(Elimination elimination) {
        return elimination.pivots().stream().map(Pivot::spot).toList();
    }

    private static List<Rational> times(List<SparseVector> rows, List<Rational> vector) {
        return rows.stream().map(row -> row.dot(vector)).toList();
    }
}
