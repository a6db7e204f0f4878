package org.pivotlab.method.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Sum;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.elimination.EliminationAlgorithm.Chosen;
import org.pivotlab.method.elimination.EliminationAlgorithm.Failed;
import org.pivotlab.method.elimination.EliminationAlgorithm.Formed;
import org.pivotlab.method.elimination.EliminationAlgorithm.Given;
import org.pivotlab.method.elimination.EliminationAlgorithm.Pivoted;
import org.pivotlab.method.elimination.EliminationAlgorithm.Planned;
import org.pivotlab.method.elimination.EliminationAlgorithm.Solved;
import org.pivotlab.method.elimination.EliminationAlgorithm.Solving;
import org.pivotlab.method.elimination.EliminationAlgorithm.State;
import org.pivotlab.method.shared.Narration;

/** The states of {@link EliminationAlgorithm}, in words. */
final class EliminationNarration {
    private static final String COUNT = "Count the entries: ρ in each row, σ in each column.";
    private static final String PLAN = "If asked, plan the whole agenda from the pattern (Table 2).";
    private static final String CHOOSE = "Choose a pivot, by the least (ρ−1)(σ−1) or another rule.";
    private static final String TEST = "If a planned pivot is 0 or too small, go to 2.";
    private static final String PIVOT = "Clear its column. Record γ in R, and 1/pivot and η in B. Go to 3.";
    private static final String FORM = "With no entry left, A⁻¹ = B₁…Bₘ P Rₘ₋₁…R₁ (Table 1), or A is singular.";
    static final String SOLVE = "Solve Ax = b: down the R table, then up the B table.";
    static final String PRICE = "Solve pA = c: down the B table, then up the R table.";
    private static final String COMPARE = "Compare the form's non-zeros with those of the inverse.";
    static final List<String> LISTING = List.of(COUNT, PLAN, CHOOSE, TEST, PIVOT, FORM, SOLVE, PRICE, COMPARE);

    private static final int MOST_FORMULAS = 2;

    private final EliminationStep step;
    private final EliminationProgress progress;
    private final EliminationRun run;
    private final MatrixNames names;
    private final Elimination done;

    EliminationNarration(EliminationStep step) {
        this.step = step;
        progress = step.progress;
        run = progress.run();
        names = step.names;
        done = step.done;
    }

    Narration narration() {
        State state = step.state;
        if (state instanceof Given) {
            return given();
        } else if (state instanceof Planned) {
            return planned(progress.agenda().orElseThrow());
        } else if (state instanceof Chosen chosen) {
            return chosen(chosen.spot(), chosen.fill());
        } else if (state instanceof Failed failed) {
            return failed(failed.planned(), failed.replacement());
        } else if (state instanceof Pivoted) {
            return pivoted(done.lastPivot());
        } else if (state instanceof Formed formed) {
            return formed(formed.form(), formed.fewest());
        } else if (state instanceof Solving solving) {
            return new SolveNarration(step, solving).narration();
        }
        return state instanceof Solved solved ? summary(solved.solves(), step.inverse()) : singular();
    }

    private Narration given() {
        return Narration.of(COUNT, "matrix", "The matrix")
                .values(this::nonZeros)
                .explained(() -> {
                    EliminationSetup setup = run.setup();
                    Explanation text = Explanation.of(
                                    "This {} × {} matrix has {} in {}.",
                                    done.size(),
                                    done.size(),
                                    Phrase.count(done.originalNonZeros(), "non-zero"),
                                    Phrase.count((long) done.size() * done.size(), "place"))
                            .then(
                                    "A pivot with ρ entries in its row and σ in its column changes (ρ−1)(σ−1) others, and each of those that was zero becomes fill-in.");
                    if (setup.rule() == EliminationRule.HAND) {
                        text = text.then("The pivots are yours to choose: try to keep the count low.");
                    }
                    if (!setup.isExact()) {
                        text = text.remark(
                                "Floating point",
                                "The values are rounded. Which entries cancel is still decided without rounding.");
                    }
                    if (!setup.threshold().isZero()) {
                        text = text.remark(
                                "The test",
                                "A pivot must be at least {} times the largest entry in its column.",
                                setup.threshold());
                    }
                    if (done.collapse().isPresent()) {
                        text = text.remark(
                                "Singular",
                                "There is no entry in {}. The elimination will find the rank.",
                                names.line(done.collapse().get()));
                    }
                    return text;
                })
                .showing(() -> run.fitsBoard()
                        ? Stream.concat(Stream.of(matrix().values()), merits()).toList()
                        : List.of(matrix().agenda()));
    }

