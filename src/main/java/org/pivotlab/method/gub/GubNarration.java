package org.pivotlab.method.gub;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Option;
import org.pivotlab.method.board.Conversion;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Sum;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.gub.GubAlgorithm.Edge;
import org.pivotlab.method.gub.GubAlgorithm.Entering;
import org.pivotlab.method.gub.GubAlgorithm.Formed;
import org.pivotlab.method.gub.GubAlgorithm.KeyWanted;
import org.pivotlab.method.gub.GubAlgorithm.Leaving;
import org.pivotlab.method.gub.GubAlgorithm.PhaseBegun;
import org.pivotlab.method.gub.GubAlgorithm.Priced;
import org.pivotlab.method.gub.GubAlgorithm.State;
import org.pivotlab.method.gub.GubAlgorithm.SwapPart;
import org.pivotlab.method.gub.GubAlgorithm.Swapped;
import org.pivotlab.method.gub.GubAlgorithm.Unbounded;
import org.pivotlab.method.gub.GubAlgorithm.Updated;
import org.pivotlab.method.gub.GubState.Stage;
import org.pivotlab.method.shared.Narration;
import org.pivotlab.method.shared.ShownNumbers;
import org.pivotlab.problem.Sense;

/** The states of {@link GubAlgorithm}, in words. */
final class GubNarration {
    private static final String FORM = "Split the rows into M coupling rows and L sets (1).";
    private static final String START = "Give each set a key. The differences (3) form B.";
    private static final String PRICE = "Price: π from B⁻¹, μ by (5), Δ = πA + μ. If no Δ < 0, go to 9.";
    private static final String COLUMN = "Solve B⁻¹Dˢ, and spread it to the keys by (7).";
    private static final String RATIO = "Ratio test (10) on the full basis. If nothing limits, go to 9.";
    private static final String CASE_A = "(a) A lone key leaves: replace it, by (11). Go to 3.";
    private static final String CASE_C = "(c) An essential set's key leaves: swap keys by T (12).";
    private static final String CASE_B = "(b) A column of B leaves: pivot on B⁻¹. Go to 3.";
    private static final String END = "Stop: optimal, unbounded, or infeasible in Phase I.";
    static final List<String> LISTING = List.of(FORM, START, PRICE, COLUMN, RATIO, CASE_A, CASE_C, CASE_B, END);

    /** The box of the flow chart for each line. */
    static final List<Stage> STAGES = List.of(
            Stage.START,
            Stage.START,
            Stage.PRICE,
            Stage.COLUMN,
            Stage.RATIO,
            Stage.CASE_A,
            Stage.CASE_C,
            Stage.CASE_B,
            Stage.END);

    private final GubStep step;
    private final GubProgress progress;
    private final WorkingBasis basis;
    private final GubForm form;
    private final GubNames names;

    GubNarration(GubStep step) {
        this.step = step;
        progress = step.progress;
        basis = step.basis;
        form = step.form;
        names = step.names;
    }

    Narration narration() {
        State state = step.state;
        if (state instanceof Formed) {
            return Narration.of(FORM, "sets", "The sets")
                    .values(() -> Phrase.of("M = {}, L = {}", form.size(), form.sets()))
                    .explained(this::sets)
                    .showing(() -> List.of(step.matrix()));
        } else if (state instanceof PhaseBegun begun) {
            return phaseBegun(begun.isFirst());
        } else if (state instanceof Priced priced) {
            return priced(priced.prices());
        } else if (state instanceof Entering entering) {
            return entering(
                    entering.edge(),
                    entering.priced().prices(),
                    entering.priced().improving().get(0));
        } else if (state instanceof Leaving leaving) {
            return leaving(leaving.edge(), leaving.leaving());
        } else if (state instanceof KeyWanted wanted) {
            return keyWanted(wanted.leaving(), wanted.heirs());
        } else if (state instanceof Swapped swap) {
            return swapped(swap.edge(), swap.before(), swap.place(), swap.part());
        } else if (state instanceof Updated updated) {
            return updated(updated.edge(), updated.before(), updated.leaving(), updated.keepsB());
        }
        return Narration.ofVerdict(END, step.outcome())
                .explained(() -> state instanceof Unbounded ray ? unbounded(ray.edge()) : atRest())
                .showing(step::workingBasis);
    }

