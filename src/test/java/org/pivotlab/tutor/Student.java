package org.pivotlab.tutor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.problem.Problem;
import org.pivotlab.testing.Fixtures;

/** Solves a random problem by random legal pivots, with arithmetic of its own, and may make one slip and carry it on. */
final class Student {
    enum Layout {
        PLAIN,
        OBJECTIVE_FIRST,
        NEGATED,
        SPREADSHEET,
        LATEX,
        DICTIONARY,
        DECIMALS
    }

    final Problem problem;
    Optional<String> planted = Optional.empty();
    private final Random random;
    private final Layout layout;
    private final List<String> names = new ArrayList<>(List.of("x", "y", "u"));
    private final List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
    private final int[] basis = {3, 4, 5};
    private final Rational[][] rows = new Rational[4][7];
    private final StringBuilder page = new StringBuilder();
    private int written;

    Student(long seed, Layout layout) {
        random = new Random(seed);
        this.layout = layout;
        StringBuilder text = new StringBuilder();
        for (int i = 3; i >= 0; i--) {
            Arrays.fill(rows[i], Rational.ZERO);
            text.append(i == 3 ? "max " : "");
            for (int j = 0; j < 3; j++) {
                int entry = i == 1 ? random.nextInt(9) - 3 : random.nextInt(7) + 1;
                rows[i][j] = Rational.of(i == 3 ? -entry : entry);
                text.append(entry < 0 ? " - " : " + ").append(Math.abs(entry)).append(names.get(j));
            }
            if (i < 3) {
                rows[i][3 + i] = Rational.ONE;
                rows[i][6] = Rational.of(5 + random.nextInt(30));
                text.append(" <= ").append(rows[i][6]);
            }
            text.append('\n');
        }
        problem = Fixtures.problem(text.toString());
        List<String> slacks =
                new ArrayList<>(random.nextBoolean() ? List.of("s1", "s2", "s3") : List.of("x4", "x5", "x6"));
        Collections.shuffle(slacks, random);
        names.addAll(slacks);
        Collections.shuffle(order, random);
    }

    /** The slip is made at the first pivot that gives room for it. */
    String work(Optional<Slip.Cause> slip) {
        write();
        while (written < 9 && IntStream.range(0, 3).allMatch(i -> rows[i][6].signum() >= 0)) {
            List<Integer> improving = IntStream.range(0, 6)
                    .filter(j -> rows[3][j].signum() < 0)
                    .boxed()
                    .toList();
            Slip.Cause cause = planted.isPresent() ? null : slip.orElse(null);
            if (improving.isEmpty() || (cause == Slip.Cause.STOPPED_EARLY && written > 1)) {
                boolean misreads = cause == Slip.Cause.MISREAD;
                planted = misreads || !improving.isEmpty() ? Optional.of("Tableau " + written) : planted;
                return page + "optimal, z = " + show(misreads ? rows[3][6].plus(Rational.ONE) : rows[3][6]);
            }
            int column = improving.get(random.nextInt(improving.size()));
            List<Integer> limits = IntStream.range(0, 3)
                    .filter(i -> rows[i][column].signum() > 0)
                    .boxed()
                    .sorted(Comparator.comparing(i -> ratio(i, column)))
                    .toList();
            if (limits.isEmpty() || Arrays.stream(basis).anyMatch(basic -> basic == column)) {
                break;
            }
            int row = limits.get(0);
            int other = cause == Slip.Cause.NEGATIVE_PIVOT ? 1 : limits.get(limits.size() - 1);
            if ((cause == Slip.Cause.NEGATIVE_PIVOT && rows[1][column].signum() < 0)
                    || (cause == Slip.Cause.NOT_LEAST_RATIO
                            && ratio(other, column)
                                    .isGreaterThan(ratio(row, column).plus(Rational.ONE)))) {
                row = other;
                planted = Optional.of("Tableau " + (written + 1) + ", row " + names.get(column));
            }
            pivot(row, column, cause);
            write();
        }
        return page.toString();
    }

    private Rational ratio(int row, int column) {
        return rows[row][6].dividedBy(rows[row][column]);
    }

    private void pivot(int row, int column, Slip.Cause cause) {
        Rational[] old = rows[row].clone();
        Arrays.setAll(rows[row], j -> old[j].dividedBy(old[column]));
        basis[row] = column;
        int victim = (row + 1) % 3;
        String place = "Tableau " + (written + 1) + ", row " + names.get(basis[victim]);
        for (int i = 0; i < 4; i++) {
            Rational multiple =
                    rows[i][column].plus(Rational.of(cause == Slip.Cause.WRONG_MULTIPLE && i == victim ? 3 : 0));
            for (int j = 0; j < 7 && i != row; j++) {
                rows[i][j] = j == column ? Rational.ZERO : rows[i][j].minus(multiple.times(rows[row][j]));
            }
        }
        if (cause == Slip.Cause.WRONG_MULTIPLE) {
            planted = Optional.of(place);
        } else if ((cause == Slip.Cause.SIGN || cause == Slip.Cause.ARITHMETIC)
                && rows[victim][6].isGreaterThan(Rational.ONE)) {
            rows[victim][6] =
                    cause == Slip.Cause.SIGN ? rows[victim][6].negate() : rows[victim][6].plus(Rational.of(1000));
            planted = Optional.of(place + ", column rhs");
        } else if (cause == Slip.Cause.NOT_DIVIDED && old[column].isGreaterThan(Rational.ONE)) {
            rows[row] = old;
            rows[row][column] = Rational.ONE;
            planted = Optional.of("Tableau " + (written + 1) + ", row " + names.get(column));
        }
    }

    private String show(Rational value) {
        if (layout == Layout.LATEX && !value.isWhole()) {
            return (value.signum() < 0 ? "-" : "") + "\\frac{"
                    + value.numerator().abs() + "}{" + value.denominator() + "}";
        }
        return layout == Layout.DECIMALS ? String.format(Locale.ROOT, "%.3f", value.toDouble()) : value.toString();
    }

    private void write() {
        written++;
        List<Integer> lines = new ArrayList<>(order);
        lines.add(layout == Layout.OBJECTIVE_FIRST ? 0 : 3, 3);
        String gap = layout == Layout.LATEX ? " & " : layout == Layout.SPREADSHEET ? "\t" : "  ";
        String end = layout == Layout.LATEX ? " \\\\ \\hline\n" : "\n";
        page.append(layout == Layout.LATEX ? "\\begin{array}{c|cccccc|c}\n" : "");
        page.append(
                layout == Layout.DICTIONARY
                        ? ""
                        : (layout == Layout.PLAIN ? "basis" : "") + gap + String.join(gap, names) + gap + "RHS" + end);
        for (int i : lines) {
            page.append(i == 3 ? "z" : names.get(basis[i]))
                    .append(layout == Layout.DICTIONARY ? " = " + rows[i][6] : "");
            for (int j = 0; j < 7; j++) {
                Rational entry = i == 3 && layout == Layout.NEGATED ? rows[i][j].negate() : rows[i][j];
                if (layout != Layout.DICTIONARY) {
                    page.append(gap).append(show(entry));
                } else if (j < 6 && !entry.isZero() && (i == 3 || j != basis[i])) {
                    page.append(entry.signum() > 0 ? " - " : " + ")
                            .append(entry.abs())
                            .append(' ')
                            .append(names.get(j));
                }
            }
            page.append(end);
        }
        page.append(layout == Layout.LATEX ? "\\end{array}\n" : "\n");
    }
}
