package org.pivotlab.method.gub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;

/** Pricing by set. The moves are the columns that may enter. */
final class PriceStep extends GubStep {
    private static final Move STOP = Move.of("stop");

    private final Prices prices;
    private final List<Integer> improving;

    private PriceStep(Position position, Prices prices) {
        super(position.priced(prices));
        this.prices = prices;
        improving = prices.improving(!position.followsBland());
    }

    static PriceStep at(Position position) {
        return new PriceStep(position, new Prices(position.basis(), position.isPhaseOne()));
    }

    @Override
    public String kind() {
        return "price";
    }

    @Override
    public String title() {
        return titled(position.iterations() + 1, "pricing");
    }

    @Override
    public Stage stage() {
        return Stage.PRICE;
    }

    @Override
    Focus focus() {
        return new Focus(-1, -1, -1, improving);
    }

    @Override
    Optional<Move> moveOn(int column) {
        return Optional.of(move("enter", column));
    }

    @Override
    public Explanation explanation() {
        Explanation text = Explanation.of(
                        position.isPhaseOne()
                                ? "In Phase I the prices π come from the artificials' rows of B⁻¹."
                                : "The prices π of the coupling rows are the first row of B⁻¹.")
                .then(
                        "Each set's price μ makes its key price out at 0. A column with a negative Δ would {}.",
                        position.isPhaseOne() ? "lower the artificials" : Phrase.of("raise {}", form.symbol(0)));
        return (form.size() <= 6 ? text.formula("π = {}", Phrase.tuple(prices.pi())) : text)
                .formula(
                        "μ = −π{},  Δ = π{} + μ",
                        Phrase.sup(Symbol.notation("A"), "key"),
                        Phrase.sup(Symbol.notation("A"), "j"));
    }

    @Override
    public List<Table> tables() {
        return pricingTables(this, prices);
    }

    static List<Table> pricingTables(GubStep step, Prices prices) {
        Table.Builder pi = Table.titled(Phrase.empty()).row("row", Symbol.notation("π"));
        List<Rational> values = prices.pi();
        IntStream.range(0, values.size()).forEach(i -> pi.row(step.form.rowName(i), values.get(i)));
        return List.of(pi.build(), new SetTables(step).pricing(prices));
    }

    @Override
    public Map<String, List<Scalar>> quantities() {
        Map<String, List<Scalar>> quantities = super.quantities();
        quantities.put("π", List.copyOf(prices.pi()));
        quantities.put("μ", List.copyOf(prices.mu()));
        return quantities;
    }

    @Override
    public List<Move> moves() {
        return improving.isEmpty()
                ? List.of(STOP)
                : improving.stream().map(j -> move("enter", j)).toList();
    }

    @Override
    public Reply play(Move move) {
        if (move.equals(STOP)) {
            return improving.isEmpty()
                    ? Reply.taken(VerdictStep.stopped(position, prices))
                    : Reply.refused(
                            "Not yet: {} has Δ = {}, so it still improves.",
                            form.symbol(improving.get(0)),
                            prices.delta(improving.get(0)));
        }
        return named(move, "enter").map(this::enter).orElseGet(() -> Reply.outOfTurn(move));
    }

    private Reply enter(int column) {
        if (improving.contains(column)) {
            return Reply.taken(ColumnStep.of(position, prices, column, improving.get(0)));
        } else if (basis.isBasic(column) || form.isArtificial(column)) {
            return Reply.refused(
                    basis.isBasic(column) ? "{} is already basic." : "{} is an artificial, and does not come back.",
                    form.symbol(column));
        }
        return Reply.refused(
                "{} has Δ = {}, so raising it would not improve anything. It takes a negative Δ.",
                form.symbol(column),
                prices.delta(column));
    }

    @Override
    public Optional<Question> question() {
        List<Integer> outside = IntStream.range(1, form.firstArtificial)
                .filter(j -> !basis.isBasic(j))
                .boxed()
                .toList();
        return Optional.of(new Question.Choose(
                improving.isEmpty() ? "stopping" : "entering column",
                Phrase.of("Which column should enter?"),
                choices(
                        outside,
                        "enter",
                        Question.Choice.judgedBy(
                                this, position.isPhaseOne() ? "None: infeasible" : "None: optimal", STOP)),
                List.of(
                        Phrase.of("Each unit of a column changes the objective by minus its Δ."),
                        improving.isEmpty()
                                ? Phrase.of("No Δ is negative.")
                                : Phrase.of("Δ is negative for {}.", Phrase.list(symbols(improving))))));
    }
}
