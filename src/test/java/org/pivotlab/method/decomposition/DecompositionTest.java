package org.pivotlab.method.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.io.Formats;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Halt;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Step;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Subject;
import org.pivotlab.problem.Verdict;
import org.pivotlab.state.Opened;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.RandomProblems;
import org.pivotlab.testing.Runs;

class DecompositionTest {
    private enum Shape {
        ANGULAR,
        STAIRCASE,
        TRIANGULAR
    }

    private record Drawn(Problem problem, String blocks) {}

    /** Parts taken from the general random problems, so with all their bounds, ranges and degeneracy, and then tied. */
    private static Drawn draw(long seed, Shape shape) {
        Random random = new Random(seed);
        List<Problem.Variable> variables = new ArrayList<>();
        List<Problem.Row> rows = new ArrayList<>();
        List<String> groups = new ArrayList<>();
        for (int part = 0, earlier = 0, count = 2 + random.nextInt(3); part < count; ) {
            Problem own = RandomProblems.general(random.nextLong());
            if (own.rows().isEmpty()
                    || (random.nextInt(10) > 0
                            && Runs.answer(Runs.start("simplex", own)).equals("infeasible"))) {
                continue;
            }
            int first = variables.size();
            own.variables()
                    .forEach(old ->
                            variables.add(new Problem.Variable("x" + variables.size(), old.cost(), old.bounds())));
            List<String> names = new ArrayList<>();
            for (Problem.Row row : own.rows()) {
                Map<Integer, Rational> entries = new HashMap<>();
                row.coefficients().entries().forEach(entry -> entries.put(first + entry.index(), entry.value()));
                int reach = shape == Shape.STAIRCASE ? first - earlier : first;
                if (shape != Shape.ANGULAR && first > 0) {
                    entries.put(first - 1 - random.nextInt(reach), Rational.of(random.nextInt(3) - 1));
                }
                names.add("r" + rows.size());
                rows.add(new Problem.Row("r" + rows.size(), SparseVector.of(entries), row.limits()));
            }
            groups.add(String.join(", ", names));
            earlier = first;
            part++;
        }
        variables.add(new Problem.Variable("own", Rational.ONE, Interval.between(Rational.ZERO, Rational.of(3))));
        for (int shared = shape == Shape.ANGULAR ? 1 + random.nextInt(3) : 0; shared > 0; shared--) {
            SparseVector uses = SparseVector.of(Stream.generate(() -> Rational.of(random.nextInt(4) - 1))
                    .limit(variables.size())
                    .toList());
            Rational rhs = Rational.of(random.nextInt(12));
            rows.add(new Problem.Row(
                    "r" + rows.size(), uses, random.nextInt(3) == 0 ? Interval.exactly(rhs) : Interval.atMost(rhs)));
        }
        return new Drawn(
                new Problem(
                        random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE, "z", Rational.of(5), variables, rows),
                String.join("; ", groups));
    }

    private static Step start(Drawn drawn, Shape shape, long seed) {
        String restart = seed % 7 == 0 ? "restart=scratch" : "restart=last-basis";
        String blocks = "blocks=" + (seed % 4 == 0 ? "" : drawn.blocks());
        return shape == Shape.ANGULAR
                ? Runs.start(
                        "dantzig-wolfe",
                        drawn.problem(),
                        blocks,
                        seed % 2 == 0 ? "enter=each" : "enter=best",
                        seed % 3 == 0 ? "recover=totals" : "recover=proposals",
                        seed % 5 % 2 == 0 ? "master=optimize" : "master=one-pivot",
                        restart)
                : Runs.start(
                        "nested",
                        drawn.problem(),
                        blocks,
                        seed % 5 % 2 == 0 ? "procedure=passes" : "procedure=optimize",
                        restart);
    }

    @Property(tries = 900, seed = "23")
    void everyShapeEndsCertifiedWithEveryBoundValid(@ForAll long seed, @ForAll Shape shape) {
        Drawn drawn = draw(seed, shape);
        Step last = start(drawn, shape, seed).last();
        if (last instanceof Halt) {
            assertThat(seed % 4).as(last.explanation().plain()).isZero();
            return;
        }
        assertThat(Runs.answer(last)).isEqualTo(Runs.answer(Runs.start("simplex", drawn.problem())));
        Sense sense = drawn.problem().sense();
        for (DecompositionState.Reading reading : ((DecompositionState) last).readings()) {
            if (Runs.verdict(last) instanceof Verdict.Optimal optimal) {
                assertThat(sense.gain(optimal.objective().minus(reading.objective()))
                                .signum())
                        .isNotNegative();
                reading.bound()
                        .ifPresent(bound -> assertThat(sense.gain(bound.minus(optimal.objective()))
                                        .signum())
                                .isNotNegative());
            } else {
                assertThat(reading.bound()).isEmpty();
            }
        }
    }

