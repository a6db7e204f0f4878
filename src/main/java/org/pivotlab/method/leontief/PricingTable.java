package org.pivotlab.method.leontief;

import java.util.List;
import java.util.Set;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.iteration.Products;

/** Columns priced at exact prices. */
final class PricingTable {
    private PricingTable() {}

    static Table ofBlock(LeontiefProgress progress) {
        return of(
                progress, progress.work().block().activities(), progress.work().known());
    }

    static Table ofAll(LeontiefProgress progress, List<Rational> prices) {
        return of(progress, progress.plan().economy().activities(), prices);
    }

    private static Table of(LeontiefProgress progress, List<Activity> columns, List<Rational> prices) {
        LeontiefNames names = LeontiefNames.of(progress.plan());
        Economy economy = names.economy();
        Set<Activity> basic = Set.copyOf(progress.work().productiveBasis().columns());
        List<String> headers = List.of("column", "makes", "c", "a·" + names.letter(), "c − a·" + names.letter());
        Table.Cells cells = (line, place) -> {
            if (line == 0) {
                return Cell.of(headers.get(place));
            }
            Activity column = columns.get(line - 1);
            Cell cell = switch (place) {
                case 0 -> Cell.of(names.column(column.index())).markedIf(basic.contains(column), Mark.BASIC);
                case 1 ->
                    column.row() == Activity.NONE
                            ? Cell.of("nothing").marked(Mark.MUTED)
                            : Cell.of(names.row(column.row()));
                case 2 -> Cell.of(economy.exact(column.gain()));
                case 3 ->
                    Cell.of(economy.exact(column.entries().dot(prices)))
                            .derivedBy(() -> products(economy, column, prices));
                default ->
                    Cell.of(economy.exact(column.profitAt(prices)))
                            .markedIf(column.isProfitableAt(prices), Mark.VIOLATED);
            };
            return cell.about(names.column(column.index()));
        };
        return new Table(
                Phrase.of("The columns at the exact prices"),
                columns.size() + 1,
                headers.size(),
                Table.Ruling.HEADERS,
                cells);
    }

    private static Phrase products(Economy economy, Activity column, List<Rational> prices) {
        Products sum = new Products();
        column.entries().entries().forEach(entry -> sum.plus(entry.value(), economy.signed(prices.get(entry.index()))));
        return sum.phrase();
    }
}
