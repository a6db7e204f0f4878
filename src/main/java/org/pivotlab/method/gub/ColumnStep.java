package org.pivotlab.method.gub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;

/** The entering column in terms of the basis. The moves are the outcomes of the ratio test. */
final class ColumnStep extends ExchangeStep {
    private static final Move NO_LIMIT = Move.of("unbounded");

    private final Prices prices;
    private final int recommended;

    private ColumnStep(Position position, Exchange exchange, Prices prices, int recommended) {
        super(position, exchange);
        this.prices = prices;
        this.recommended = recommended;
    }

    static ColumnStep of(Position position, Prices prices, int entering, int recommended) {
        WorkingBasis basis = position.basis();
        Exchange exchange = Exchange.of(position, entering);
        long products = basis.difference(entering).entries().stream()
                .mapToLong(entry -> basis.inverse().stream()
                        .filter(row -> !row.get(entry.index()).isZero())
                        .count())
                .sum();
        return new ColumnStep(position.charged(products + exchange.ratios().size()), exchange, prices, recommended);
    }

    @Override
    public String kind() {
        return "column";
    }

    @Override
    public String title() {
        return titled(position.iterations() + 1, "the entering column");
    }

    @Override
    public Stage stage() {
        return Stage.COLUMN;
    }

    @Override
    Focus focus() {
        return new Focus(entering, -1, -1, List.of());
    }

    @Override
    Optional<Move> moveOn(int column) {
        return Optional.of(move("leave", column));
    }

    @Override
    public Explanation explanation() {
        String why = entering != recommended
                ? "any negative Δ will do"
                : position.followsBland()
                        ? "after so long a stall, Bland's rule takes the first negative Δ"
                        : "no Δ is lower";
        return Explanation.of("{} enters with Δ = {}: {}.", form.symbol(entering), prices.delta(entering), why)
                .then(
                        "Only {} is solved through B⁻¹. Each key's entry then follows from its own set, by subtraction alone.",
                        basis.label(entering))
                .formula("{}", SetTables.deltaFormula(form, prices, entering));
    }

    @Override
    public List<Table> tables() {
        return List.of(BasisTables.column(basis, exchange, -1), fullBasis(false));
    }

    @Override
    public Map<String, List<Scalar>> quantities() {
        Map<String, List<Scalar>> quantities = super.quantities();
        quantities.put("Δ", List.of(prices.delta(entering)));
        return quantities;
    }

    @Override
    public List<Move> moves() {
        return exchange.ratios().isEmpty()
                ? List.of(NO_LIMIT)
                : exchange.blocking().stream().map(j -> move("leave", j)).toList();
    }

    @Override
    public Reply play(Move move) {
        if (move.equals(NO_LIMIT)) {
            return exchange.ratios().isEmpty()
                    ? Reply.taken(VerdictStep.unbounded(position, exchange))
                    : Reply.refused(
                            "There is a limit: {} has the entry {}.",
                            form.symbol(exchange.ratios().firstKey()),
                            exchange.entry(exchange.ratios().firstKey()));
        }
        return named(move, "leave").map(this::leave).orElseGet(() -> Reply.outOfTurn(move));
    }

    private Reply leave(int column) {
        Rational ratio = exchange.ratios().get(column);
        if (exchange.blocking().contains(column)) {
            return Reply.taken(new RatioStep(position, exchange, column));
        } else if (column == 0 || !basis.isBasic(column)) {
            return Reply.refused(
                    column == 0 ? "{} is free, and never leaves." : "{} is not basic, so it cannot leave.",
                    form.symbol(column));
        } else if (ratio == null) {
            return Reply.refused(
                    "The entry of {} is {}, so it does not fall as {} rises, and sets no limit.",
                    form.symbol(column),
                    exchange.entry(column),
                    form.symbol(entering));
        }
        int first = exchange.blocking().get(0);
        return Reply.refused(
                "The ratio of {} is {}, which is not the smallest. Going that far would take {} to {}.",
                form.symbol(column),
                ratio,
                form.symbol(first),
                basis.value(first).minus(ratio.times(exchange.entry(first))));
    }

    @Override
    public Optional<Question> question() {
        List<Phrase> ratios = exchange.ratios().entrySet().stream()
                .map(ratio -> Phrase.of("{} for {}", ratio.getValue(), form.symbol(ratio.getKey())))
                .toList();
        return Optional.of(new Question.Choose(
                "leaving variable",
                Phrase.of("{} enters. Which variable leaves?", form.symbol(entering)),
                choices(
                        basis.allValues().tailMap(1).keySet(),
                        "leave",
                        Question.Choice.judgedBy(this, "None: no limit", NO_LIMIT)),
                List.of(
                        Phrase.of("Divide each value by its entry, where that is positive. Keys count too."),
                        ratios.isEmpty()
                                ? Phrase.of("No entry is positive.")
                                : Phrase.of("The ratios are {}.", Phrase.list(ratios)))));
    }
}