    @Property(tries = 50, seed = "24")
    void everyStepHoldsTheContract(@ForAll long seed, @ForAll Shape shape) {
        Runs.steps(start(draw(seed, shape), shape, seed)).forEach(Runs::holdsContract);
    }

    @Test
    void theRandomProblemsReachEveryVerdict() {
        assertThat(LongStream.range(0, 60)
                        .mapToObj(seed -> start(draw(seed, Shape.ANGULAR), Shape.ANGULAR, seed)
                                .last()
                                .kind()))
                .contains("optimal", "infeasible", "unbounded");
    }

    private static Step fromFile(String name, String method) throws InputException {
        Job job = Opened.read(Path.of("samples", "problems", name), Optional.empty())
                .job();
        return job.with(Optional.of(Methods.withId(method)), Map.of()).prepare().start();
    }

    @Test
    void twoPlantsMixTheirProposals() throws InputException {
        Step first = fromFile("two-plants.lp", "dantzig-wolfe");
        Verdict.Optimal optimum = (Verdict.Optimal) Runs.verdict(first);
        assertThat(first.explanation().plain()).doesNotContain("Detected");
        assertThat(optimum.objective()).isEqualTo(Rational.of(207, 5));
        assertThat(optimum.primal()).isEqualTo(Fixtures.numbers("49/15 22/15 8/5 16/5"));
        assertThat(optimum.dual().subList(0, 2)).isEqualTo(Fixtures.numbers("8/5 1"));
    }

    @Test
    void anOpenBlockProposesARayAndNeedsPhaseOne() throws InputException {
        List<Step> steps = Runs.steps(fromFile("open-block.lp", "dantzig-wolfe"));
        Step last = steps.get(steps.size() - 1);
        assertThat(Runs.answer(last)).isEqualTo("287/6");
        assertThat(((Verdict.Optimal) Runs.verdict(last)).primal()).isEqualTo(Fixtures.numbers("55/6 43/6 7/3 4/3"));
        assertThat(last.counts().get("rays")).isPositive();
        assertThat(steps).anyMatch(step -> step.title().startsWith("Phase I"));
    }

    @Test
    void fourSeasonsAreSolvedStageWithinStage() throws InputException {
        Step stated = fromFile("four-seasons.lp", "nested");
        assertThat(Runs.answer(stated)).isEqualTo("190");
        assertThat(((DecompositionState) Runs.start("nested", Fixtures.sample("four-seasons.lp"))).partition())
                .isEqualTo(((DecompositionState) stated).partition());
    }

