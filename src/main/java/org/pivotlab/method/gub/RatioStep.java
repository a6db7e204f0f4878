package org.pivotlab.method.gub;

import java.util.List;
import java.util.Optional;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;

/** The leaving variable is known. The move names the case of the update. */
final class RatioStep extends ExchangeStep {
    private final int leaving;

    RatioStep(Position position, Exchange exchange, int leaving) {
        super(position, exchange);
        this.leaving = leaving;
    }

    @Override
    public String kind() {
        return "ratio";
    }

    @Override
    public String title() {
        return titled(position.iterations() + 1, "ratio test");
    }

    @Override
    public Stage stage() {
        return Stage.RATIO;
    }

    @Override
    Focus focus() {
        return new Focus(entering, leaving, -1, List.of());
    }

    @Override
    public Explanation explanation() {
        List<Integer> tied = exchange.blocking();
        Explanation text = Explanation.of(
                        "{} can rise to {}, where {} reaches 0 and leaves. The test runs over the full basis, keys and all.",
                        form.symbol(entering),
                        exchange.theta(),
                        form.symbol(leaving))
                .formula(
                        "θ = {} = {}",
                        Phrase.quotient(basis.value(leaving), exchange.entry(leaving)),
                        exchange.theta());
        if (exchange.entry(leaving).signum() < 0) {
            text = text.then("It is an artificial, which must not rise from 0 either.");
        }
        if (tied.size() > 1) {
            text = text.remark("Tie", "{} reach 0 together, and any of them may leave.", Phrase.list(symbols(tied)));
        }
        return exchange.theta().isZero()
                ? text.remark("Degenerate pivot", "The basis will change, but not the point.")
                : text;
    }

    @Override
    public List<Table> tables() {
        return List.of(fullBasis(true));
    }

    private String rightCase() {
        return !basis.isKey(leaving)
                ? "b"
                : basis.placesOf(basis.setOf(leaving)).isEmpty() ? "a" : "c";
    }

    private Phrase facts() {
        Phrase set = form.setName(basis.setOf(leaving));
        return switch (rightCase()) {
            case "a" ->
                Phrase.of(
                        "{} is the key of set {} and its only basic variable, so the set has no column in B.",
                        form.symbol(leaving),
                        set);
            case "b" -> Phrase.of("{} is not a key, so it has a column of its own in B.", form.symbol(leaving));
            default ->
                Phrase.of(
                        "{} is the key of set {}, and columns of B are differences from it.",
                        form.symbol(leaving),
                        set);
        };
    }

    @Override
    public List<Move> moves() {
        return List.of(Move.of("case", rightCase()));
    }

    @Override
    public Reply play(Move move) {
        if (!move.is("case", 1)) {
            return Reply.outOfTurn(move);
        } else if (!move.name(0).equals(rightCase())) {
            String need = switch (move.name(0)) {
                case "a" -> "Case (a) leaves B alone, which would keep the leaving column in it.";
                case "b" -> "Case (b) pivots on the leaving column's place in B, and a key has none.";
                default -> "Case (c) needs a leaving key, and another basic column in its set to take over.";
            };
            return Reply.refused("{} {}", facts(), need);
        }
        return Reply.taken(
                switch (rightCase()) {
                    case "a" -> UpdateStep.byNewKey(position, exchange, leaving);
                    case "b" -> UpdateStep.byPivot(position, exchange, leaving);
                    default -> new NewKeyStep(position, exchange, leaving);
                });
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(new Question.Choose(
                "case of the update",
                Phrase.of("{} leaves. How is the working basis updated?", form.symbol(leaving)),
                List.of(
                        Question.Choice.judgedBy(this, "(a) new key, B stays", Move.of("case", "a")),
                        Question.Choice.judgedBy(this, "(b) pivot", Move.of("case", "b")),
                        Question.Choice.judgedBy(this, "(c) swap keys, then pivot", Move.of("case", "c"))),
                List.of(
                        Phrase.of("Is the leaving variable a key? If so, has its set any other basic variable?"),
                        facts())));
    }
}
