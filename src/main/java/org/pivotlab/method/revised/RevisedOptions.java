package org.pivotlab.method.revised;

import static org.pivotlab.method.shared.OptionNumbers.AUTO;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Divisors;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Option;
import org.pivotlab.method.Settings;
import org.pivotlab.method.shared.OptionNumbers;

/** The options of the revised simplex method. */
final class RevisedOptions {
    private static final String NONE = "none";
    private static final String NEVER = "never";
    private static final String FORMULA = "formula";
    private static final String SCHEDULE = "schedule";
    private static final int MOST_ITERATIONS = 1_000_000;
    private static final Rational LARGEST_COST = Rational.of(1_000_000_000_000L);

    private static final Rational FINEST_ODDS = Rational.of(100_000_000);

    private enum Rule {
        DANTZIG,
        BLAND
    }

    private static final Option<Rule> RULE =
            Option.choice("rule", "Rule", "How the entering and leaving variables are chosen.", Rule.class);
    private static final Option<String> REINVERT = Option.typed(
            "reinvert",
            "Reinvert",
            "auto (when the etas have cost as much as the last inversion), never, a number of iterations, or from the costs: formula or schedule.",
            AUTO,
            RevisedOptions::policyName);
    private static final Option<Optional<Costs>> COSTS = Option.typed(
            "costs",
            "α β γ",
            "α, β and γ, such as 36,2,1/4: the run then opens with the reinversion policy for them.",
            NONE,
            RevisedOptions::costs);
    private static final Option<Integer> LENGTH = Option.typed(
            "length",
            "Known length",
            "The number of iterations that the formula assumes.",
            "60",
            text -> OptionNumbers.count(text, 1, Schedule.LONGEST));
    private static final Option<SortedMap<Integer, Long>> LENGTHS = Option.typed(
            "lengths",
            "Unknown length",
            "The least and the most iterations, all equally likely; or lengths with their odds, such as “20: 3, 60..70: 1”.",
            "30,90",
            RevisedOptions::lengths);
    private static final Option<Integer> ITERATIONS = Option.typed(
            "iterations",
            "Most iterations",
            "The run stops with no verdict after this many.",
            "100000",
            text -> OptionNumbers.count(text, 1, MOST_ITERATIONS));

    static final List<Option<?>> ALL = List.of(RULE, REINVERT, COSTS, LENGTH, LENGTHS, ITERATIONS);

    private RevisedOptions() {}

    /** Nothing if the policy needs costs and none are given. */
    static Optional<RevisedProgress.Plan> plan(Settings settings) {
        Optional<Study> study = study(settings);
        Optional<ReinversionPolicy> policy = switch (settings.get(REINVERT)) {
            case AUTO -> Optional.of(new ReinversionPolicy.Measured());
            case NEVER -> Optional.of(new ReinversionPolicy.After(Set.of()));
            case FORMULA -> study.map(given -> byFormula(given.costs()));
            case SCHEDULE ->
                study.map(given ->
                        new ReinversionPolicy.After(Set.copyOf(given.schedule().after())));
            default -> Optional.of(new ReinversionPolicy.Every(Integer.parseInt(settings.get(REINVERT))));
        };
        return policy.map(chosen -> new RevisedProgress.Plan(
                settings.get(RULE) == Rule.BLAND, chosen, study.isPresent(), settings.get(ITERATIONS)));
    }

    static Optional<Study> study(Settings settings) {
        SortedMap<Integer, Long> lengths = settings.get(LENGTHS);
        List<Long> odds = IntStream.rangeClosed(lengths.firstKey(), lengths.lastKey())
                .mapToObj(length -> lengths.getOrDefault(length, 0L))
                .toList();
        return settings.get(COSTS)
                .map(costs -> new Study(
                        costs,
                        settings.get(LENGTH),
                        lengths.firstKey(),
                        lengths.lastKey(),
                        Set.copyOf(odds).size() == 1 ? List.of() : odds));
    }

