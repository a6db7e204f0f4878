package org.pivotlab.method.gub;

import java.util.List;
import java.util.Set;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;

/** The basis after an iteration: with a new key and the same B in case (a), or after the pivot of case (b). */
final class UpdateStep extends GubStep {
    private final WorkingBasis before;
    private final Exchange exchange;
    private final int leaving;

    private UpdateStep(Position position, WorkingBasis before, Exchange exchange, int leaving) {
        super(position);
        this.before = before;
        this.exchange = exchange;
        this.leaving = leaving;
    }

    static UpdateStep byNewKey(Position position, Exchange exchange, int leaving) {
        WorkingBasis next = position.basis().withNewKey(exchange.entering(), exchange.solved());
        return new UpdateStep(position.swapped(next).after(next, true), position.basis(), exchange, leaving);
    }

    static UpdateStep byPivot(Position position, Exchange exchange, int leaving) {
        WorkingBasis before = position.basis();
        int place = before.columns().indexOf(leaving);
        long products = (nonZeros(before.inverse().get(place)) + 1) * nonZeros(exchange.solved());
        WorkingBasis next = before.pivoted(place, exchange.entering(), exchange.solved());
        return new UpdateStep(
                position.charged(products).after(next, !exchange.theta().isZero()), before, exchange, leaving);
    }

    private static long nonZeros(List<Rational> vector) {
        return vector.stream().filter(entry -> !entry.isZero()).count();
    }

    private boolean keepsB() {
        return before.isKey(leaving);
    }

    @Override
    public String kind() {
        return keepsB() ? "key-replaced" : "pivot";
    }

    @Override
    public String title() {
        return titled(position.iterations(), keepsB() ? "case (a), a new key" : "case (b), the pivot");
    }

    @Override
    public Stage stage() {
        return keepsB() ? Stage.CASE_A : Stage.CASE_B;
    }

    @Override
    Focus focus() {
        return new Focus(-1, -1, keepsB() ? leaving : -1, List.of());
    }

    @Override
    public Explanation explanation() {
        int entering = exchange.entering();
        Explanation text = keepsB()
                ? Explanation.of(
                        "{} was the only basic variable of set {}, so {} simply takes over as its key. B and its inverse stay as they are; the values fall by B⁻¹Dˢ.",
                        form.symbol(leaving),
                        form.setName(basis.setOf(leaving)),
                        form.symbol(entering))
                : Explanation.of(
                        "{} takes the place of {} in B, by a pivot on {}. It is the revised simplex method's pivot, on {}{}.",
                        basis.label(entering),
                        before.label(leaving),
                        exchange.entry(leaving),
                        Phrase.count(form.size(), "row"),
                        form.sets() == 0 ? Phrase.empty() : Phrase.of(" and not {}", form.size() + form.sets()));
        return position.isPhaseOne()
                ? text.formula("sum of artificials = {}", Position.artificialSum(basis))
                : text.formula(
                        "{} = {} + {} × {} = {}",
                        form.symbol(0),
                        before.values().get(0),
                        Phrase.factor(exchange.entry(0).negate()),
                        Phrase.factor(exchange.theta()),
                        basis.values().get(0));
    }

    @Override
    public List<Table> tables() {
        Set<Integer> changed = keepsB() ? Set.of() : Set.of(before.columns().indexOf(leaving));
        return List.of(
                BasisTables.matrix(basis, "B", changed),
                BasisTables.inverse(basis, Phrase.of("B⁻¹ and the values"), before));
    }
}
