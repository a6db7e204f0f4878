package org.pivotlab.method.gomory;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Move;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Sum;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.gomory.GomoryAlgorithm.AtTableau;
import org.pivotlab.method.gomory.GomoryAlgorithm.Deriving;
import org.pivotlab.method.gomory.GomoryAlgorithm.Leaving;
import org.pivotlab.method.gomory.GomoryAlgorithm.Part;
import org.pivotlab.method.gomory.GomoryAlgorithm.Pivoted;

/** The tableau, the scaled rows, and the lines that derive a cut. */
final class GomoryTables {
    private static final Table.Ruling LINES = new Table.Ruling(0, 1, Set.of(), Set.of(), Table.Alignment.LEFT);

    private final GomoryStep step;
    private final ColumnTableau tableau;
    /** The columns in the order of their names, whatever places the pivots have left them in. */
    private final List<Integer> order;

    GomoryTables(GomoryStep step) {
        this.step = step;
        tableau = step.tableau;
        order = tableau.places()
                .boxed()
                .sorted(Comparator.comparing(tableau.columns()::get))
                .toList();
    }

    /** What each slack stands for, and whether it is whole. */
    Table definitions() {
        List<TableauRow> shown = step.progress.form().quantities().stream()
                .filter(quantity -> quantity.role() != TableauRow.Role.VARIABLE)
                .toList();
        return new Table(Phrase.empty(), shown.size(), 3, LINES, (row, column) -> {
            TableauRow quantity = shown.get(row);
            return switch (column) {
                case 0 -> Cell.of(origin(quantity));
                case 1 ->
                    Cell.of(Phrase.of("{} = {}", GomoryStep.name(quantity), definition(quantity)))
                            .about(GomoryStep.name(quantity));
                default -> Cell.of(quantity.isWhole() ? "whole" : "need not be whole");
            };
        });
    }

    private Phrase origin(TableauRow quantity) {
        return quantity.multiple().entrySet().stream()
                .filter(multiple -> multiple.getKey() != TableauRow.GAIN)
                .findFirst()
                .map(multiple -> {
                    Symbol row = Symbol.row(
                            step.problem().rows().get(multiple.getKey()).name());
                    Rational scale = multiple.getValue().abs();
                    return scale.equals(Rational.ONE) ? row : Phrase.of("{} × {}", scale, row);
                })
                .orElse(Phrase.of(quantity.role() == TableauRow.Role.OBJECTIVE ? "maximize" : "bound"));
    }

    Phrase definition(TableauRow quantity) {
        Sum sum = new Sum().plus(quantity.constant());
        quantity.coefficients()
                .entries()
                .forEach(entry -> sum.plus(
                        entry.value(),
                        Symbol.variable(
                                step.problem().variables().get(entry.index()).name())));
        return sum.phrase();
    }

    /** The basic rows, with the objective's last. Only the non-basic columns are written. */
    Table tableau() {
        List<Integer> rows = IntStream.concat(tableau.basicRows().skip(1), IntStream.of(0))
                .boxed()
                .toList();
        int width = tableau.columns().size();
        boolean hasRatios = step.state instanceof Leaving;
        Table.Ruling ruling = Table.Ruling.HEADERS.lines(Set.of(rows.size(), rows.size() + 1), Set.of(width + 1));
        return new Table(Phrase.empty(), rows.size() + (hasRatios ? 2 : 1), width + 2, ruling, (row, column) -> {
            int place = column == 0 || column > width ? column - 1 : order.get(column - 1);
            if (row == 0) {
                return column == 0 || column > width ? Cell.of(column == 0 ? "basis" : "value") : heading(place);
            } else if (row > rows.size()) {
                return column == 0 ? Cell.of("ratio") : ratio(place);
            }
            return inRow(rows.get(row - 1), place);
        });
    }

    private Cell heading(int column) {
        Cell cell = Cell.of(step.nonBasic(column))
                .derivedBy(() -> Phrase.of("{} = {}", step.nonBasic(column), definition(tableau.nonBasic(column))));
        return step.state instanceof Leaving
                ? cell.playing(Move.of("enter", step.nonBasic(column).name()))
                : cell.markedIf(step.state instanceof Pivoted pivoted && pivoted.column() == column, Mark.LEAVING);
    }

