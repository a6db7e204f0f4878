package org.pivotlab.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.io.solvers.PortableProblem;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;
import org.pivotlab.problem.Duality;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.testing.RandomProblems;

/** A seeded random problem, written in one dialect with random changes that mean nothing in it. */
final class DialectWriter {
    enum Dialect {
        ALGEBRA("# "),
        COPIED("// "),
        LATEX("% "),
        CPLEX("\\ "),
        LP_SOLVE("// "),
        LINDO("! "),
        LINGO("! "),
        MPS("* "),
        SHEET("# ");

        private final String comment;

        Dialect(String comment) {
            this.comment = comment;
        }
    }

    private final Dialect dialect;
    private final Random random;
    private final Problem problem;
    private final StringBuilder text = new StringBuilder();

    DialectWriter(Dialect dialect, long seed) {
        this.dialect = dialect;
        random = new Random(seed);
        Problem general = RandomProblems.general(seed);
        List<Problem.Row> rows = new ArrayList<>();
        for (Problem.Row row : general.rows()) {
            if (!row.coefficients().entries().isEmpty()) {
                boolean isRange =
                        !row.limits().isPoint() && row.limits().lower().isPresent();
                rows.add(new Problem.Row(
                        row.name(),
                        row.coefficients(),
                        isRange ? Interval.atLeast(row.limits().lower().get()) : row.limits()));
            }
        }
        rows.add(new Problem.Row(
                "total",
                SparseVector.of(Collections.nCopies(general.variables().size(), Rational.ONE)),
                Interval.atMost(Rational.of(50))));
        Collections.shuffle(rows, random);
        problem = new Problem(general.sense(), "z", Rational.ZERO, general.variables(), rows);
        switch (dialect) {
            case ALGEBRA, COPIED, LATEX -> writeAlgebra();
            case CPLEX -> writeCplex();
            case LP_SOLVE -> writeLpSolve();
            case LINDO -> writeLindo();
            case LINGO -> writeLingo();
            case MPS -> writeMps();
            case SHEET -> writeSheet();
        }
    }

    Problem problem() {
        return problem;
    }

    String text() {
        return text.toString();
    }

    private void writeAlgebra() {
        boolean isLatex = dialect == Dialect.LATEX;
        String end = isLatex ? " \\\\" : any("", "", ",", ";");
        String bullet = dialect == Dialect.COPIED ? any("• ", "* ", "") : isLatex ? "& " : "";
        String unit = dialect == Dialect.COPIED ? any(" kg", " horas", "") : "";
        if (isLatex) {
            line(any("\\begin{align*}", "\\[\\begin{array}{rl}"));
            line(any("\\" + sense(), "\\text{" + sense() + "imize}") + " \\quad & " + objective() + end);
            text.append("\\text{s.t.} ");
        } else if (dialect == Dialect.COPIED) {
            line(anyCase(sense() + any("imizar", "imiser", "imiere")) + " Z = " + objective());
            line(anyCase(any("sujeto a:", "s.a.", "sous les contraintes", "u.d.N.", "soggetto a", "sujeito a")));
        } else {
            line(anyCase(sense() + any("", "imize")) + " " + any("", "z = ") + objective());
            line(anyCase(any("subject to", "s.t.", "such that", "")));
        }
        problem.rows().forEach(row -> line(bullet + row.name() + ": " + row(row) + unit + end));
        for (Problem.Variable variable : problem.variables()) {
            Interval bounds = variable.bounds();
            String name = name(variable);
            if (bounds.lower().isEmpty()) {
                line(bullet
                        + name
                        + (isLatex ? " \\text{ free}" : dialect == Dialect.COPIED ? " libre" : " free")
                        + end);
            }
            if (bounds.lower().isPresent() && (!bounds.equals(Interval.NON_NEGATIVE) || random.nextBoolean())) {
                line(bullet + name + relation(">=") + number(bounds.lower().get()) + end);
            }
            bounds.upper().ifPresent(upper -> line(bullet + name + relation("<=") + number(upper) + end));
        }
        line(isLatex ? any("\\end{align*}", "\\end{array}\\]") : anyCase(any("end", "")));
    }