    private Narration planned(Agenda agenda) {
        return Narration.of(
                        PLAN,
                        "agenda",
                        done.count() == 0 ? "The agenda" : "A new agenda from pivot " + (done.count() + 1))
                .values(() -> Phrase.of("{} foreseen", agenda.forecast().nonZeros()))
                .explained(() -> {
                    Elimination forecast = agenda.forecast();
                    Explanation text = Explanation.of(
                                    "From the pattern {}, {} plans the pivots {}.",
                                    done.count() == 0 ? "alone" : "of what is left",
                                    run.setup().rule().title(),
                                    names.list(agenda.spots()
                                            .subList(
                                                    done.count(), agenda.spots().size())))
                            .then(
                                    "If nothing cancels, the elimination will end with {} after {}. Each pivot is still tested when its turn comes.",
                                    Phrase.count(forecast.nonZeros(), "non-zero"),
                                    Phrase.count(forecast.multiplications(), "multiplication"));
                    return Ending.of(forecast) instanceof Ending.Singular
                            ? text.remark(
                                    "Singular",
                                    "The pattern has room for only {}, so no numbers in it could make the matrix invertible.",
                                    Phrase.count(forecast.count(), "pivot"))
                            : text;
                })
                .showing(() -> List.of(matrix().agenda()));
    }

    private Narration chosen(Spot spot, List<Spot> fill) {
        return Narration.of(CHOOSE, "choose", "Pivot " + (done.count() + 1) + " · choice")
                .values(() -> Phrase.of("{} at {}", progress.remainder().merit(spot), names.at(spot)))
                .explained(() -> {
                    Explanation text = Explanation.of("{}", step.reason)
                            .formula("{}", PivotReasons.merit(progress.remainder(), spot));
                    if (progress.remainder().merit(spot) == 0) {
                        String line = progress.remainder().sigma(spot.column()) == 1 ? "column" : "row";
                        return text.then("It is alone in its {}, so no other entry will change.", line);
                    } else if (fill.isEmpty()) {
                        return text.then(
                                "Every entry that it changes is non-zero already, so there will be no fill-in.");
                    }
                    return text.then(
                            "It will fill in the {} at {}.", fill.size() == 1 ? "zero" : "zeros", names.list(fill));
                })
                .showing(() -> List.of(matrix().values()));
    }

    private Narration failed(Spot planned, Spot replacement) {
        return Narration.of(TEST, "failed", "Pivot " + (done.count() + 1) + " fails its test")
                .values(() -> Phrase.of("{} at {}", progress.remainder().value(planned), names.at(planned)))
                .explained(() -> {
                    Scalar value = progress.remainder().value(planned);
                    Explanation text = value.isZero()
                            ? Explanation.of(
                                    "The agenda calls for {}, but that entry is 0. The pattern could not foresee a cancellation, which depends on the numbers.",
                                    names.at(planned))
                            : Explanation.of(
                                            "The agenda cannot be followed. {}",
                                            new PivotReasons(progress)
                                                    .objectionTo(planned)
                                                    .orElseThrow())
                                    .formula(
                                            "|{}| < {} × {}",
                                            value,
                                            run.setup().threshold(),
                                            progress.remainder().largestIn(planned.column()));
                    return text.then(
                            "The pivots made so far stand. A new agenda is needed for the rest, and it opens with {}, which passes.",
                            names.at(replacement));
                })
                .showing(() -> run.fitsBoard() ? List.of(matrix().values()) : List.of());
    }

    private Narration pivoted(Pivot pivot) {
        return Narration.of(PIVOT, "pivot", "Pivot " + done.count() + " of " + done.size() + " · elimination")
                .values(() -> PivotReasons.fillCount(pivot.created().size()))
                .explained(() -> {
                    Explanation text = Explanation.of("{}{} {}", step.reason, clearing(pivot), count(pivot));
                    for (Pivot.Term gamma :
                            pivot.gammas().stream().limit(MOST_FORMULAS).toList()) {
                        Phrase name = Phrase.of("γ for {}", names.row(gamma.index()));
                        text = text.formula("{}", FormTables.derivation(name, pivot, gamma));
                    }
                    for (Spot spot :
                            pivot.created().stream().limit(MOST_FORMULAS).toList()) {
                        text = text.formula("{}", filling(pivot, spot));
                    }
                    Sum solution = new Sum()
                            .plus(
                                    pivot.reciprocal(),
                                    names.rightHandSide(pivot.spot().row()));
                    pivot.etas().forEach(eta -> solution.plus(eta.value(), names.column(eta.index())));
                    text = text.formula("{} = {}", names.column(pivot.spot().column()), solution.phrase());
                    if (!pivot.cancelled().isEmpty()) {
                        text = text.remark(
                                "Cancellation",
                                "The numbers happen to give 0 at {}, which the pattern could not foresee.",
                                names.list(pivot.cancelled()));
                    }
                    Optional<Elimination.Collapse> collapse =
                            done.collapse().filter(sign -> sign.pivots() == done.count());
                    return collapse.isEmpty()
                            ? text
                            : text.remark(
                                    "Singular",
                                    "Nothing is left in {}, so it can never have a pivot. The elimination goes on only to find the rank.",
                                    names.line(collapse.get()));
                })
                .showing(() -> {
                    if (!run.fitsBoard()) {
                        return new FormTables(done.matrix(), List.of(pivot), done.count() - 1).both(FormTables.NO_LINE);
                    }
                    List<Table> tables = new ArrayList<>(List.of(matrix().values()));
                    tables.addAll(step.formTables());
                    merits().forEach(tables::add);
                    return tables;
                });
    }