    private Cell ratio(int column) {
        ColumnTableau.Line line = tableau.line(((Leaving) step.state).row());
        if (column == tableau.columns().size() || line.entry(column).signum() >= 0) {
            return Cell.BLANK;
        }
        Rational price = tableau.line(0).entry(column);
        return Cell.of(price.dividedBy(line.entry(column).abs()))
                .marked(Mark.CANDIDATE)
                .derivedBy(() -> Phrase.quotient(price, line.entry(column).abs()))
                .playing(Move.of("enter", step.nonBasic(column).name()));
    }

    /** The place −1 is the row's name, and the one after the last column its value. */
    private Cell inRow(int row, int place) {
        ColumnTableau.Line line = tableau.line(row);
        Symbol name = step.basic(row);
        boolean isNegative = line.quantity().isRestricted() && line.value().signum() < 0;
        Cell cell;
        if (place < 0) {
            cell = Cell.of(name)
                    .derivedBy(() -> Phrase.of("{} = {}", name, definition(line.quantity())))
                    .markedIf(
                            step.state instanceof Pivoted pivoted
                                    && pivoted.before().columns().get(pivoted.column()) == row,
                            Mark.ENTERING);
        } else if (place < line.entries().size()) {
            cell = Cell.of(line.entry(place))
                    .about(name, step.nonBasic(place))
                    .markedIf(line.entry(place).isZero(), Mark.MUTED);
        } else {
            cell = Cell.of(line.value())
                    .about(name)
                    .markedIf(isNegative, Mark.VIOLATED)
                    .markedIf(step.moves().contains(Move.of("source", name.name())), Mark.CANDIDATE);
        }
        if (step.state instanceof AtTableau) {
            return cell.playing(
                    Move.of(tableau.negativeRows().findAny().isPresent() ? "leave" : "source", name.name()));
        }
        return cell.markedIf(step.state instanceof Leaving leaving && leaving.row() == row, Mark.LEAVING)
                .markedIf(step.state instanceof Deriving deriving && deriving.row() == row, Mark.CANDIDATE);
    }

    /** One more line at each step. */
    Table derivation(Deriving state) {
        GomoryCut cut = state.cut();
        List<Phrase> lines = List.of(
                Phrase.of(
                        "{} = {}",
                        terms(
                                source(cut),
                                IntStream.range(0, cut.rests().size())
                                        .mapToObj(cut::entry)
                                        .toList()),
                        cut.value()),
                Phrase.of(
                        "{} = {}",
                        wholeSide(cut),
                        terms(
                                new Sum().plus(cut.fraction()),
                                cut.rests().stream().map(Rational::negate).toList())),
                inequality(cut),
                Algebra.row(
                        step.problem(), step.rowOf(step.progress.slackOf(cut).quantity())));
        List<String> labels = List.of(
                "source row",
                "whole parts to the left",
                cut.isMixed() ? "either way" : "so the right side is ≤ 0",
                "in your variables");
        int last = List.of(Part.values()).indexOf(state.part());
        Table.Builder table = Table.titled(Phrase.empty()).ruled(LINES);
        IntStream.rangeClosed(0, last)
                .forEach(k -> table.row(labels.get(k), Cell.of(lines.get(k)).markedIf(k == last, Mark.CHANGED)));
        return table.build();
    }

    Phrase inequality(GomoryCut cut) {
        return Phrase.of("{} ≥ {}", terms(new Sum(), cut.weights()), cut.fraction());
    }

    private Phrase wholeSide(GomoryCut cut) {
        Sum sum = source(cut);
        List<Rational> parts = cut.wholeParts();
        order.forEach(k -> sum.plus(parts.get(k), step.nonBasic(k)));
        return sum.plus(cut.fraction().minus(cut.value())).phrase();
    }

    private static Sum source(GomoryCut cut) {
        return new Sum()
                .plus(Rational.of(cut.sign()), GomoryStep.name(cut.line().quantity()));
    }

    Phrase terms(Sum start, List<Rational> coefficients) {
        order.forEach(k -> start.plus(coefficients.get(k), step.nonBasic(k)));
        return start.phrase();
    }
}
