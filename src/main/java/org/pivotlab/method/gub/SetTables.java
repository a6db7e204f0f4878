package org.pivotlab.method.gub;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;

/** A step's columns, set by set. */
record SetTables(GubStep step) {
    Table matrix() {
        GubForm form = step.form;
        List<Integer> order = new ArrayList<>();
        Set<Integer> bandStarts = new HashSet<>();
        for (int set = GubForm.NO_SET; set < form.sets(); set++) {
            bandStarts.add(order.size() + 1);
            order.addAll(form.members(set));
        }
        bandStarts.add(order.size() + 1);
        Table.Ruling ruling = Table.Ruling.HEADERS.lines(Set.of(form.size() + 1), bandStarts);
        Phrase title = Phrase.of(
                "M = {} and L = {}; essential sets are marked ●",
                Phrase.count(form.size(), "coupling row"),
                Phrase.count(form.sets(), "set"));
        return new Table(title, form.size() + form.sets() + 1, order.size() + 2, ruling, (line, place) -> {
            int row = line - 1;
            if (place == 0) {
                return line == 0 ? Cell.BLANK : rowHeader(row);
            } else if (place > order.size()) {
                return Cell.of(line == 0 ? Symbol.notation("b") : row < form.size() ? form.rhs.get(row) : Rational.ONE);
            }
            return line == 0 ? header(order.get(place - 1)) : entry(row, order.get(place - 1));
        });
    }

    private Cell rowHeader(int row) {
        int set = row - step.form.size();
        if (set < 0) {
            return Cell.of(step.form.rowName(row));
        }
        Cell name = Cell.of(step.form.setName(set));
        return step.basis.placesOf(set).isEmpty() ? name : name.showing(Phrase.of("● {}", name.content()));
    }

    private Cell entry(int row, int index) {
        GubForm.Column column = step.form.column(index);
        boolean isInBand = row >= step.form.size() && column.set() == row - step.form.size();
        Rational value =
                row < step.form.size() ? column.coupling().get(row) : Rational.of(isInBand ? column.sign() : 0);
        Cell cell = value.isZero() ? Cell.BLANK : Cell.of(value);
        return cell.markedIf(index == step.focus().entering(), Mark.ENTERING)
                .markedIf(isInBand && step.basis.isKey(index), Mark.KEY);
    }

    /** A column's name with its marks and its move. */
    Cell header(int column) {
        Cell cell = Cell.of(step.form.symbol(column));
        for (Mark mark : step.focus().marksOf(step.basis, column)) {
            cell = cell.marked(mark);
        }
        return step.moveOn(column).map(cell::playing).orElse(cell);
    }

    /** Δ for each column, one set to a line. */
    Table pricing(Prices prices) {
        GubForm form = step.form;
        List<List<Integer>> lines = IntStream.range(GubForm.NO_SET, form.sets())
                .mapToObj(set -> form.members(set).stream()
                        .filter(j -> j > 0 && !form.isArtificial(j))
                        .toList())
                .toList();
        int first = lines.get(0).isEmpty() ? 1 : 0;
        int widest = lines.stream().mapToInt(List::size).max().orElse(0);
        Table.Ruling ruling = Table.Ruling.HEADERS.lines(Set.of(), Set.of(2));
        return new Table(Phrase.empty(), lines.size() - first + 1, Math.max(1, widest) + 2, ruling, (line, place) -> {
            if (line == 0) {
                return Cell.of(
                        place == 0
                                ? "set"
                                : place == 1 ? Symbol.notation("μ") : place == 2 ? Symbol.notation("Δ") : "");
            }
            int set = line + first - 2;
            if (place < 2) {
                return place == 0 ? Cell.of(form.setName(set)) : set == GubForm.NO_SET ? Cell.BLANK : mu(prices, set);
            }
            return place - 2 < lines.get(set + 1).size()
                    ? delta(prices, lines.get(set + 1).get(place - 2))
                    : Cell.BLANK;
        });
    }

    private Cell mu(Prices prices, int set) {
        int key = step.basis.keys().get(set);
        return Cell.of(prices.mu(set))
                .derivedBy(() -> Phrase.of(
                        "The key {} must price out at 0. π{} = {}, so μ = {}",
                        step.form.symbol(key),
                        step.form.letter(key),
                        step.form.column(key).coupling().dot(prices.pi()),
                        prices.mu(set)));
    }

    private Cell delta(Prices prices, int column) {
        return header(column)
                .showing(Phrase.of("{}: {}", step.form.symbol(column), prices.delta(column)))
                .derivedBy(() -> deltaFormula(step.form, prices, column));
    }

    static Phrase deltaFormula(GubForm form, Prices prices, int index) {
        GubForm.Column column = form.column(index);
        Rational coupled = column.coupling().dot(prices.pi());
        if (column.set() == GubForm.NO_SET) {
            return Phrase.of("Δ = π{} = {}", form.letter(index), coupled);
        }
        String sign = column.sign() > 0 ? "+" : "−";
        return Phrase.of(
                "Δ = π{} {} μ = {} {} {} = {}",
                form.letter(index),
                sign,
                coupled,
                sign,
                Phrase.factor(prices.mu(column.set())),
                prices.delta(index));
    }

    List<GubState.Band> bands(int most) {
        Focus focus = step.focus();
        WorkingBasis basis = step.basis;
        Stream<Integer> important = Stream.concat(
                        Stream.of(focus.leaving(), focus.entering(), focus.formerKey()), basis.columns().stream())
                .filter(column -> column >= 0)
                .map(basis::setOf);
        return Stream.concat(important, IntStream.range(0, step.form.sets()).boxed())
                .filter(set -> set != GubForm.NO_SET)
                .distinct()
                .limit(most)
                .sorted()
                .map(this::band)
                .toList();
    }

    private GubState.Band band(int set) {
        WorkingBasis basis = step.basis;
        List<Integer> columns = step.form.members(set);
        List<GubState.Member> members = columns.stream()
                .map(j -> new GubState.Member(
                        step.form.symbol(j),
                        step.focus().marksOf(basis, j),
                        basis.isBasic(j) ? Optional.of(basis.value(j)) : Optional.empty(),
                        step.moveOn(j)))
                .toList();
        int key = columns.indexOf(basis.keys().get(set));
        int former = columns.indexOf(step.focus().formerKey());
        return new GubState.Band(
                step.form.setName(set),
                members,
                key,
                former < 0 ? key : former,
                !basis.placesOf(set).isEmpty());
    }
}
