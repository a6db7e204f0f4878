package org.pivotlab.method.simplex;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Journey;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.Reply;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Sum;
import org.pivotlab.method.iteration.Iterates;

/** The entering variable has been chosen. The moves from here are the outcomes of the ratio test. */
final class PriceStep extends SimplexStep {
    static final Move NO_LIMIT = Move.of("unbounded");

    private final int column;
    private final List<Integer> candidates;
    private final List<Integer> blocking;

    PriceStep(Position position, int column) {
        super(position);
        this.column = column;
        candidates = position.candidates();
        blocking = position.blockingRows(column);
    }

    @Override
    public String kind() {
        return "price";
    }

    @Override
    public String title() {
        return titled(position.pivots() + 1, "pricing");
    }

    @Override
    public Explanation explanation() {
        Explanation text = Explanation.of(
                "{} enters: its reduced cost is {}, so each unit of it {} {} by {}.",
                names.column(column),
                tableau.reducedCost(column).phrase(),
                names.improves(),
                names.objective(),
                tableau.gain(column).phrase());
        Sum objective = new Sum();
        tableau.objective().addTo(objective, Phrase.empty());
        tableau.nonBasicColumns().forEach(j -> tableau.reducedCost(j).addTo(objective, names.column(j)));
        return text.then("{}", reason()).formula("{} = {}", names.objective(), objective.phrase());
    }

    private Phrase reason() {
        PivotRule rule = position.rule();
        if (candidates.size() == 1) {
            return Phrase.of(
                    position.seeksFeasibility()
                            ? "No other variable reduces the artificials."
                            : "No other variable improves it.");
        } else if (candidates.get(0) != column) {
            return Phrase.of(
                    "Any improving variable may enter; {} would have taken {}.",
                    rule.title(),
                    names.column(candidates.get(0)));
        }
        List<Phrase> scores = candidates.stream().sorted().map(this::scored).toList();
        String criterion = switch (rule) {
            case DANTZIG, LEXICOGRAPHIC -> "the best gain per unit";
            case BLAND -> "the first in order";
            case GREATEST_IMPROVEMENT -> "the best gain over a whole pivot";
            case STEEPEST_EDGE -> "the best gain per length of edge";
        };
        boolean tied = rule.entering(tableau).compare(column, candidates.get(1)) == 0;
        return Phrase.of(
                "Of the candidates {}, {} takes {}{}.",
                Phrase.list(scores),
                rule.title(),
                criterion,
                tied ? ", and the tie goes to the first" : "");
    }

    private Phrase scored(int j) {
        Phrase gain = tableau.gain(j).phrase();
        return switch (position.rule()) {
            case BLAND -> names.column(j);
            case DANTZIG, LEXICOGRAPHIC -> Phrase.of("{} ({})", names.column(j), gain);
            case GREATEST_IMPROVEMENT ->
                Phrase.of(
                        "{} ({})",
                        names.column(j),
                        PivotRule.improvement(tableau, j).map(BigM::phrase).orElse(Phrase.of("no limit")));
            case STEEPEST_EDGE -> Phrase.of("{} ({})", names.column(j), slope(j));
        };
    }

    /** "6 / 4.69 ≈ 1.28". The rule itself compares exact squares; only this text is rounded. */
    private Phrase slope(int j) {
        BigM gain = tableau.gain(j);
        double length = Math.sqrt(PivotRule.squaredLength(tableau, j).toDouble());
        Phrase quotient = Phrase.quotient(gain.phrase(), Iterates.rounded(length, 3));
        return gain.multiple().isZero()
                ? Phrase.of("{} ≈ {}", quotient, Iterates.rounded(gain.plain().toDouble() / length, 3))
                : quotient;
    }

    @Override
    Focus focus() {
        return Focus.entering(column).withCandidates(candidates);
    }

    @Override
    Optional<Journey.Heading> heading() {
        return Optional.of(
                new Journey.Heading(tableau.form().direction(tableau.edge(column)), Optional.empty(), Set.of()));
    }

    @Override
    public List<Move> moves() {
        return blocking.isEmpty()
                ? List.of(NO_LIMIT)
                : blocking.stream()
                        .map(i -> Move.of("leave", names.basic(i).name()))
                        .toList();
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(new Questions(this).leaving(column));
    }

    @Override
    Reply advance(Move move) {
        if (move.is("leave", 1)) {
            return leave(move.name(0));
        } else if (!move.equals(NO_LIMIT)) {
            return Reply.outOfTurn(move);
        } else if (blocking.isEmpty()) {
            return Reply.taken(ray());
        }
        int row = blocking.get(0);
        return Reply.refused(
                "There is a limit: the entry in the row of {} is {}, so that variable falls as {} rises.",
                names.basic(row),
                tableau.entry(row, column),
                names.column(column));
    }

    /** A ray proves unboundedness only from a feasible point, which Big-M may not have reached. */
    private Step ray() {
        return tableau.artificialSum().isZero()
                ? new UnboundedStep(position, column)
                : new EarlyRayStep(position.seekingFeasibility(), column);
    }

    private Reply leave(String name) {
        OptionalInt found = names.rowOf(name);
        if (found.isEmpty()) {
            return Reply.refused("{} is not basic, so it cannot leave.", name);
        }
        int row = found.getAsInt();
        Rational entry = tableau.entry(row, column);
        if (blocking.contains(row)) {
            return Reply.taken(new RatioStep(position, row, column));
        } else if (entry.signum() <= 0) {
            return Reply.refused(
                    "The entry in the row of {} is {}, so it sets no limit: {} {} as {} rises.",
                    names.basic(row),
                    entry,
                    names.basic(row),
                    entry.isZero() ? "stays as it is" : "grows",
                    names.column(column));
        }
        int first = blocking.get(0);
        Rational overshoot =
                tableau.value(first).minus(tableau.ratio(row, column).times(tableau.entry(first, column)));
        return Reply.refused(
                "The ratio of {} is {}, which is not the smallest. Raising {} that far would take {} down to {}.",
                names.basic(row),
                tableau.ratio(row, column),
                names.column(column),
                names.basic(first),
                overshoot);
    }
}
