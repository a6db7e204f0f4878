package org.pivotlab.method.transportation;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;

/**
 * What stands in the tableau at one step, for the window to draw and for handouts to set as tables. It has as many rows
 * and columns as there are sources and destinations here.
 *
 * @param rowMargin the heading of the rows' prices or penalties, or empty if there are none
 * @param columnMargin the same for the columns
 * @param loop the corners that are known so far, from the entering cell on
 */
public record TransportBoard(
        Phrase caption,
        List<Line> sources,
        List<Line> destinations,
        String rowMargin,
        String columnMargin,
        Function<Route, Square> squares,
        List<Route> loop,
        boolean isLoopClosed) {
    /** A row or a column. */
    public record Line(Symbol name, Phrase amount, Cell price, boolean isClosed) {}

    /**
     * A cell of the tableau.
     *
     * @param content its amount if it is basic, or else its reduced cost if that is known
     */
    public record Square(
            Phrase cost, Cell content, boolean isBasic, boolean isZero, boolean isForbidden, boolean isClosed) {}

    public Stream<Route> routes() {
        return IntStream.range(0, sources.size() * destinations.size())
                .mapToObj(k -> new Route(k / destinations.size(), k % destinations.size()));
    }

    List<Table> tables() {
        Table costs = table(
                Phrase.from("Per unit"),
                false,
                route -> Cell.of(squares.apply(route).cost()));
        return List.of(table(caption, !rowMargin.isEmpty(), this::entry), costs);
    }

    private Cell entry(Route route) {
        Square square = squares.apply(route);
        Cell cell = square.content();
        if (loop.contains(route)) {
            return cell.showing(Phrase.of(
                    loop.indexOf(route) % 2 == 0 ? "{} + θ" : "{} − θ", square.isBasic() ? cell.content() : 0));
        }
        return square.isBasic() || cell.content().equals(Phrase.empty())
                ? cell
                : cell.showing(Phrase.of("[{}]", cell.content()));
    }

    private Table table(Phrase title, boolean hasMargin, Function<Route, Cell> body) {
        int height = sources.size();
        int width = destinations.size();
        int extra = hasMargin ? 3 : 2;
        Table.Ruling ruling = Table.Ruling.HEADERS.lines(Set.of(height + 1), Set.of(width + 1));
        return new Table(title, height + extra, width + extra, ruling, (row, column) -> {
            boolean inRows = row >= 1 && row <= height;
            boolean inColumns = column >= 1 && column <= width;
            if (inRows && inColumns) {
                return body.apply(new Route(row - 1, column - 1));
            } else if (inRows || inColumns) {
                return inRows
                        ? edge(sources.get(row - 1), column - width)
                        : edge(destinations.get(column - 1), row - height);
            } else if (row == 0 && column > 0) {
                return Cell.of(column == width + 1 ? "supply" : rowMargin());
            }
            return column == 0 && row > 0 ? Cell.of(row == height + 1 ? "demand" : columnMargin()) : Cell.BLANK;
        });
    }

    private static Cell edge(Line line, int beyond) {
        return beyond < 1
                ? Cell.of(line.name()).markedIf(line.isClosed(), Mark.STRUCK)
                : beyond == 1 ? Cell.of(line.amount()) : line.price();
    }
}