    @Test
    void blocksAreDetected() {
        assertThat(((DecompositionState) Runs.start("dantzig-wolfe", Fixtures.sample("two-plants.lp"))).partition())
                .isEqualTo("1: a_labour, a_lathe; 2: b_labour, b_press");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a_labour; a_lathe | a₁ is in the rows of both",
                "nowhere | no row nowhere",
                "steel; steel | in two blocks",
                "column a1: a_labour | multiple of a1"
            })
    void aWrongPartitionIsExplained(String blocks, String cause) {
        assertThat(Runs.start("dantzig-wolfe", Fixtures.sample("two-plants.lp"), "blocks=" + blocks)
                        .explanation()
                        .plain())
                .contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"generalized-programme", "leontief-block", "two-commodities", "block-triangular"})
    void aLessonAgreesWithTheSimplexMethod(String id) throws InputException {
        Job.Prepared run = Job.ofLesson(Catalogue.lesson(id)).prepare();
        assertThat(run.start().explanation().plain()).doesNotContain("Detected", "no block, since");
        assertThat(Runs.answer(run.start()))
                .isEqualTo(Runs.answer(Runs.start("simplex", run.subject())))
                .matches("[0-9/]+");
    }

    @Test
    void aDamagedDecFileIsRefusedOnItsLine(@TempDir Path folder) throws IOException {
        Path blocks = Files.writeString(folder.resolve("bad.dec"), "NBLOCKS\n1\nBLOCK one\n");
        assertThatThrownBy(() -> Opened.read(Path.of("samples", "problems", "two-plants.lp"), Optional.of(blocks)))
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(fault.describe()).startsWith("Line 3, column 7: In bad.dec"));
    }

    @Test
    void passesProveEveryVerdict() {
        assertThat(LongStream.range(0, 80)
                        .mapToObj(seed -> draw(seed, Shape.STAIRCASE))
                        .map(drawn -> Runs.start(
                                        "nested", drawn.problem(), "blocks=" + drawn.blocks(), "procedure=passes")
                                .last()
                                .kind())
                        .distinct())
                .containsExactlyInAnyOrder("optimal", "infeasible", "unbounded");
    }

    /** The figure of docs/decomposition.md. */
    @Test
    void passesUsuallyTakeMoreOperations() {
        List<Drawn> solvable = LongStream.iterate(0, seed -> seed + 1)
                .mapToObj(seed -> draw(seed, Shape.STAIRCASE))
                .filter(drawn ->
                        Runs.start("simplex", drawn.problem()).last().kind().equals("optimal"))
                .limit(40)
                .toList();

        assertThat(solvable.stream()
                        .filter(drawn -> operations(drawn, "passes") > operations(drawn, "optimize"))
                        .count())
                .isEqualTo(36);
    }

    private static long operations(Drawn drawn, String procedure) {
        return Runs.start("nested", drawn.problem(), "blocks=" + drawn.blocks(), "procedure=" + procedure)
                .last()
                .counts()
                .getOrDefault("operations", 0L);
    }

    @Test
    void onEightStagesPassesNeedFarFewerSolves() throws InputException {
        Job.Prepared run = Job.ofLesson(Catalogue.lesson("eight-periods")).prepare();
        Step passes = run.start().last();
        Step optimized = run.settings()
                .with("procedure", "optimize")
                .start(run.subject())
                .last();

        assertThat(Runs.answer(passes)).isEqualTo(Runs.answer(optimized));
        assertThat(3 * passes.counts().get("solves"))
                .isLessThan(2 * optimized.counts().get("solves"));
    }

    @Property(tries = 100, seed = "25")
    void aOnePivotMasterChangesOneColumnInEachRound(@ForAll long seed) {
        Drawn drawn = draw(seed, Shape.ANGULAR);
        Set<String> before = Set.of();
        for (Step step : Runs.steps(Runs.start(
                "dantzig-wolfe", drawn.problem(), "blocks=" + drawn.blocks(), "master=one-pivot", "enter=each"))) {
            if (step.kind().equals("master")) {
                ResumedSimplex basis =
                        ((DecompositionStep) step).solver.solves.basisOf(((DecompositionStep) step).solver.top);
                Set<String> weights = basis.basic().stream()
                        .map(basis::name)
                        .filter(name -> name.startsWith("λ"))
                        .collect(Collectors.toSet());
                Set<String> known = before;
                assertThat(weights.stream().filter(name -> !known.isEmpty() && !known.contains(name)))
                        .hasSizeLessThan(2);
                before = weights;
            }
        }
    }

    @Test
    void goingOnFromTheLastBasisSavesWorkAndTotalsSaveRoom() {
        Problem flows = commodities(1, 3);
        Map<String, Long> usual = Runs.start("dantzig-wolfe", flows).last().counts();
        DecompositionStep forgetful =
                (DecompositionStep) Runs.start("dantzig-wolfe", Fixtures.sample("two-plants.lp"), "recover=totals")
                        .last();

        assertThat(usual.get("operations"))
                .isLessThan(Runs.start("dantzig-wolfe", flows, "restart=scratch")
                        .last()
                        .counts()
                        .get("operations"));
        assertThat(forgetful.solver.pool(forgetful.solver.top))
                .isNotEmpty()
                .allMatch(proposal -> proposal.plan().isEmpty());
        assertThat(forgetful.held())
                .isLessThan(((DecompositionStep) Runs.start("dantzig-wolfe", Fixtures.sample("two-plants.lp"))
                                .last())
                        .held());
    }

    /** Each commodity goes halfway round a ring with chords, in rows of any order. */
    private static Problem commodities(long seed, int count) {
        Random random = new Random(seed);
        int nodes = 5 + random.nextInt(6);
        List<int[]> arcs = new ArrayList<>();
        for (int from = 0; from < nodes; from++) {
            arcs.add(new int[] {from, (from + 1) % nodes});
            arcs.add(new int[] {from, (from + 2 + random.nextInt(nodes - 2)) % nodes});
        }
        List<Problem.Variable> variables = new ArrayList<>();
        List<Problem.Row> rows = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            for (int node = 0; node < nodes; node++) {
                Map<Integer, Rational> entries = new HashMap<>();
                for (int a = 0; a < arcs.size(); a++) {
                    entries.put(
                            k * arcs.size() + a,
                            Rational.of(arcs.get(a)[0] == node ? 1 : arcs.get(a)[1] == node ? -1 : 0));
                }
                rows.add(new Problem.Row(
                        "r" + rows.size(),
                        SparseVector.of(entries),
                        Interval.exactly(
                                Rational.of(node == k % nodes ? 4 : node == (k + nodes / 2) % nodes ? -4 : 0))));
            }
            arcs.forEach(arc -> variables.add(new Problem.Variable(
                    "f" + variables.size(), Rational.of(1 + random.nextInt(9)), Interval.NON_NEGATIVE)));
        }
        for (int a = 0; a < arcs.size(); a++) {
            int arc = a;
            rows.add(new Problem.Row(
                    "r" + rows.size(),
                    SparseVector.of(IntStream.range(0, count)
                            .boxed()
                            .collect(Collectors.toMap(k -> k * arcs.size() + arc, k -> Rational.ONE))),
                    Interval.atMost(Rational.of(3 + random.nextInt(4)))));
        }
        Collections.shuffle(rows, random);
        return new Problem(Sense.MINIMIZE, "z", Rational.ZERO, variables, rows);
    }

    @Property(tries = 40, seed = "26")
    void eachCommodityIsFoundAsABlock(@ForAll long seed) {
        int count = 2 + Math.floorMod(seed, 4);

        assertThat(((DecompositionState) Runs.start("dantzig-wolfe", commodities(seed, count))).blocks())
                .hasSize(count);
    }

    @Test
    void largeBlocksGoOnFromTheirSparseBases() {
        Problem flows = commodities(3, 8);
        String blocks = "blocks="
                + flows.rows().stream()
                        .filter(row -> row.limits().isPoint())
                        .map(Problem.Row::name)
                        .collect(Collectors.joining(", "));
        String everyRowShared = "blocks="
                + flows.rows().stream()
                        .filter(row -> !row.limits().isPoint())
                        .map(Problem.Row::name)
                        .collect(Collectors.joining("; "));

        assertThat(List.of(blocks, everyRowShared))
                .allSatisfy(option -> assertThat(Runs.answer(Runs.start("dantzig-wolfe", flows, option)))
                        .isEqualTo(Runs.answer(Runs.start("sparse", flows))));
    }

    @Test
    void aDecFileMayUseAnyRowName(@TempDir Path folder) throws IOException, InputException {
        Path file = Files.writeString(
                folder.resolve("p.lp"),
                "Maximize\n obj: x + y\nSubject To\n both: x + y <= 3\n a,b;c: x <= 2\n d(e: y <= 2\nEnd\n");
        Files.writeString(folder.resolve("p.dec"), "NBLOCKS 2\nBLOCK 1\na,b;c\nBLOCK 2\nd(e\n");
        Step first = Opened.read(file, Optional.empty())
                .job()
                .with(Optional.of(Methods.withId("dantzig-wolfe")), Map.of())
                .prepare()
                .start();

        assertThat(((DecompositionState) first).partition()).isEqualTo("1: \"a,b;c\"; 2: \"d(e\"");
        assertThat(Runs.answer(first)).isEqualTo("3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c1 <= 8", "2 <= c2 <= 15", "c1 >= 90"})
    void aBoundThatSpoilsALeontiefBlockGoesToTheMaster(String bound) throws InputException {
        Subject problem = Formats.read(
                        "min 2c1 + 4c2 + 3s1 + 6s2\nsmoke: 3c1 + c2 + 2s1 <= 70\ncoal: c1 + c2 - 0.5s1 = 20\nsteel: -0.5c1 - 0.5c2 + s1 + s2 = 5\nBounds\n"
                                + bound)
                .subject();
        Step first = Runs.start("dantzig-wolfe", problem, "blocks=coal, steel", "solver=leontief");

        assertThat(((DecompositionState) first).blocks().get(0).solver().id()).isEqualTo("leontief");
        assertThat(Runs.answer(first)).isEqualTo(Runs.answer(Runs.start("simplex", problem)));
    }

    @Test
    void stagesThatAreFoundAreFewerUnlessTheyFormAStaircase() {
        IntFunction<Problem> reachingBack = reach -> Fixtures.problem("min x0\nx0 >= 1\n"
                + IntStream.range(1, 12)
                        .mapToObj(k -> "x" + k + " - x" + Math.max(0, k - reach) + " >= 1")
                        .collect(Collectors.joining("\n")));

        assertThat(StructureSearch.findStages(reachingBack.apply(1), DecompositionOptions.Joining.BY_SHAPE))
                .hasSize(6);
        assertThat(StructureSearch.findStages(reachingBack.apply(6), DecompositionOptions.Joining.BY_SHAPE))
                .hasSize(3);
        assertThat(StructureSearch.findStages(reachingBack.apply(6), DecompositionOptions.Joining.TO_SIX))
                .hasSize(6);
    }
}