    static Settings following(Settings settings, Study study, boolean isLengthKnown) {
        String costs = Stream.of(
                        study.costs().alpha(),
                        study.costs().beta(),
                        study.costs().gamma())
                .map(cost -> cost.min(LARGEST_COST).toString())
                .collect(Collectors.joining(","));
        return settings.with(COSTS.key(), costs)
                .with(LENGTH.key(), String.valueOf(study.length()))
                .with(
                        LENGTHS.key(),
                        study.odds().isEmpty()
                                ? study.shortest() + "," + study.longest()
                                : settings.get(LENGTHS).entrySet().stream()
                                        .map(odds -> odds.getKey() + ":" + odds.getValue())
                                        .collect(Collectors.joining(",")))
                .with(REINVERT.key(), isLengthKnown ? FORMULA : SCHEDULE);
    }

    private static ReinversionPolicy byFormula(Costs costs) {
        return costs.bestInterval()
                .<ReinversionPolicy>map(
                        interval -> new ReinversionPolicy.Every((int) Math.max(1, Math.rint(interval.toDouble()))))
                .orElse(new ReinversionPolicy.After(Set.of()));
    }

    private static String policyName(String text) {
        if (!List.of(AUTO, NEVER, FORMULA, SCHEDULE).contains(text) && !text.matches("[1-9][0-9]{0,8}")) {
            throw new IllegalArgumentException(
                    "It must be auto, never, formula, schedule or a number of iterations, not “" + text + "”.");
        }
        return text;
    }

    private static Optional<Costs> costs(String text) {
        if (text.equals(NONE)) {
            return Optional.empty();
        }
        List<Rational> numbers = numbers(text, 3, "36,2,1/4");
        if (numbers.stream().anyMatch(number -> number.isGreaterThan(LARGEST_COST))) {
            throw new IllegalArgumentException("None of α, β and γ can be above " + LARGEST_COST + ".");
        }
        return Optional.of(new Costs(numbers.get(0), numbers.get(1), numbers.get(2)));
    }

    /** Odds are brought to whole numbers, of eight digits at most. */
    private static SortedMap<Integer, Long> lengths(String text) {
        SortedMap<Integer, Rational> odds = new TreeMap<>();
        for (String term : text.contains(":") ? text.split("[,;]", -1) : new String[] {text + ":1"}) {
            String[] sides = term.split(":", -1);
            if (sides.length != 2) {
                throw new IllegalArgumentException(
                        "“" + term.strip() + "” is not a length with its odds, such as “60: 2” or “30..40: 1”.");
            }
            List<Integer> ends = range(
                    !text.contains(":") || sides[0].contains("..")
                            ? sides[0].replace("..", ",")
                            : sides[0] + "," + sides[0]);
            Rational chance = OptionNumbers.positive(sides[1].strip());
            IntStream.rangeClosed(ends.get(0), ends.get(1))
                    .forEach(length -> odds.merge(length, chance, Rational::plus));
        }
        Rational whole = Rational.of(
                odds.values().stream().map(Rational::denominator).reduce(BigInteger.ONE, Divisors::lcm),
                BigInteger.ONE);
        Rational scale = whole.min(FINEST_ODDS.dividedBy(Collections.max(odds.values())));
        SortedMap<Integer, Long> scaled = new TreeMap<>();
        odds.forEach((length, chance) ->
                scaled.put(length, Math.max(1, Math.round(chance.times(scale).toDouble()))));
        return scaled;
    }

    private static List<Integer> range(String text) {
        return numbers(text, 2, "30,90").stream()
                .map(end -> OptionNumbers.count(end.toString(), 1, Schedule.LONGEST))
                .sorted()
                .toList();
    }

    private static List<Rational> numbers(String text, int count, String example) {
        List<Rational> numbers = OptionNumbers.numbers(text);
        if (numbers.size() != count) {
            throw new IllegalArgumentException("Give " + count + " numbers, such as " + example + ".");
        }
        return numbers;
    }
}
