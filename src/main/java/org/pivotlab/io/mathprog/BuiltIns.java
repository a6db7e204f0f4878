package org.pivotlab.io.mathprog;

import static java.util.Map.entry;

import java.math.RoundingMode;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pivotlab.io.evaluation.ModelArithmetic;
import org.pivotlab.io.parsing.Uncomputable;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;

/** The built-in functions of MathProg. */
final class BuiltIns {
    /** A function of so many arguments, at least and at most. */
    record BuiltIn(int least, int most, Function<Call, Operand> rule) {}

    /** A reference to a function. */
    record Call(String name, List<Expression> arguments) {
        Scalar number(int k) {
            return arguments.get(k).numberFor(name + " of");
        }

        double real(int k) {
            return number(k).toDouble();
        }

        String text(int k) {
            return arguments.get(k).element().text();
        }

        int count() {
            return arguments.size();
        }

        /** An optional whole number. */
        int wholeOr(int k, int otherwise) {
            return k < count() ? ModelArithmetic.whole(number(k)) : otherwise;
        }
    }

    private static final Comparator<Scalar> BY_SIZE = ModelArithmetic::compare;

    static final Map<String, BuiltIn> FIXED = Map.ofEntries(
            entry("abs", unary(Scalar::abs)),
            entry("ceil", unary(x -> ModelArithmetic.rounded(x, 0, RoundingMode.CEILING))),
            entry("floor", unary(x -> ModelArithmetic.rounded(x, 0, RoundingMode.FLOOR))),
            entry("sqrt", unary(ModelArithmetic::squareRoot)),
            entry("exp", floating(Math::exp)),
            entry("log", floating(Math::log)),
            entry("log10", floating(Math::log10)),
            entry("sin", floating(Math::sin)),
            entry("cos", floating(Math::cos)),
            entry("tan", floating(Math::tan)),
            entry("asin", floating(Math::asin)),
            entry("acos", floating(Math::acos)),
            entry("atan", numeric(1, 2, BuiltIns::arcTangent)),
            entry("atan2", numeric(2, 2, BuiltIns::arcTangent)),
            entry("round", numeric(1, 2, BuiltIns::round)),
            entry(
                    "trunc",
                    numeric(
                            1,
                            2,
                            call -> ModelArithmetic.rounded(call.number(0), call.wholeOr(1, 0), RoundingMode.DOWN))),
            entry("min", numeric(1, Integer.MAX_VALUE, call -> greatest(call, BY_SIZE.reversed()))),
            entry("max", numeric(1, Integer.MAX_VALUE, call -> greatest(call, BY_SIZE))),
            entry(
                    "card",
                    numeric(
                            1,
                            1,
                            call -> Rational.of(call.arguments().get(0).set().size()))),
            entry("length", numeric(1, 1, call -> Rational.of(call.text(0).length()))),
            entry("substr", new BuiltIn(2, 3, BuiltIns::substring)),
            entry("str2time", numeric(2, 2, call -> Rational.of(CalendarTime.parse(call.text(0), call.text(1))))),
            entry("time2str", new BuiltIn(2, 2, call -> Element.of(CalendarTime.format(call.real(0), call.text(1))))));

    private BuiltIns() {}

    /** The functions whose value the text does not determine. */
    static Map<String, BuiltIn> changing(RandomNumbers random) {
        return Map.of(
                "gmtime", numeric(0, 0, call -> Rational.of(Instant.now().getEpochSecond())),
                "Irand224", numeric(0, 0, call -> Rational.of(random.below224())),
                "Uniform01", numeric(0, 0, call -> ModelArithmetic.floating(random.uniform())),
                "Uniform", numeric(2, 2, call -> ModelArithmetic.floating(random.uniform(call.real(0), call.real(1)))),
                "Normal01", numeric(0, 0, call -> ModelArithmetic.floating(random.normal())),
                "Normal",
                        numeric(2, 2, call -> ModelArithmetic.floating(call.real(0) + call.real(1) * random.normal())));
    }

    private static BuiltIn numeric(int least, int most, Function<Call, Scalar> rule) {
        return new BuiltIn(least, most, call -> Element.of(rule.apply(call)));
    }

    private static BuiltIn unary(UnaryOperator<Scalar> rule) {
        return numeric(1, 1, call -> rule.apply(call.number(0)));
    }

    private static BuiltIn floating(DoubleUnaryOperator rule) {
        return numeric(1, 1, call -> {
            Scalar argument = call.number(0);
            double result = rule.applyAsDouble(argument.toDouble());
            if (!Double.isFinite(result)) {
                throw new Uncomputable(call.name() + "(" + ModelArithmetic.shown(argument) + ") has no finite value.");
            }
            return ModelArithmetic.floating(result);
        });
    }

    private static Scalar arcTangent(Call call) {
        return ModelArithmetic.floating(
                call.count() == 1 ? Math.atan(call.real(0)) : Math.atan2(call.real(0), call.real(1)));
    }

    /** A half goes up, also below zero. */
    private static Scalar round(Call call) {
        Scalar value = call.number(0);
        return ModelArithmetic.rounded(
                value, call.wholeOr(1, 0), value.signum() < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP);
    }

    private static Scalar greatest(Call call, Comparator<Scalar> order) {
        return call.arguments().stream()
                .map(argument -> argument.numberFor(call.name() + " of"))
                .max(order)
                .orElseThrow();
    }

    private static Element substring(Call call) {
        String whole = call.text(0);
        int start = ModelArithmetic.whole(call.number(1)) - 1;
        int end = start + call.wholeOr(2, whole.length() - start);
        if (start < 0 || end < start || end > whole.length()) {
            throw new Uncomputable("This part does not lie within “" + whole + "”.");
        }
        return Element.of(whole.substring(start, end));
    }
}
