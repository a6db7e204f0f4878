package org.pivotlab.io.mathprog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pivotlab.io.evaluation.Budget;
import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.math.Rational;

/** Parses expressions by the manual's hierarchy of operations: one method for each level, the loosest first. */
final class Grammar {
    private static final int MOST_NESTED = 100;
    private static final int EXPRESSION_BYTES = 170;

    private final MathProgScanner scanner;
    private final Scope scope;
    private final Budget budget;
    private final PrimaryParser primaries;
    private final IndexingParser indexings;
    private int depth;

    /** @param onChance is told of each call of a random or clock function, as it is evaluated */
    Grammar(MathProgScanner scanner, Scope scope, Budget budget, Consumer<Lexeme> onChance) {
        this.scanner = scanner;
        this.scope = scope;
        this.budget = budget;
        indexings = new IndexingParser(scanner, scope, this);
        primaries = new PrimaryParser(scanner, scope, this, onChance);
    }

    IndexingParser indexings() {
        return indexings;
    }

    PrimaryParser primaries() {
        return primaries;
    }

    Budget budget() {
        return budget;
    }

    /** An expression that starts at a lexeme and ends at the one last taken. */
    Expression since(Lexeme first, int dimension, Supplier<Operand> rule) {
        budget.holdBytes(EXPRESSION_BYTES);
        return new Expression(scanner.since(first), dimension, 1, budget, rule);
    }

    /** Parses a part that lies one level further in. */
    <T> T inner(Supplier<T> parsing) {
        if (++depth > MOST_NESTED) {
            throw scanner.peek().fault("This is nested past the limit of " + MOST_NESTED + " levels.");
        }
        T parsed = parsing.get();
        depth--;
        return parsed;
    }

    List<Expression> listOf(Supplier<Expression> item) {
        List<Expression> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (scanner.accept(","));
        return List.copyOf(items);
    }

    Expression logical() {
        return chain(this::conjunction, "or", "||");
    }

    Expression conjunction() {
        return chain(this::negation, "and", "&&");
    }

    private Expression negation() {
        Lexeme first = scanner.peek();
        return scanner.accept("not", "!") ? negated(first, inner(this::negation)) : relation();
    }

    private Expression relation() {
        Lexeme first = scanner.peek();
        Expression left = setLevel();
        boolean isNegated =
                scanner.sees("not", "!") && scanner.after(scanner.peek()).is("in", "within");
        if (isNegated) {
            scanner.next();
        }
        if (scanner.sees("in", "within")) {
            String operator = scanner.next().text();
            Expression right = set();
            if (operator.equals("within")) {
                left.asSet().dimensionWith(right);
            }
            Expression test = binary(first, 0, operator, left, right);
            return isNegated ? negated(first, test) : test;
        }
        return seesRelation() ? comparison(first, left) : left;
    }

    /** AMPL also has 1 ≤ i ≤ n. */
    private Expression comparison(Lexeme first, Expression left) {
        String relation = scanner.next().text();
        Expression right = setLevel();
        Expression test = binary(first, 0, relation, left, right);
        boolean goesOn = relation.matches("[<>]=?") && scanner.sees(relation.charAt(0) + "=", relation.substring(0, 1));
        return goesOn
                ? binary(first, 0, "and", test, binary(first, 0, scanner.next().text(), right, setLevel()))
                : test;
    }

    boolean seesRelation() {
        return Operators.RELATIONS.stream().anyMatch(scanner::sees);
    }

    Expression set() {
        return scope.watching(this::setLevel).remembered().asSet();
    }

    /** Anything but a condition. */
    Expression setLevel() {
        return chain(this::intersection, "union", "diff", "symdiff");
    }

    Expression intersection() {
        return chain(this::product, "inter");
    }

    Expression product() {
        return chain(this::range, "cross");
    }

    private Expression range() {
        Lexeme first = scanner.peek();
        Expression from = concatenation();
        if (!scanner.accept("..")) {
            return from;
        }
        Expression to = concatenation();
        Expression step = scanner.accept("by") ? concatenation() : since(first, 0, () -> Element.of(Rational.ONE));
        return since(
                first,
                1,
                () -> TupleSet.Progression.of(
                        ModelArithmetic.decimal(from.number()),
                        ModelArithmetic.decimal(to.number()),
                        ModelArithmetic.decimal(step.number())));
    }

    /** A number, a symbol or a linear expression. */
    Expression concatenation() {
        return chain(this::sum, "&");
    }

    /** A long sum is one expression, since as a chain it would be copied at each term. */
    private Expression sum() {
        Lexeme first = scanner.peek();
        Expression term = term();
        if (!scanner.sees("+", "-", "less")) {
            return term;
        }
        List<String> signs = new ArrayList<>(List.of("+"));
        List<Expression> terms = new ArrayList<>(List.of(term));
        while (scanner.sees("+", "-", "less")) {
            signs.add(scanner.next().text().intern());
            terms.add(term());
        }
        return since(first, 0, () -> Operators.sum(signs, terms));
    }

    Expression term() {
        return chain(this::signed, "*", "/", "div", "mod");
    }

    private Expression signed() {
        Lexeme first = scanner.peek();
        if (scanner.accept("+", "-")) {
            List<String> sign = List.of(first.text());
            List<Expression> operand = List.of(inner(this::signed));
            return since(first, 0, () -> Operators.sum(sign, operand));
        }
        Expression base = primaries.primary();
        return scanner.sees("^", "**") ? binary(first, 0, scanner.next().text(), base, inner(this::signed)) : base;
    }

    /** Operands joined from left to right. */
    private Expression chain(Supplier<Expression> operand, String... operators) {
        Lexeme first = scanner.peek();
        Expression left = operand.get();
        while (scanner.sees(operators)) {
            String operator = scanner.next().text().intern();
            Expression right = operand.get();
            int dimension = switch (operator) {
                case "cross" ->
                    Math.abs(left.asSet().dimension()) + Math.abs(right.asSet().dimension());
                case "union", "diff", "symdiff", "inter" -> left.asSet().dimensionWith(right.asSet());
                default -> 0;
            };
            left = binary(first, dimension, operator, left, right);
        }
        return left;
    }

    private Expression binary(Lexeme first, int dimension, String operator, Expression left, Expression right) {
        return since(first, dimension, () -> Operators.binary(operator, left, right));
    }

    private Expression negated(Lexeme first, Expression condition) {
        return since(first, 0, () -> Element.of(!condition.truth()));
    }
}