    private Explanation sets() {
        List<Phrase> sets =
                IntStream.range(0, form.sets()).mapToObj(names::setName).toList();
        Explanation text = sets.isEmpty()
                ? Explanation.of("No row is taken as a set, so this is the revised simplex method with a full inverse.")
                : Explanation.of(
                        sets.size() == 1
                                ? "Row {} is a set: its variables{} add up to 1."
                                : "Rows {} are sets: the variables of each{} add up to 1, and no variable is in two.",
                        Phrase.list(sets),
                        negative().isEmpty() ? "" : ", with their signs,");
        text = text.then(
                "The basis has {}, {} a {} × {} matrix will be inverted.",
                Phrase.count(form.size() + form.sets(), "column"),
                sets.isEmpty() ? "and" : "but only",
                form.size(),
                form.size());
        if (form.definesObjective()) {
            boolean isNegated = form.standard.problem().sense() == Sense.MINIMIZE;
            text = text.then(
                    "One coupling row is added, to define {} as {}. The method maximizes {}.",
                    names.symbol(0),
                    isNegated ? "minus the objective" : "the objective",
                    names.symbol(0));
        }
        return withRemarks(text);
    }

    private Explanation withRemarks(Explanation plain) {
        Explanation text = plain;
        List<Integer> slacks = columns(column -> column.set() != GubForm.NO_SET
                && !form.standard.columns().get(column.source()).isStructural());
        if (!slacks.isEmpty()) {
            text = text.remark(
                    "Slacks",
                    "An inequality becomes a set by taking in its slack: {}.",
                    Phrase.list(names.symbols(slacks)));
        }
        List<Phrase> scalings = columns(column -> !column.scale().equals(Rational.ONE)).stream()
                .map(j -> Phrase.of(
                        "{} = {}",
                        new Conversion(form.standard).column(form.column(j).source()),
                        Sum.leading(form.column(j).scale(), names.symbol(j))))
                .toList();
        if (!scalings.isEmpty()) {
            text = text.remark(
                    "Scaling",
                    "To make a set's numbers 1, variables are measured in new units: {}.",
                    Phrase.list(scalings));
        }
        return negative().isEmpty()
                ? text
                : text.remark(
                        "Negative coefficients",
                        "For {} the key is added instead of subtracted, and μ is subtracted instead of added.",
                        Phrase.list(names.symbols(negative())));
    }

    private List<Integer> negative() {
        return columns(column -> column.sign() < 0);
    }

    private List<Integer> columns(Predicate<GubForm.Column> test) {
        return IntStream.range(0, form.firstArtificial)
                .filter(j -> form.column(j).source() >= 0 && test.test(form.column(j)))
                .boxed()
                .toList();
    }

    private Narration phaseBegun(boolean isFirst) {
        return Narration.of(START, isFirst ? "basis" : "phase-two", isFirst ? "The working basis" : "Phase II begins")
                .values(() -> form.sets() == 0
                        ? Phrase.of("no keys")
                        : Phrase.of("keys {}", Phrase.list(names.symbols(basis.keys()))))
                .explained(() -> {
                    if (!isFirst) {
                        return Explanation.of(
                                        "Every artificial is 0, so the point is feasible. From here π is the first row of B⁻¹, and {} is maximized.",
                                        names.symbol(0))
                                .formula(
                                        "{} = {}",
                                        names.symbol(0),
                                        basis.values().get(0));
                    }
                    Explanation text = form.sets() == 0
                            ? Explanation.of("With no keys, B is the whole basis.")
                            : Explanation.of(
                                    "Each set has one basic variable as its key: {}. A key takes up whatever its set leaves of 1, so raising another column lowers the key, and acts as the difference of the two. Those differences form B.",
                                    Phrase.list(names.symbols(basis.keys())));
                    if (form.size() <= 6) {
                        text = text.formula(
                                "B = {}",
                                Phrase.tuple(basis.columns().stream()
                                        .map(names::label)
                                        .toList()));
                    }
                    if (form.sets() > 0) {
                        text = text.remark(
                                "Theorem 2",
                                "One of B's columns is that of {}, so at most M − 1 = {} of the sets can have a basic variable beside the key. Such sets are called essential, and this basis has {}.",
                                names.symbol(0),
                                form.size() - 1,
                                basis.essentialSets());
                    }
                    List<Integer> artificials = IntStream.range(form.firstArtificial, form.columns.size())
                            .boxed()
                            .toList();
                    return progress.isPhaseOne()
                            ? text.remark(
                                    "Phase I",
                                    artificials.size() == 1
                                            ? "With the keys at 1, one row holds only with an artificial, {}. The same method first tries to drive it from {} to 0."
                                            : "With the keys at 1, some rows hold only with an artificial: {}. The same method first tries to drive their sum from {} to 0.",
                                    Phrase.list(names.symbols(artificials)),
                                    basis.artificialSum())
                            : text;
                })
                .showing(step::workingBasis);
    }