    private void writeCplex() {
        line(anyCase(sense() + any("", "imize")));
        line("obj: " + objective());
        line(anyCase(any("Subject To", "st", "s.t.", "such that")));
        problem.rows().forEach(row -> line(row.name() + ": " + row(row).replace(" + ", any(" + ", "\n + "))));
        line(anyCase("Bounds"));
        forBounded((name, bounds) -> line(
                bounds.equals(Interval.FREE) && random.nextBoolean()
                        ? name + " " + anyCase("free")
                        : bounds.lower().map(this::number).orElse(any("-inf", "-1e30"))
                                + relation("<=")
                                + name
                                + relation("<=")
                                + bounds.upper().map(this::number).orElse(any("+infinity", "1e30"))));
        line(anyCase(any("End", "")));
    }

    private void writeLpSolve() {
        line(anyCase(sense()) + ": " + objective() + ";");
        problem.rows().forEach(row -> line(row.name() + ": " + row(row) + ";" + any("", " /* a note */")));
        forBounded((name, bounds) -> {
            line(name + relation(">=") + bounds.lower().map(this::number).orElse("-1e30") + ";");
            bounds.upper().ifPresent(upper -> line(name + relation("<=") + number(upper) + ";"));
        });
    }

    private void writeLindo() {
        line(any("TITLE A plan", ""));
        line(anyCase(sense()) + " " + objective());
        line(anyCase(any("ST", "SUBJECT TO", "S.T.")));
        problem.rows()
                .forEach(row ->
                        line(any(row.name() + ") ", "total".equals(row.name()) ? "" : row.name() + "+) ") + row(row)));
        line(anyCase("END"));
        forBounded((name, bounds) -> {
            line(anyCase(bounds.lower()
                    .map(lower -> "SLB " + name + " " + number(lower))
                    .orElse("FREE " + name)));
            bounds.upper().ifPresent(upper -> line(anyCase("SUB " + name + " " + number(upper))));
        });
    }

    private void writeLingo() {
        line(anyCase(any("MODEL:", "")));
        line(anyCase(sense()) + " = " + objective() + ";");
        problem.rows().forEach(row -> line(any("[" + row.name() + "] ", "") + row(row) + ";"));
        forBounded((name, bounds) -> line(anyCase(
                bounds.equals(Interval.FREE)
                        ? "@FREE(" + name + ");"
                        : "@BND(" + bounds.lower().map(this::number).orElse("-1e30") + ", " + name + ", "
                                + bounds.upper().map(this::number).orElse("1e30") + ");")));
        line(anyCase(any("END", "")));
    }

    /** The writer for other solvers always minimizes, so the costs are given to it with the sense left out. */
    private void writeMps() {
        if (problem.sense() == Sense.MAXIMIZE) {
            text.append(any("*SENSE:Maximize\n", "OBJSENSE\n MAX\n"));
        }
        SolverFormat.MPS
                .write(new Problem(Sense.MINIMIZE, "z", Rational.ZERO, problem.variables(), problem.rows()))
                .lines()
                .forEach(card -> text.append(card.replaceAll(" +", any(" ", "\t", "   ")))
                        .append(any("\n", "\n\n", "\n* a note\n")));
    }

