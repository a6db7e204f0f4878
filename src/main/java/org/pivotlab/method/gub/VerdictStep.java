package org.pivotlab.method.gub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Move;
import org.pivotlab.method.Option;
import org.pivotlab.method.Reply;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Verdict;

/** A last step, whose verdict goes before the checker. */
final class VerdictStep extends GubStep {
    private final Outcome outcome;
    private final Explanation explanation;

    private VerdictStep(Position position, Verdict verdict, Explanation explanation) {
        super(position);
        outcome = Outcome.checked(form.standard.problem(), verdict);
        this.explanation = explanation;
    }

    /** No Δ is negative. */
    static VerdictStep stopped(Position position, Prices prices) {
        WorkingBasis basis = position.basis();
        GubForm form = basis.form();
        List<Rational> byEquation = form.byEquation(prices.pi(), prices.mu());
        if (position.isPhaseOne()) {
            Explanation why = Explanation.of(
                    "No Δ is negative, so the artificials' sum cannot fall below {}. No point satisfies all the rows, and π and μ are the multipliers that prove it.",
                    Position.artificialSum(basis));
            return new VerdictStep(
                    position,
                    form.standard.infeasible(
                            byEquation.stream().map(Rational::negate).toList()),
                    why);
        }
        List<Rational> dual =
                byEquation.stream().map(form.standard.problem().sense()::gain).toList();
        Explanation why = Explanation.of(
                "No Δ is negative, so {} = {} is the most that can be had. The run took {} and {} of key, with an inverse of {} in place of {}.",
                form.symbol(0),
                basis.values().get(0),
                Phrase.count(position.iterations(), "iteration"),
                Phrase.count(position.keySwaps(), "change"),
                Phrase.count((long) form.size() * form.size(), "number"),
                (long) (form.size() + form.sets()) * (form.size() + form.sets()));
        return new VerdictStep(position, form.standard.optimal(form.unscaled(basis.allValues()), dual), why);
    }

    static VerdictStep unbounded(Position position, Exchange exchange) {
        GubForm form = position.basis().form();
        Map<Integer, Rational> changes = new HashMap<>(Map.of(exchange.entering(), Rational.ONE));
        exchange.entries().forEach((column, entry) -> changes.put(column, entry.negate()));
        Explanation why = Explanation.of(
                "No basic variable falls as {} rises, not even a key. Each unit adds {} to {}, without end.",
                form.symbol(exchange.entering()),
                exchange.entry(0).negate(),
                form.symbol(0));
        return new VerdictStep(
                position,
                form.standard.unbounded(form.unscaled(position.basis().allValues()), form.unscaled(changes)),
                why);
    }

    @Override
    public String kind() {
        return outcome.status();
    }

    @Override
    public String title() {
        return Option.spoken(kind());
    }

    @Override
    public Stage stage() {
        return Stage.END;
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }

    @Override
    public Reply play(Move move) {
        return Reply.outOfTurn(move);
    }

    @Override
    public Optional<Outcome> outcome() {
        return Optional.of(outcome);
    }
}