    private Narration priced(GubPrices prices) {
        return Narration.of(PRICE, "price", titled("pricing"))
                .values(() -> Phrase.of("π = {}", ShownNumbers.tuple(prices.pi())))
                .explained(() -> {
                    Explanation text = Explanation.of(
                                    progress.isPhaseOne()
                                            ? "In Phase I the prices π come from the artificials' rows of B⁻¹."
                                            : "The prices π of the coupling rows are the first row of B⁻¹.")
                            .then(
                                    "Each set's price μ is chosen so that its key has Δ = 0. A column with a negative Δ would {}.",
                                    progress.isPhaseOne()
                                            ? "lower the artificials"
                                            : Phrase.of("raise {}", names.symbol(0)));
                    return (form.size() <= 6 ? text.formula("π = {}", Phrase.tuple(prices.pi())) : text)
                            .formula(
                                    "μ = −π{},  Δ = π{} + μ",
                                    Phrase.sup(Symbol.notation("A"), "key"),
                                    Phrase.sup(Symbol.notation("A"), "j"));
                })
                .showing(() -> new SetTables(step).prices(prices))
                .with("π", prices::pi)
                .with("μ", prices::mu);
    }

    private Narration entering(Edge edge, GubPrices prices, int recommended) {
        int entering = edge.entering();
        return Narration.of(COLUMN, "column", titled("the entering column"))
                .values(() -> Phrase.of("B⁻¹Dˢ = {}", ShownNumbers.tuple(edge.solved())))
                .explained(() -> {
                    String why = entering != recommended
                            ? "any negative Δ will do"
                            : progress.followsBland()
                                    ? "after so long a stall, Bland's rule takes the first negative Δ"
                                    : "no Δ is lower";
                    return Explanation.of(
                                    "{} enters with Δ = {}: {}.", names.symbol(entering), prices.delta(entering), why)
                            .then(
                                    "Only {} is solved through B⁻¹. Each key's entry then follows from its own set, by subtraction alone.",
                                    names.label(entering))
                            .formula("{}", new SetTables(step).deltaFormula(prices, entering));
                })
                .showing(() -> List.of(BasisTables.column(basis, edge, -1), new SetTables(step).fullBasis(edge, false)))
                .with("Δ", () -> List.of(prices.delta(entering)));
    }

    private Narration leaving(Edge edge, int leaving) {
        return Narration.of(RATIO, "ratio", titled("ratio test"))
                .values(() -> Phrase.of("θ = {}, {} leaves", edge.test().theta(), names.symbol(leaving)))
                .explained(() -> {
                    List<Integer> tied = edge.test().tied();
                    Explanation text = Explanation.of(
                                    "{} can rise to {}, where {} reaches 0 and leaves. The test runs over the full basis, keys and all.",
                                    names.symbol(edge.entering()),
                                    edge.test().theta(),
                                    names.symbol(leaving))
                            .formula(
                                    "θ = {} = {}",
                                    Phrase.quotient(basis.value(leaving), edge.entry(leaving)),
                                    edge.test().theta());
                    GubForm.Column rising = form.column(edge.entering());
                    if (!rising.scale().equals(Rational.ONE)) {
                        text = text.then(
                                "In your units, that is {} = {}.",
                                new Conversion(form.standard).column(rising.source()),
                                edge.test().theta().times(rising.scale()));
                    }
                    if (edge.entry(leaving).signum() < 0) {
                        text = text.then("It is an artificial, which must not rise from 0 either.");
                    }
                    if (tied.size() > 1) {
                        text = text.remark(
                                "Tie",
                                "{} reach 0 together, and {} may leave.",
                                Phrase.list(names.symbols(tied)),
                                tied.size() == 2 ? "either" : "any of them");
                    }
                    return edge.test().theta().isZero()
                            ? text.remark("Degenerate pivot", "The basis will change, but not the point.")
                            : text;
                })
                .showing(() -> List.of(new SetTables(step).fullBasis(edge, true)));
    }