    private void writeSheet() {
        String comma = any(",", ";", "\t");
        boolean hasTotals = random.nextBoolean();
        BiConsumer<String, Stream<String>> cells =
                (label, rest) -> line(label + comma + rest.collect(Collectors.joining(comma)));
        cells.accept(
                "",
                Stream.concat(
                        problem.variables().stream().map(Problem.Variable::name),
                        Stream.of(hasTotals ? any("Got", "Ist") : "")));
        cells.accept(anyCase(sense()), problem.variables().stream().map(variable -> number(variable.cost())));
        for (Problem.Row row : problem.rows()) {
            cells.accept(
                    any("", "# of ", "% ") + row.name(),
                    Stream.concat(
                            row.coefficients().toDense(problem.variables().size()).stream()
                                    .map(this::number),
                            Stream.of(hasTotals ? "0" : "", sign(row), number(Duality.rhs(row)))));
        }
        cells.accept(
                "lower",
                problem.variables().stream()
                        .map(variable ->
                                variable.bounds().lower().map(this::number).orElse("-inf")));
        cells.accept(
                "upper",
                problem.variables().stream()
                        .map(variable ->
                                variable.bounds().upper().map(this::number).orElse("")));
    }

    private void forBounded(BiConsumer<String, Interval> action) {
        problem.variables().stream()
                .filter(variable -> !variable.bounds().equals(Interval.NON_NEGATIVE))
                .forEach(variable -> action.accept(name(variable), variable.bounds()));
    }

    private String sense() {
        return problem.sense() == Sense.MAXIMIZE ? "max" : "min";
    }

    private String objective() {
        return sum(problem.variables().stream().map(Problem.Variable::cost).toList(), true);
    }

    private String row(Problem.Row row) {
        return sum(row.coefficients().toDense(problem.variables().size()), false)
                + relation(sign(row))
                + number(Duality.rhs(row));
    }

    private static String sign(Problem.Row row) {
        return row.limits().isPoint() ? "=" : row.limits().upper().isPresent() ? "<=" : ">=";
    }

    private String sum(List<Rational> coefficients, boolean keepsZeros) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, coefficients.size()).boxed().toList());
        Collections.shuffle(order, random);
        StringBuilder sum = new StringBuilder();
        for (int j : order) {
            Rational value = coefficients.get(j);
            if (keepsZeros || !value.isZero()) {
                String blank = sum.isEmpty() ? "" : any(" ", " ", "");
                sum.append(blank)
                        .append(value.signum() < 0 ? "-" : sum.isEmpty() ? "" : "+")
                        .append(blank);
                sum.append(
                        value.abs().equals(Rational.ONE)
                                ? ""
                                : number(value.abs()) + (dialect == Dialect.LINGO ? "*" : any(" ", "")));
                sum.append(name(problem.variables().get(j)));
            }
        }
        return sum.toString();
    }

    private String name(Problem.Variable variable) {
        return switch (dialect) {
            case ALGEBRA, LINDO, LINGO -> anyCase(variable.name());
            case LATEX -> variable.name().replaceFirst("([0-9])", any("_$1", "_{$1}"));
            default -> variable.name();
        };
    }

    private String number(Rational value) {
        if (dialect == Dialect.LATEX && !value.isWhole()) {
            return (value.signum() < 0 ? "-" : "") + "\\frac{" + value.abs().numerator() + "}{"
                    + value.abs().denominator() + "}";
        }
        return PortableProblem.number(value);
    }

    private String relation(String sign) {
        String spelling = switch (dialect) {
            case LATEX -> sign.replace("<=", any("\\le ", "&\\leq ")).replace(">=", any("\\ge ", "&\\geq "));
            case COPIED -> sign.replace("<=", "≤").replace(">=", "≥");
            case LINDO, LINGO -> any(sign, sign.substring(0, 1));
            default -> sign;
        };
        return any(" ", "  ", "") + spelling + any(" ", "");
    }

    private void line(String line) {
        if (random.nextInt(6) == 0) {
            text.append(dialect.comment).append("a note").append(dialect == Dialect.LINGO ? ";\n" : "\n");
        }
        text.append(dialect == Dialect.SHEET ? "" : any("", " ", "\t"))
                .append(line)
                .append(any("\n", "\n", "\r\n", " \n\n"));
    }

    private String anyCase(String words) {
        return any(words, words.toLowerCase(Locale.ROOT), words.toUpperCase(Locale.ROOT));
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
