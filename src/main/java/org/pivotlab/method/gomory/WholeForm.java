package org.pivotlab.method.gomory;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.math.WholeNumbers;
import org.pivotlab.method.gomory.TableauRow.Role;
import org.pivotlab.method.shared.integer.Integrality;
import org.pivotlab.problem.FreshNames;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;

/**
 * The quantities of a problem, scaled so that as many as possible are whole at whole points: a row of integer variables is
 * multiplied until it has no fractions, and the bounds of an integer variable are rounded inwards.
 *
 * @param quantities the objective, the variables, the rows' slacks and the bounds' slacks
 */
record WholeForm(Problem problem, List<TableauRow> quantities, String cutLetter) {
    static WholeForm of(Problem problem) {
        FreshNames names = new FreshNames(Stream.concat(
                        Stream.of(problem.objectiveName()),
                        problem.variables().stream().map(Problem.Variable::name))
                .toList());
        boolean isWhole = Integrality.unitOf(problem, problem.costs()).isPresent();
        Rational weight = isWhole
                ? WholeNumbers.commonDenominator(problem.variables().stream().map(Problem.Variable::cost))
                : Rational.ONE;
        Rational factor = problem.sense().gain(weight);
        Rational constant = factor.times(problem.constant());
        Rational kept = isWhole && !constant.isWhole() ? Rational.ZERO : constant;
        String name = factor.equals(Rational.ONE) && kept.equals(constant)
                ? problem.objectiveName()
                : names.take(problem.objectiveName());

        List<TableauRow> all = new ArrayList<>();
        all.add(new TableauRow(
                name,
                Role.OBJECTIVE,
                TableauRow.times(factor, problem.costs()),
                kept,
                isWhole,
                false,
                Map.of(TableauRow.GAIN, weight)));
        for (int j = 0; j < problem.variables().size(); j++) {
            Problem.Variable variable = problem.variables().get(j);
            all.add(new TableauRow(
                    variable.name(),
                    Role.VARIABLE,
                    unit(j),
                    Rational.ZERO,
                    variable.isInteger(),
                    isZero(bounds(variable).lower()),
                    Map.of()));
        }
        String letter = names.letter("s", "u", "t", "e");
        Supplier<String> slackName =
                () -> names.take(letter + (all.size() - problem.variables().size()));
        IntStream.range(0, problem.rows().size()).forEach(i -> addRow(problem, i, all, slackName));
        IntStream.range(0, problem.variables().size())
                .forEach(j -> addBounds(problem.variables().get(j), j, all, slackName));
        return new WholeForm(problem, List.copyOf(all), names.letter("g", "k", "cut", "gomory"));
    }

    private static void addRow(Problem problem, int index, List<TableauRow> all, Supplier<String> slackName) {
        Problem.Row row = problem.rows().get(index);
        boolean isWhole = Integrality.unitOf(problem, row.coefficients()).isPresent();
        for (int side : List.of(-1, 1)) {
            row.limits().endTowards(side).ifPresent(limit -> {
                Stream<Rational> numbers = Stream.concat(
                        Stream.of(limit), row.coefficients().entries().stream().map(SparseVector.Entry::value));
                Rational scale = isWhole ? WholeNumbers.commonDenominator(numbers) : Rational.ONE;
                Rational multiple = side > 0 ? scale : scale.negate();
                all.add(new TableauRow(
                        slackName.get(),
                        Role.ROW,
                        TableauRow.times(multiple.negate(), row.coefficients()),
                        multiple.times(limit),
                        isWhole,
                        true,
                        Map.of(index, multiple)));
            });
        }
    }

    /** A variable that is at least 0 is its own slack. */
    private static void addBounds(
            Problem.Variable variable, int index, List<TableauRow> all, Supplier<String> slackName) {
        for (int side : isZero(bounds(variable).lower()) ? List.of(1) : List.of(-1, 1)) {
            Rational sign = Rational.of(side);
            bounds(variable)
                    .endTowards(side)
                    .ifPresent(limit -> all.add(new TableauRow(
                            slackName.get(),
                            Role.BOUND,
                            TableauRow.times(sign.negate(), unit(index)),
                            sign.times(limit),
                            variable.isInteger(),
                            true,
                            Map.of())));
        }
    }

    static Interval bounds(Problem.Variable variable) {
        Interval given = variable.bounds();
        return variable.isInteger()
                ? new Interval(
                        given.lower().map(WholeNumbers::ceiling), given.upper().map(WholeNumbers::floor))
                : given;
    }

    private static boolean isZero(Optional<Rational> end) {
        return end.filter(Rational::isZero).isPresent();
    }

    private static SparseVector unit(int index) {
        return SparseVector.of(Map.of(index, Rational.ONE));
    }
}
