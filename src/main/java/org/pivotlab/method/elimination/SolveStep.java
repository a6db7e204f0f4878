package org.pivotlab.method.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Cell;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Mark;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.iteration.Iterates;

/** One line of the R or B table applied to a vector; for a large matrix, one whole table. */
final class SolveStep extends LabStep {
    private static final int MOST_FORMULAS = 4;

    private final Solving solving;
    private final int index;
    private final Solving.Line line;
    private final Solving.Pass pass;

    SolveStep(Stage stage, Solving solving, int index) {
        super(stage);
        this.solving = solving;
        this.index = index;
        line = solving.line(index);
        pass = line.pass();
    }

    @Override
    public String kind() {
        return pass.findsX ? "solve" : "price";
    }

    @Override
    public boolean usesForm() {
        return true;
    }

    @Override
    public String title() {
        String letter = pass.readsR ? "R" : "B";
        String part = line.pivot().isPresent()
                ? Phrase.sub(letter, line.pivot().getAsInt() + 1).plain()
                : "the " + letter + " table";
        return (pass.findsX ? "Ax = b · " : "pA = c · ") + part;
    }

    @Override
    Snapshot.Focus focus() {
        return new Snapshot.Focus(pivot().map(Pivot::spot), false, Set.of(), Set.of());
    }

    @Override
    Step following() {
        return index + 1 < solving.size() ? new SolveStep(stage, solving, index + 1) : new SummaryStep(stage, solving);
    }

    @Override
    public Explanation explanation() {
        Explanation text = Explanation.of(
                switch (pass) {
                    case R_ON_B ->
                        "Read downwards, the R table does to b what the elimination did to the rows: it adds γ times the pivot row's right-hand side to each row listed.";
                    case B_ON_B ->
                        "Read upwards, the B table gives each variable from its pivot row's right-hand side and the variables already found.";
                    case B_ON_C ->
                        "Prices use the same tables in the other order. Read downwards, each line of B passes η times its variable's c on to the later variables, and starts its pivot row's price.";
                    case R_ON_P ->
                        "Read upwards, each line of R completes its pivot row's price with γ times the prices of the rows listed.";
                });
        for (Phrase formula : pivot().map(this::formulas).orElse(List.of()).stream()
                .limit(MOST_FORMULAS)
                .toList()) {
            text = text.formula("{}", formula);
        }
        if (!line.equals(solving.lastOf(pass.findsX))) {
            return text;
        }
        return text.remark(
                "Solved",
                "{} = {}, after {}.",
                Symbol.notation(pass.findsX ? "x" : "p"),
                Iterates.exactTuple(
                        pass.findsX ? line.after().byColumn() : line.after().byRow()),
                Phrase.count(line.multiplications(), "multiplication"));
    }

    @Override
    public List<Table> tables() {
        return List.of(vectors(), formTables().get(0));
    }

    @Override
    public List<Table> formTables() {
        FormTables form = new FormTables(done.matrix(), solving.form.pivots());
        int current = line.pivot().orElse(FormTables.NO_LINE);
        return List.of(pass.readsR ? form.rightHandSide(current) : form.backSolution(current));
    }

    private Optional<Pivot> pivot() {
        return line.pivot().stream().mapToObj(solving.form.pivots()::get).findFirst();
    }

    private List<Phrase> formulas(Pivot pivot) {
        int row = pivot.spot().row();
        int column = pivot.spot().column();
        Solving.Vectors before = line.before();
        Solving.Vectors after = line.after();
        List<Phrase> formulas = new ArrayList<>();
        switch (pass) {
            case R_ON_B ->
                pivot.gammas()
                        .forEach(gamma -> formulas.add(equation(
                                labels.rightHandSide(gamma.index()),
                                Stream.of(
                                        before.byRow().get(gamma.index()),
                                        product(gamma.value(), before.byRow().get(row))),
                                after.byRow().get(gamma.index()))));
            case B_ON_B ->
                formulas.add(equation(
                        labels.column(column),
                        Stream.concat(
                                Stream.of(product(
                                        pivot.reciprocal(), before.byRow().get(row))),
                                products(pivot.etas(), before.byColumn())),
                        after.byColumn().get(column)));
            case B_ON_C -> {
                Scalar cost = before.byColumn().get(column);
                formulas.add(equation(
                        labels.price(row),
                        Stream.of(product(pivot.reciprocal(), cost)),
                        after.byRow().get(row)));
                pivot.etas()
                        .forEach(eta -> formulas.add(equation(
                                labels.cost(eta.index()),
                                Stream.of(before.byColumn().get(eta.index()), product(eta.value(), cost)),
                                after.byColumn().get(eta.index()))));
            }
            case R_ON_P ->
                formulas.add(equation(
                        labels.price(row),
                        Stream.concat(Stream.of(before.byRow().get(row)), products(pivot.gammas(), before.byRow())),
                        after.byRow().get(row)));
        }
        return formulas;
    }

    private static Phrase equation(Phrase name, Stream<?> terms, Scalar value) {
        return Phrase.of("{} = {} = {}", name, Phrase.join(" + ", terms.toList()), value);
    }

    private static Stream<Phrase> products(List<Pivot.Term> terms, List<Scalar> vector) {
        return terms.stream().map(term -> product(term.value(), vector.get(term.index())));
    }

    private static Phrase product(Scalar left, Scalar right) {
        return Phrase.of("{} × {}", Phrase.factor(left), Phrase.factor(right));
    }

    /** The right-hand side as given and as it is now, beside the unknowns found so far. */
    private Table vectors() {
        List<String> headers = pass.findsX
                ? List.of("row", "b", "b now", "variable", "x")
                : List.of("variable", "c", "c now", "row", "p");
        Set<Integer> found = found();
        Table.Ruling ruling = Table.Ruling.HEADERS.lines(Set.of(), Set.of(3));
        return new Table(
                Phrase.of(pass.findsX ? "Ax = b" : "pA = c"), done.size() + 1, headers.size(), ruling, (i, j) -> {
                    if (i == 0) {
                        return Cell.of(headers.get(j));
                    }
                    boolean byRow = (j < 3) == pass.findsX;
                    return switch (j) {
                        case 0, 3 -> Cell.of(byRow ? labels.row(i - 1) : labels.column(i - 1));
                        case 1 -> Cell.of((pass.findsX ? solving.b : solving.c).get(i - 1));
                        default -> j == 2 || found.contains(i - 1) ? component(byRow, i - 1) : Cell.BLANK;
                    };
                });
    }

    private Cell component(boolean byRow, int at) {
        Function<Solving.Vectors, List<Scalar>> side = byRow ? Solving.Vectors::byRow : Solving.Vectors::byColumn;
        Scalar value = side.apply(line.after()).get(at);
        return Cell.of(value).markedIf(!value.equals(side.apply(line.before()).get(at)), Mark.CHANGED);
    }

    /** The unknowns that have been given a value. */
    private Set<Integer> found() {
        List<Pivot> pivots = solving.form.pivots();
        List<Pivot> used = switch (pass) {
            case R_ON_B -> List.of();
            case B_ON_B -> pivots.subList(line.pivot().orElse(0), pivots.size());
            case B_ON_C -> pivots.subList(0, line.pivot().orElse(pivots.size() - 1) + 1);
            case R_ON_P -> pivots;
        };
        return used.stream()
                .map(pivot -> pass.findsX ? pivot.spot().column() : pivot.spot().row())
                .collect(Collectors.toSet());
    }
}
