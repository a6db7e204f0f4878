package org.pivotlab.method.gub;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;

/** Case (c): a key must leave an essential set. The moves are the columns that can take over. */
final class NewKeyStep extends ExchangeStep {
    private final int leaving;
    private final List<Integer> heirs;

    NewKeyStep(Position position, Exchange exchange, int leaving) {
        super(position, exchange);
        this.leaving = leaving;
        List<Integer> basic = basis.placesOf(basis.setOf(leaving)).stream()
                .map(basis.columns()::get)
                .sorted()
                .toList();
        List<Integer> positive =
                basic.stream().filter(j -> form.column(j).sign() > 0).toList();
        heirs = positive.isEmpty() ? basic : positive;
    }

    @Override
    public String kind() {
        return "new-key";
    }

    @Override
    public String title() {
        return titled(position.iterations() + 1, "case (c)");
    }

    @Override
    public Stage stage() {
        return Stage.CASE_C;
    }

    @Override
    Focus focus() {
        return new Focus(entering, leaving, -1, heirs);
    }

    @Override
    Optional<Move> moveOn(int column) {
        return Optional.of(move("key", column));
    }

    @Override
    public Explanation explanation() {
        int set = basis.setOf(leaving);
        List<Phrase> leaning = basis.placesOf(set).stream()
                .map(place -> basis.label(basis.columns().get(place)))
                .toList();
        Explanation text = Explanation.of(
                "{} is the key of the essential set {}. It cannot simply go, because B holds {}. So another basic column of the set first becomes the key.",
                form.symbol(leaving),
                form.setName(set),
                Phrase.list(leaning));
        return form.column(heirs.get(0)).sign() > 0
                ? text
                : text.remark(
                        "A negative key",
                        "The set's other basic columns all have −1. One of them serves as the key, with every sign turned.");
    }

    @Override
    public List<Move> moves() {
        return heirs.stream().map(j -> move("key", j)).toList();
    }

    @Override
    public Reply play(Move move) {
        return named(move, "key").map(this::crown).orElseGet(() -> Reply.outOfTurn(move));
    }

    private Reply crown(int column) {
        if (heirs.contains(column)) {
            return Reply.taken(
                    SwapStep.first(position, exchange, basis.columns().indexOf(column)));
        } else if (basis.setOf(column) != basis.setOf(leaving)) {
            return Reply.refused(
                    "{} is not in set {}, so it cannot take up that set's total.",
                    form.symbol(column),
                    form.setName(basis.setOf(leaving)));
        } else if (column == leaving || !basis.isBasic(column)) {
            return Reply.refused(
                    column == leaving ? "{} is the key that has to go." : "{} is not basic yet, and a key must be.",
                    form.symbol(column));
        }
        return Reply.refused(
                "{} has −1 in its set. A key should have +1 where there is a choice.", form.symbol(column));
    }

    @Override
    public Optional<Question> question() {
        Set<Integer> offered = new TreeSet<>(form.members(basis.setOf(leaving)));
        offered.add(entering);
        return Optional.of(new Question.Choose(
                "new key",
                Phrase.of("Which variable becomes the key of set {}?", form.setName(basis.setOf(leaving))),
                choices(offered, "key"),
                List.of(
                        Phrase.of("It must be in the same set, and basic already."),
                        Phrase.of("That leaves {}.", Phrase.list(symbols(heirs))))));
    }
}