    private Narration keyWanted(int leaving, List<Integer> heirs) {
        return Narration.of(CASE_C, "new-key", titled("case (c)"))
                .values(() -> Phrase.of("the key {} must go", names.symbol(leaving)))
                .explained(() -> {
                    int set = basis.setOf(leaving);
                    List<Phrase> leaning = basis.placesOf(set).stream()
                            .map(place -> names.label(basis.columns().get(place)))
                            .toList();
                    Explanation text = Explanation.of(
                            "{} is the key of the essential set {}. It cannot simply go, because B holds {}. So another basic column of the set first becomes the key.",
                            names.symbol(leaving),
                            names.setName(set),
                            Phrase.list(leaning));
                    return form.column(heirs.get(0)).sign() > 0
                            ? text
                            : text.remark(
                                    "A negative key",
                                    "The set's other basic columns all have −1. One of them serves as the key, with every sign turned.");
                })
                .showing(step::workingBasis);
    }

    /** T is its own inverse when the two keys have the same sign. */
    private Narration swapped(Edge edge, WorkingBasis before, int place, SwapPart part) {
        int oldKey = basis.columns().get(place);
        String inverseName = basis.turn(oldKey).signum() > 0 ? "T" : "T⁻¹";
        String title = switch (part) {
            case KEY_SWAP -> "the key swap";
            case NEW_BASIS -> "B·T";
            case NEW_INVERSE -> inverseName + "·B⁻¹";
        };
        int size = form.size();
        return Narration.of(CASE_C, Option.spelling(part), titled(title))
                .values(() -> Phrase.of("key {} → {}", names.symbol(oldKey), names.symbol(basis.keyOf(oldKey))))
                .explained(() -> {
                    List<Integer> places = before.placesOf(basis.setOf(oldKey));
                    return switch (part) {
                        case KEY_SWAP ->
                            Explanation.of(
                                    "{} takes over from {} as the variable that makes up the rest of set {}. No value changes, and no variable enters or leaves. Only the differences are made anew, from the new key; the columns of T say how.",
                                    names.symbol(basis.keyOf(oldKey)),
                                    names.symbol(oldKey),
                                    names.setName(basis.setOf(oldKey)));
                        case NEW_BASIS -> {
                            Explanation text = Explanation.of(
                                    "B·T is the new working basis. Only the columns of set {} change.",
                                    names.setName(basis.setOf(oldKey)));
                            for (int changed : places.subList(0, Math.min(4, places.size()))) {
                                text = text.formula(
                                        "{} = {}",
                                        names.label(basis.columns().get(changed)),
                                        combination(before, place, changed));
                            }
                            yield text;
                        }
                        case NEW_INVERSE ->
                            Explanation.of(
                                            "{} {} {} now has a place in B, so it can leave by an ordinary pivot, on {}.",
                                            inverseName.equals("T")
                                                    ? "Swapping twice changes nothing, so T is its own inverse, and the new inverse is T·B⁻¹."
                                                    : "The new inverse is T⁻¹·B⁻¹.",
                                            howKept(),
                                            names.symbol(oldKey),
                                            edge.solved().get(place))
                                    .formula("(B·T)⁻¹ = {}·B⁻¹", inverseName);
                    };
                })
                .showing(() -> {
                    Table swap = BasisTables.transformation(before, place);
                    if (part != SwapPart.NEW_INVERSE) {
                        return List.of(
                                BasisTables.matrix(before, "B", Set.of()),
                                swap,
                                BasisTables.matrix(basis, "B·T", Set.copyOf(before.placesOf(basis.setOf(oldKey)))));
                    }
                    return basis.inverse() instanceof ProductInverse
                            ? List.of(swap, BasisTables.kept(basis, before))
                            : List.of(
                                    BasisTables.inverse(before, Phrase.of("B⁻¹"), before),
                                    BasisTables.inverse(basis, Phrase.of("{}·B⁻¹", inverseName), before),
                                    BasisTables.column(basis, edge, place));
                })
                .with(
                        "T",
                        () -> IntStream.range(0, size * size)
                                .mapToObj(k -> before.transformation(place, k / size, k % size))
                                .toList());
    }