    /** The two other corners of its rectangle, over the pivot. */
    private Phrase filling(Pivot pivot, Spot spot) {
        Snapshot shown = step.snapshot();
        Phrase corners = Phrase.of(
                "{} × {}",
                Phrase.factor(shown.valueAt(new Spot(spot.row(), pivot.spot().column()))),
                Phrase.factor(shown.valueAt(new Spot(pivot.spot().row(), spot.column()))));
        return Phrase.of(
                "fill-in at {} = 0 − {} = {}",
                names.at(spot),
                Phrase.quotient(corners, pivot.value()),
                shown.valueAt(spot));
    }

    private Phrase clearing(Pivot pivot) {
        Symbol row = names.row(pivot.spot().row());
        Symbol column = names.column(pivot.spot().column());
        if (pivot.gammas().isEmpty()) {
            return Phrase.of("No other row that is left holds {}, so row {} is just solved for it.", column, row);
        }
        return Phrase.of(
                "Row {} is solved for {}, and {} added to {} to clear {} there.",
                row,
                column,
                pivot.gammas().size() == 1
                        ? Phrase.of("γ = {} times it is", pivot.gammas().get(0).value())
                        : Phrase.of("multiples γ of it are"),
                Phrase.list(pivot.gammas().stream()
                        .map(term -> names.row(term.index()))
                        .toList()),
                column);
    }

    private Phrase count(Pivot pivot) {
        boolean same = pivot.created().size() == pivot.cancelled().size();
        return Phrase.of(
                "With {}{}, the count of non-zeros {} {}.",
                PivotReasons.fillCount(pivot.created().size()),
                pivot.cancelled().isEmpty()
                        ? ""
                        : Phrase.of(" and {}", Phrase.count(pivot.cancelled().size(), "cancellation")),
                same ? "stays at" : "goes to",
                done.nonZeros());
    }

    private Narration formed(EliminationForm form, OptionalInt fewest) {
        Narration told = Narration.of(FORM, "form", "The elimination form")
                .values(this::nonZeros)
                .explained(() -> {
                    int size = done.size();
                    List<Pivot> pivots = form.pivots();
                    Explanation text = Explanation.of(
                                    "The R and B tables now stand for the inverse. They hold {}, where the matrix had {}, and took {} to derive.",
                                    Phrase.count(done.nonZeros(), "number"),
                                    done.originalNonZeros(),
                                    Phrase.count(done.multiplications(), "multiplication"))
                            .formula(
                                    "{} = {}P{}",
                                    Phrase.sup(Symbol.notation("A"), "−1"),
                                    product("B", 1, size),
                                    product("R", size - 1, 1))
                            .formula(
                                    "Σρ + Σσ − m = {} + {} − {} = {}",
                                    pivots.stream().mapToLong(Pivot::rho).sum(),
                                    pivots.stream().mapToLong(Pivot::sigma).sum(),
                                    size,
                                    done.nonZeros())
                            .formula("Σρσ = {}", done.multiplications());
                    Optional<EliminationRun.Rival> rival =
                            run.rival().filter(other -> other.elimination().isComplete());
                    if (rival.isPresent()) {
                        text = text.then(
                                "{} ends with {}.",
                                rival.get().rule().heading(),
                                rival.get().elimination().nonZeros());
                    }
                    if (fewest.isEmpty()) {
                        return text;
                    }
                    return fewest.getAsInt() == done.nonZeros()
                            ? text.remark("Best possible", "A search of every agenda finds none with fewer non-zeros.")
                            : text.remark(
                                    "This run can be beaten",
                                    "A search of every agenda finds one with {} non-zeros, against the {} of this run. Go back and try other pivots.",
                                    fewest.getAsInt(),
                                    done.nonZeros());
                })
                .showing(() -> Stream.concat(step.formTables().stream(), Stream.of(matrix().agenda()))
                        .toList());
        return fewest.isEmpty() ? told : told.with("fewest non-zeros", () -> EliminationStep.whole(fewest.getAsInt()));
    }

    /** "B₁ … B₄", or nothing for an empty product. */
    private static Phrase product(String letter, int from, int to) {
        if (from == 0) {
            return Phrase.empty();
        }
        Phrase first = Phrase.sub(Symbol.notation(letter), from);
        return from == to
                ? Phrase.of(" {} ", first)
                : Phrase.of(" {} … {} ", first, Phrase.sub(Symbol.notation(letter), to));
    }

