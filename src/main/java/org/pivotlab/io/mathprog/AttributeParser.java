package org.pivotlab.io.mathprog;

import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.math.Rational;

/** Parses the attributes of {@code set}, {@code param} and {@code var} statements, through the semicolon. */
final class AttributeParser {
    private final MathProgScanner scanner;
    private final Scope scope;
    private final Grammar grammar;

    AttributeParser(MathProgScanner scanner, Scope scope, Grammar grammar) {
        this.scanner = scanner;
        this.scope = scope;
        this.grammar = grammar;
    }

    void parse(ModelObject object) {
        scope.declare(object);
        do {
            scanner.accept(",");
        } while (attribute(object));
        scanner.expectSemicolon();
    }

    /** Takes one attribute, and says whether there was one. */
    private boolean attribute(ModelObject object) {
        if (object instanceof ModelSet set) {
            return ofSet(set);
        }
        return object instanceof ModelParameter parameter ? ofParameter(parameter) : ofVariable((ModelVariable) object);
    }

    private boolean ofSet(ModelSet set) {
        if (scanner.accept("dimen")) {
            Lexeme number = scanner.next();
            if (!number.text().matches("[1-9][0-9]?")) {
                throw number.insteadOf("a dimension");
            }
            set.setDimension(
                    IndexingParser.checkedDimension(Integer.parseInt(number.text()), number.place()), number.place());
        } else if (scanner.accept("within", "in")) {
            set.restrictTo(grammar.set());
        } else if (scanner.sees(":=", "=", "default")) {
            boolean isDefault = scanner.next().is("default");
            set.define(grammar.setLevel(), isDefault);
        } else if (scanner.sees("ordered", "circular")) {
            if (scanner.next().is("circular")) {
                set.makeCircular();
            }
            if (scanner.sees("by")) {
                throw scanner.peek().fault("“ordered by” is not supported. List the members in their order.");
            }
        } else {
            return false;
        }
        return true;
    }

    private boolean ofParameter(ModelParameter parameter) {
        Lexeme word = scanner.peek();
        if (scanner.accept("symbolic")) {
            parameter.makeSymbolic();
        } else if (scanner.accept("integer")) {
            parameter.require(
                    word.text(),
                    value -> ModelArithmetic.decimal(value.number()).isWhole());
        } else if (scanner.accept("binary", "logical")) {
            parameter.require(
                    word.text(),
                    value -> value.number().isZero() || ModelArithmetic.compare(value.number(), Rational.ONE) == 0);
        } else if (scanner.accept(":=")) {
            parameter.compute(grammar.concatenation());
        } else if (scanner.accept("default")) {
            Scope.Parsed value = scope.watching(grammar::concatenation);
            parameter.setDefault(value.expression(), value.isInvariant());
        } else if (scanner.accept("in")) {
            Expression allowed = grammar.set();
            parameter.require(
                    scanner.excerpt(scanner.since(word)), value -> allowed.set().contains(Tuple.of(value)));
        } else if (grammar.seesRelation()) {
            scanner.next();
            Expression other = grammar.concatenation();
            if (word.is("=")) {
                parameter.equate(other, scanner.excerpt(scanner.since(word)));
            } else {
                parameter.require(
                        scanner.excerpt(scanner.since(word)),
                        value -> Operators.holds(word.text(), value, other.element()));
            }
        } else {
            return false;
        }
        return true;
    }

    private boolean ofVariable(ModelVariable variable) {
        Lexeme word = scanner.peek();
        if (scanner.accept("integer", "binary")) {
            variable.makeInteger(word.is("binary"));
        } else if (scanner.accept(">=", "<=", "=", "==")) {
            variable.bound(word, grammar.concatenation());
        } else if (scanner.accept(":=", "default")) {
            // AMPL's starting value, which is no part of the problem.
            grammar.concatenation();
        } else if (word.is("<", ">")) {
            throw word.fault("A bound cannot be strict. Write " + word.text() + "=.");
        } else if (word.is("in", "coeff", "obj", "cover")) {
            throw word.fault(
                    "AMPL’s “" + word.text() + "” on a variable is not supported. State it by bounds and constraints.");
        } else {
            return false;
        }
        return true;
    }
}
