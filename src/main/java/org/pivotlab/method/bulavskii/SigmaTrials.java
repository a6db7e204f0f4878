package org.pivotlab.method.bulavskii;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.iteration.Figure;
import org.pivotlab.method.iteration.Figure.Axis;
import org.pivotlab.method.iteration.Figure.Curve;
import org.pivotlab.method.iteration.Figure.Point;
import org.pivotlab.method.iteration.Iterates;

/** The sweeps run from one start for each of several σ. */
final class SigmaTrials {
    private static final int MOST_LEVELS = 6;
    private static final Axis SIGMA = new Axis("σ", Figure.Scale.LOG);

    private final Inequalities form;
    private final BulavskiiNames names;
    private final NavigableMap<Rational, SweepPreview> trials = new TreeMap<>();
    private final Function<Rational, SweepPreview> trial;
    private final Optional<Rational> threshold;

    SigmaTrials(Inequalities form, List<Rational> sigmas, List<Scalar> start, double tolerance) {
        this.form = form;
        names = new BulavskiiNames(form);
        trial = sigma -> SweepPreview.of(new ProblemTwo(form, sigma), start, tolerance);
        sigmas.forEach(sigma -> trials.computeIfAbsent(sigma, trial));
        threshold = findThreshold(tolerance);
        threshold
                .filter(sigma -> sigma.isLessThan(trials.lastKey()))
                .ifPresent(sigma -> trials.computeIfAbsent(sigma, trial));
    }

    /** The answer, its objective and the sweeps that it took, each against σ. */
    List<Figure.Plot> figures(Rational current) {
        List<Figure.Landmark> marks = threshold.map(sigma -> new Figure.Landmark("σ₀", sigma.toDouble(), true)).stream()
                .toList();
        Map<Rational, SweepPreview> here =
                Map.of(current, trials.containsKey(current) ? trials.get(current) : trial.apply(current));
        List<Integer> used = form.allColumns().stream()
                .filter(j -> trials.values().stream()
                        .anyMatch(each -> !each.h().get(j).isZero()))
                .limit(MOST_LEVELS)
                .toList();
        List<Curve> levels = new ArrayList<>();
        for (int j : used) {
            levels.addAll(curves(
                    names.columnName(j).printed(),
                    used.indexOf(j),
                    here,
                    each -> answered(each, each.h().get(j))));
        }
        List<Curve> cost = curves("", 0, here, each -> answered(each, form.objective(each.h())));
        List<Curve> sweeps = curves("", 0, here, each -> each.settled() ? each.sweeps() : Double.NaN);
        return List.of(
                new Figure.Plot(SIGMA, new Axis("problem II's h", Figure.Scale.LINEAR), levels, marks, caption()),
                new Figure.Plot(SIGMA, new Axis("its objective", Figure.Scale.LINEAR), cost, marks, Phrase.empty()),
                new Figure.Plot(SIGMA, new Axis("sweeps needed", Figure.Scale.LINEAR), sweeps, marks, Phrase.empty()));
    }

    private static double answered(SweepPreview trial, Scalar value) {
        return trial.hasAnswer() ? value.toDouble() : Double.NaN;
    }

    private Phrase caption() {
        if (trials.values().stream().noneMatch(SweepPreview::hasAnswer)) {
            return Phrase.of("The sweeps did not settle for any σ that was tried.");
        }
        return threshold
                .map(sigma -> Phrase.of(
                        "The rings are at the first σ. Up to σ₀ = {} the answer is optimal, and a very small σ is slow.",
                        Iterates.brief(sigma)))
                .orElse(Phrase.of("A smaller σ never gives a worse objective, but a very small one is slow."));
    }

    /** A quantity over all the trials in which it is a number, and a ring where the run is. */
    private List<Curve> curves(
            String name, int family, Map<Rational, SweepPreview> here, ToDoubleFunction<SweepPreview> value) {
        return List.of(
                new Curve(name, Figure.Style.TRACK, family, points(trials, value)),
                new Curve("", Figure.Style.HERE, family, points(here, value)));
    }

    private static List<Point> points(Map<Rational, SweepPreview> trials, ToDoubleFunction<SweepPreview> value) {
        return trials.entrySet().stream()
                .map(trial -> new Point(trial.getKey().toDouble(), value.applyAsDouble(trial.getValue())))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
    }

    private Optional<Rational> findThreshold(double tolerance) {
        for (Map.Entry<Rational, SweepPreview> trial : trials.descendingMap().entrySet()) {
            ProblemTwo perturbed = new ProblemTwo(form, trial.getKey());
            ExactFinish finish = new ExactFinish(perturbed, trial.getValue().last());
            Optional<ExactFinish.Pair> optimum = trial.getValue()
                    .exact()
                    .flatMap(answer -> finish.optimum()
                            .filter(pair -> form.cost(pair.h()).equals(form.cost(answer.h())))
                            .or(() -> finish.priced(answer.h())));
            if (optimum.isPresent()) {
                return Threshold.of(perturbed, trial.getValue(), optimum.get(), tolerance);
            }
        }
        return Optional.empty();
    }
}