    private Narration singular() {
        return Narration.of(FORM, "singular", "Singular: rank " + done.count())
                .values(() -> Phrase.of("rank {}", done.count()))
                .explained(() -> {
                    List<Symbol> left = IntStream.range(0, done.size())
                            .filter(row -> !progress.remainder().eliminatedRows.get(row))
                            .mapToObj(names::row)
                            .toList();
                    return Explanation.of("{}", new Ending.Singular(done).reason())
                            .then(
                                    "Elimination has reduced {} to zero, so {} a combination of the pivot rows and there is no inverse.",
                                    Phrase.list(left),
                                    left.size() == 1 ? "it is" : "each is");
                })
                .showing(() -> List.of(run.fitsBoard() ? matrix().values() : matrix().agenda()))
                .with("rank", () -> EliminationStep.whole(done.count()));
    }

    private Narration summary(FormSolves solves, FillPattern inverse) {
        return Narration.of(COMPARE, "summary", "Matrix, elimination form and inverse")
                .values(() -> Phrase.of("{} against {}", done.nonZeros(), inverse.nonZeros()))
                .explained(() -> {
                    Explanation text = Explanation.of(
                                    "The matrix has {}, its elimination form {} and its inverse {}.",
                                    Phrase.count(done.originalNonZeros(), "non-zero"),
                                    done.nonZeros(),
                                    inverse.nonZeros())
                            .then(
                                    "A solve uses each stored number at most once, so {}.",
                                    done.nonZeros() < inverse.nonZeros()
                                            ? "the elimination form is quicker to apply than the inverse"
                                            : "here the elimination form is no quicker to apply than the inverse");
                    Optional<Accuracy> ofX = solves.accuracy(true).filter(accuracy -> !accuracy.isTrusted());
                    Optional<Accuracy> ofP = solves.accuracy(false).filter(accuracy -> !accuracy.isTrusted());
                    if (ofX.isPresent()) {
                        return SolveNarration.distrust(
                                text, ofX.get(), names.column(ofX.get().worst()));
                    } else if (ofP.isPresent()) {
                        return SolveNarration.distrust(
                                text, ofP.get(), names.price(ofP.get().worst()));
                    }
                    return solves.form
                            .determinant()
                            .map(value -> text.formula("det A = {}", value))
                            .orElseGet(() -> text.formula(
                                    "{} |det A| = {}",
                                    Phrase.sub("log", 10),
                                    new Real(solves.form.log10AbsDeterminant())));
                })
                .showing(() -> {
                    long size = done.size();
                    Table costs = Table.titled("Numbers stored and multiplications")
                            .row("", "elimination form", "inverse", "with no zeros")
                            .row("non-zeros", done.nonZeros(), inverse.nonZeros(), size * size)
                            .row(
                                    "to derive the form",
                                    done.multiplications(),
                                    "",
                                    size * (size + 1) * (2 * size + 1) / 6)
                            .row(
                                    "to solve Ax = b",
                                    solves.lastOf(true).multiplications(),
                                    used(solves.b, inverse::sigma),
                                    size * size)
                            .row(
                                    "to solve pA = c",
                                    solves.lastOf(false).multiplications(),
                                    used(solves.c, inverse::rho),
                                    size * size)
                            .build();
                    Stream<Table> patterns =
                            run.fitsBoard() ? step.threeWays().stream().map(MatrixTables::bare) : Stream.empty();
                    return Stream.of(Stream.of(costs), SolveNarration.accuracyTable(solves).stream(), patterns)
                            .flatMap(tables -> tables)
                            .toList();
                })
                .with("in the inverse", () -> EliminationStep.whole(inverse.nonZeros()))
                .with("x", () -> solves.lastOf(true).after().byColumn())
                .with("p", () -> solves.lastOf(false).after().byRow());
    }

    /** The entries of the inverse that meet a non-zero of this vector. */
    private static int used(List<Scalar> vector, IntUnaryOperator entriesMeeting) {
        return IntStream.range(0, vector.size())
                .filter(at -> !vector.get(at).isZero())
                .map(entriesMeeting)
                .sum();
    }

    /** Each candidate's (ρ−1)(σ−1), while there is a choice to make. */
    private Stream<Table> merits() {
        boolean wanted = !step.allowed().isEmpty() && !run.setup().isPlanned() && done.size() - done.count() > 1;
        return wanted ? Stream.of(matrix().merits()) : Stream.empty();
    }

    private MatrixTables matrix() {
        return new MatrixTables(step.snapshot());
    }

    private Phrase nonZeros() {
        return Phrase.count(done.nonZeros(), "non-zero");
    }
}
