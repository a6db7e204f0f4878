package org.pivotlab.method.gub;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Option;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Sum;
import org.pivotlab.method.board.Table;

/** The key swap of case (c), in three steps: T, then B·T, then T·B⁻¹. The point does not move. */
final class SwapStep extends ExchangeStep {
    private enum Part {
        KEY_SWAP,
        NEW_BASIS,
        NEW_INVERSE
    }

    private final WorkingBasis before;
    private final int place;
    private final int oldKey;
    private final Part part;

    private SwapStep(Position position, Exchange exchange, WorkingBasis before, int place, Part part) {
        super(position, exchange);
        this.before = before;
        this.place = place;
        this.part = part;
        oldKey = basis.columns().get(place);
    }

    static SwapStep first(Position position, Exchange exchange, int place) {
        WorkingBasis before = position.basis();
        Exchange moved = exchange.withKeyAt(place, before.keyOf(before.columns().get(place)));
        return new SwapStep(position.swapped(before.withKeyFrom(place)), moved, before, place, Part.KEY_SWAP);
    }

    @Override
    public String kind() {
        return Option.spelling(part);
    }

    @Override
    public String title() {
        return titled(
                position.iterations() + 1,
                switch (part) {
                    case KEY_SWAP -> "the key swap";
                    case NEW_BASIS -> "B·T";
                    case NEW_INVERSE -> inverseName() + "·B⁻¹";
                });
    }

    @Override
    public Stage stage() {
        return Stage.CASE_C;
    }

    @Override
    Focus focus() {
        return new Focus(entering, oldKey, part == Part.KEY_SWAP ? oldKey : -1, List.of());
    }

    /** T is its own inverse when the two keys have the same sign. */
    private String inverseName() {
        return basis.turn(oldKey).signum() > 0 ? "T" : "T⁻¹";
    }

    @Override
    public Explanation explanation() {
        List<Integer> places = before.placesOf(basis.setOf(oldKey));
        return switch (part) {
            case KEY_SWAP ->
                Explanation.of(
                        "{} becomes the key of set {} in place of {}. The basis and the point stay; only the differences change, and each new one is a combination of old ones. The columns of T say which.",
                        form.symbol(basis.keyOf(oldKey)),
                        form.setName(basis.setOf(oldKey)),
                        form.symbol(oldKey));
            case NEW_BASIS -> {
                Explanation text = Explanation.of(
                        "B·T is the new working basis. Only the columns of set {} change.",
                        form.setName(basis.setOf(oldKey)));
                for (int changed : places.subList(0, Math.min(4, places.size()))) {
                    text = text.formula("{} = {}", basis.label(basis.columns().get(changed)), combination(changed));
                }
                yield text;
            }
            case NEW_INVERSE ->
                Explanation.of(
                                "{} Only one row changes, and it takes no multiplication. {} now has a place in B, so it can leave by an ordinary pivot, on {}.",
                                inverseName().equals("T")
                                        ? "Swapping twice changes nothing, so T is its own inverse, and the new inverse is T·B⁻¹."
                                        : "The new inverse is T⁻¹·B⁻¹.",
                                form.symbol(oldKey),
                                exchange.solved().get(place))
                        .formula("(B·T)⁻¹ = {}·B⁻¹", inverseName());
        };
    }

    private Phrase combination(int changed) {
        Sum sum = new Sum();
        for (int old : changed == place ? List.of(place) : List.of(changed, place)) {
            sum.plus(
                    before.transformation(place, old, changed),
                    Phrase.of("({})", before.label(before.columns().get(old))));
        }
        return sum.phrase();
    }

    @Override
    public List<Table> tables() {
        Table old = BasisTables.matrix(before, "B", Set.of());
        return switch (part) {
            case KEY_SWAP -> List.of(old, BasisTables.transformation(before, place));
            case NEW_BASIS ->
                List.of(old, BasisTables.matrix(basis, "B·T", Set.copyOf(before.placesOf(basis.setOf(oldKey)))));
            case NEW_INVERSE ->
                List.of(
                        BasisTables.inverse(basis, Phrase.of("{}·B⁻¹", inverseName()), before),
                        BasisTables.column(basis, exchange, place));
        };
    }

    @Override
    public Map<String, List<Scalar>> quantities() {
        Map<String, List<Scalar>> quantities = super.quantities();
        int size = form.size();
        quantities.put(
                "T",
                IntStream.range(0, size * size)
                        .<Scalar>mapToObj(k -> before.transformation(place, k / size, k % size))
                        .toList());
        return quantities;
    }

    @Override
    Step following() {
        return switch (part) {
            case KEY_SWAP -> new SwapStep(position, exchange, before, place, Part.NEW_BASIS);
            case NEW_BASIS -> new SwapStep(position, exchange, before, place, Part.NEW_INVERSE);
            case NEW_INVERSE -> UpdateStep.byPivot(position, exchange, oldKey);
        };
    }
}
