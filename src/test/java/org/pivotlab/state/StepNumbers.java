package org.pivotlab.state;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.Step;
import org.pivotlab.problem.Outcome;
import org.pivotlab.problem.Verdict;

/** The numbers at the cursor, at each note and at the end of the run, one named value on each line. */
final class StepNumbers {
    private StepNumbers() {}

    static List<String> of(SolverState state) {
        List<String> lines = new ArrayList<>();
        lines.addAll(of("cursor at " + state.frame().index(), state.frame().step()));
        state.navigator().history().all().stream()
                .filter(moment -> !moment.note.isEmpty() || moment.script.cue().isPresent())
                .forEach(moment -> lines.addAll(of("note at " + moment.depth, moment.step())));
        if (state.frame().step().last().outcome().orElseThrow() instanceof Outcome.Proved proved
                && proved.verdict() instanceof Verdict.Optimal optimal) {
            lines.add("optimum " + optimal.objective() + " at " + optimal.primal());
        }
        return lines.stream().distinct().sorted().toList();
    }

    private static List<String> of(String place, Step step) {
        List<String> values =
                new ArrayList<>(List.of("recommends " + step.moves().stream().findFirst()));
        step.objective().ifPresent(objective -> values.add("objective " + written(objective)));
        step.journey()
                .ifPresent(journey ->
                        values.add("point " + written(journey.path().last().point())));
        step.quantities().forEach((name, numbers) -> values.add(name + " " + written(numbers)));
        step.iterates()
                .forEach((name, numbers) ->
                        values.add("iterate " + name + " " + written(List.copyOf(new TreeMap<>(numbers).values()))));
        return values.stream()
                .map(value -> place + ", " + step.kind() + ": " + value)
                .toList();
    }

    private static String written(List<? extends Scalar> numbers) {
        return numbers.stream().map(StepNumbers::written).collect(Collectors.joining(" ", "[", "]"));
    }

    /** The last digits of a floating-point number may change with the order of a sum. */
    private static String written(Scalar number) {
        return number instanceof Real real ? String.valueOf((float) real.value()) : number.toString();
    }
}