    private String howKept() {
        if (basis.inverse() instanceof ProductInverse product) {
            return product.swapsByPivots()
                    ? "It joins the product as pivots: one negates a row, and the others each subtract a row from it."
                    : "It just joins the product, as one more factor.";
        }
        return "Only one row changes, and it takes no multiplication.";
    }

    private static Phrase combination(WorkingBasis before, int place, int changed) {
        Sum sum = new Sum();
        for (int old : changed == place ? List.of(place) : List.of(changed, place)) {
            sum.plus(
                    before.transformation(place, old, changed),
                    Phrase.of(
                            "({})", new GubNames(before).label(before.columns().get(old))));
        }
        return sum.phrase();
    }

    private Narration updated(Edge edge, WorkingBasis before, int leaving, boolean keepsB) {
        String title = Narration.titled(
                progress.phase(), progress.iterations(), keepsB ? "case (a), a new key" : "case (b), the pivot");
        return Narration.of(keepsB ? CASE_A : CASE_B, keepsB ? "key-replaced" : "pivot", title)
                .values(() -> Phrase.of("{} replaces {}", names.symbol(edge.entering()), names.symbol(leaving)))
                .explained(() -> {
                    int entering = edge.entering();
                    Explanation text = keepsB
                            ? Explanation.of(
                                    "{} was the only basic variable of set {}, so {} simply takes over as its key. B and its inverse stay as they are; B⁻¹Dˢ is subtracted from the values.",
                                    names.symbol(leaving),
                                    names.setName(basis.setOf(leaving)),
                                    names.symbol(entering))
                            : Explanation.of(
                                    "{} takes the place of {} in B, by a pivot on {}. It is the revised simplex method's pivot, on {}{}.",
                                    names.label(entering),
                                    new GubNames(before).label(leaving),
                                    edge.entry(leaving),
                                    Phrase.count(form.size(), "row"),
                                    form.sets() == 0
                                            ? Phrase.empty()
                                            : Phrase.of(" and not {}", form.size() + form.sets()));
                    return progress.isPhaseOne()
                            ? text.formula("sum of artificials = {}", basis.artificialSum())
                            : text.formula(
                                    "{} = {} + {} × {} = {}",
                                    names.symbol(0),
                                    before.values().get(0),
                                    Phrase.factor(edge.entry(0).negate()),
                                    Phrase.factor(edge.test().theta()),
                                    basis.values().get(0));
                })
                .showing(() -> {
                    Set<Integer> changed =
                            keepsB ? Set.of() : Set.of(before.columns().indexOf(leaving));
                    return List.of(BasisTables.matrix(basis, "B", changed), BasisTables.kept(basis, before));
                });
    }

    private Explanation atRest() {
        if (progress.isPhaseOne()) {
            return Explanation.of(
                    "No Δ is negative, so the artificials' sum cannot fall below {}. No point satisfies all the rows, and π and μ are the multipliers that prove it.",
                    basis.artificialSum());
        }
        long full = (long) form.size() + form.sets();
        return Explanation.of(
                "No Δ is negative, so {} = {} is the most that can be had. The run took {} and {} of key, with an inverse of {} in place of {}.",
                names.symbol(0),
                basis.values().get(0),
                Phrase.count(progress.iterations(), "iteration"),
                Phrase.count(progress.keySwaps(), "change"),
                Phrase.count(basis.inverse().storedNumbers(), "number"),
                full * full);
    }

    private Explanation unbounded(Edge edge) {
        return Explanation.of(
                "No basic variable falls as {} rises, not even a key. Each unit adds {} to {}, without end.",
                names.symbol(edge.entering()),
                edge.entry(0).negate(),
                names.symbol(0));
    }

    /** A part of the iteration under way. */
    private String titled(String part) {
        return Narration.titled(progress.phase(), progress.iterations() + 1, part);
    }
}
