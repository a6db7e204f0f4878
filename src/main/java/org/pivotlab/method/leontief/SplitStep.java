package org.pivotlab.method.leontief;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.iteration.Iterates;

/** Step 1 for a block: the split, with its B and Q, and whether bounds can be proved. */
final class SplitStep extends LeontiefStep {
    private final Splitting splitting;

    SplitStep(Progress progress) {
        super(progress);
        splitting = progress.stage().splitting();
    }

    @Override
    public String kind() {
        return "split";
    }

    @Override
    public String title() {
        String block = plan.blocks().size() > 1 ? "Block " + (progress.stage().index() + 1) + " · " : "";
        return block + "Pre-processing: the " + splitting.split().label() + " split";
    }

    @Override
    public Explanation explanation() {
        Explanation text = Explanation.of(
                        "The prices of a basis J solve A′v = c. Write A′ = R − S, with R easy to solve, and sweep from {} = {}. {}",
                        names.iterate(progress.sweeps()),
                        names.prices(progress.last().prices(), progress.stage().rows()),
                        meaning())
                .formula(
                        "{} = {} R⁻¹(S{} + c)",
                        Phrase.sup(Symbol.notation(names.letter()), "n+1"),
                        Phrase.sub(names.either("max", "min"), "J"),
                        Phrase.sup(Symbol.notation(names.letter()), "n"));
        if (splitting.split() == Tuning.Split.TOTTEN) {
            text = text.remark(
                    "Totten's split",
                    "Q is a triangular part that R⁻¹S has under every basis. Moving it into R, which becomes R(I − Q), lengthens each step of the {} split.",
                    splitting.plain().label());
        }
        if (plan.tuning().multiplier() != Tuning.Multiplier.SCALAR) {
            text = text.remark(
                    "Pre-multiplication",
                    "B is of class K and is ≥ every A′, so by Theorem 3 the split may be made of B⁻¹A′.");
        }
        return bounds(similarity(text));
    }

    private Phrase meaning() {
        return switch (splitting.plain()) {
            case JACOBI -> Phrase.of("R is the diagonal, so each price is found from the prices of the sweep before.");
            case NEUMANN ->
                Phrase.of(
                        "R = I, so each price moves by its column's profit divided by {}.",
                        plan.tuning().multiplier() == Tuning.Multiplier.SCALAR
                                ? Phrase.of("s = {}", Iterates.shown(splitting.scale(0)))
                                : "the diagonal of B");
            case GAUSS_SEIDEL, TOTTEN ->
                Phrase.of("R is the lower triangle, so each new price is used at once by the rows below it.");
        };
    }

    private Explanation similarity(Explanation text) {
        if (plan.isTransformed()) {
            return text.remark(
                    "Similarity",
                    "A′B⁻¹ is split, where B⁻¹ has the diagonal {}: the rows are multiplied by these numbers, and the sweeps find u = Bv.",
                    Iterates.tuple(plan.units()));
        }
        return plan.tuning().similarity()
                ? text.remark("Similarity", "No change of units was found to help, so B = I.")
                : text;
    }

    private Explanation bounds(Explanation text) {
        Optional<Weights> weights = progress.stage().weights();
        if (weights.isEmpty()) {
            return text.remark(
                    "No bounds",
                    "No weights were found at which every column makes more than it uses, so some basis may be unproductive. Without them no bounds are proved and no column is struck out.");
        }
        return weights.get().areOnes()
                ? text
                : text.remark(
                        "Weights",
                        "Some column uses at least as much as it makes, so plain row sums prove no bounds. With the goods weighted by w = {}, every column makes more than it uses.",
                        Iterates.tuple(weights.get().values()));
    }

    @Override
    public List<Table> working() {
        SplitTables tables = new SplitTables(progress);
        List<Table> all = Stream.concat(tables.fixed().stream(), tables.ofAllBases().stream())
                .toList();
        return all.isEmpty() ? List.of(signPattern()) : all;
    }

    @Override
    public Map<String, List<Scalar>> quantities() {
        SplitTables tables = new SplitTables(progress);
        Map<String, List<Scalar>> quantities = new HashMap<>(super.quantities());
        quantities.put(
                "N",
                numbered(tables.bases().stream()
                        .filter(tables::isProductive)
                        .flatMap(List::stream)
                        .toList()));
        return quantities;
    }

    @Override
    Optional<Turn> turn() {
        return Optional.of(Turn.first(progress));
    }

    @Override
    Step advance(Progress paced) {
        return Turn.first(paced).step();
    }
}
