package org.pivotlab.method.interior;

import java.util.List;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.interior.InteriorAlgorithm.Aimed;
import org.pivotlab.method.interior.InteriorAlgorithm.Ended;
import org.pivotlab.method.interior.InteriorAlgorithm.Identified;
import org.pivotlab.method.interior.InteriorAlgorithm.Moved;
import org.pivotlab.method.interior.InteriorAlgorithm.Progress;
import org.pivotlab.method.interior.InteriorAlgorithm.Rounded;
import org.pivotlab.method.interior.InteriorAlgorithm.Started;
import org.pivotlab.method.interior.InteriorAlgorithm.State;
import org.pivotlab.method.shared.Narration;
import org.pivotlab.method.shared.Phase;
import org.pivotlab.method.shared.ShownNumbers;
import org.pivotlab.problem.Verdict;

/** The states of {@link InteriorAlgorithm}, in words. */
final class InteriorNarration {
    private static final String START = "Start at any x > 0. The rows need not hold yet.";
    private static final String AIM = "Solve the normal equations ADAᵀ for a direction.";
    private static final String MOVE = "Step by α, short of the boundary. Far from the limit, go to 2.";
    private static final String FACE = "Read from the iterates which variables tend to 0.";
    private static final String ROUND = "Round to that face exactly. If a sign is wrong, go to 2.";
    private static final String END = "Stop: optimal, infeasible or unbounded.";

    static final List<String> LISTING = List.of(START, AIM, MOVE, FACE, ROUND, END);
    static final String NO_PROOF =
            "The iterations have ended, and no iterate rounded to an exact proof. Try the other variant, or another method.";

    private final InteriorStep step;
    private final Progress progress;
    private final InteriorForm form;

    InteriorNarration(InteriorStep step) {
        this.step = step;
        progress = step.progress;
        form = step.form;
    }

    Narration narration() {
        State state = step.state;
        if (state instanceof Started) {
            return Narration.of(
                            START,
                            form.hasCosts ? "start" : "restart",
                            form.hasCosts ? "The start" : "Seeking a feasible point")
                    .explained(this::started);
        } else if (state instanceof Aimed aimed) {
            return Narration.of(AIM, "direction", Narration.titled(Phase.TWO, progress.iterations() + 1, "direction"))
                    .explained(() -> aimed(aimed.move()));
        } else if (state instanceof Moved moved) {
            return Narration.of(MOVE, "move", Narration.titled(Phase.TWO, progress.iterations(), "step"))
                    .values(() -> Phrase.of(
                            "α = {}", InteriorTables.brief(moved.move().length())))
                    .explained(() -> moved(moved.move()));
        } else if (state instanceof Identified) {
            return Narration.of(FACE, "face", "The limiting face").explained(this::identified);
        } else if (state instanceof Rounded rounded) {
            return Narration.of(ROUND, "round", "Rounding to the face").explained(() -> rounded(rounded));
        }
        return Narration.ofVerdict(END, step.outcome())
                .explained(() -> state instanceof Ended ended ? ended(ended.verdict()) : Explanation.of(NO_PROOF));
    }

    private Explanation started() {
        if (!form.hasCosts) {
            return Explanation.of(
                    "A ray proves nothing unless some point is feasible. So the method runs once more with all costs 0, to find one or to show that there is none.");
        }
        Explanation text = Explanation.of(
                "This method keeps every variable and slack positive. The start need not meet the rows.");
        return step.isAffine()
                ? text.then("Each step heads for the best point of an ellipsoid that fits inside the region.")
                : text.then(
                                "At an optimum each variable x or its reduced cost s is 0. On the central path all products xs equal one number μ, and the method follows it as μ falls to 0.")
                        .remark(
                                "The embedding",
                                "Two more variables ride along: τ scales the point, and κ is slack in the gap. The table shows x/τ and s/τ, so its products lie near μ/τ². If τ tends to 0 and κ does not, there is no optimum.");
    }

    private Explanation aimed(InteriorMove move) {
        if (move.seeksFeasibility()) {
            return Explanation.of(
                            "The rows do not hold yet. Of all the moves that would mend them, this is the shortest, when each variable's change is measured as a share of its value.")
                    .formula("Δx = X²Aᵀ(AX²Aᵀ)⁻¹(b − Ax)");
        } else if (step.isAffine()) {
            return Explanation.of(
                            "Measure each variable as a share of its value, and a ball of radius 1 fits inside the region. In the true units it is an ellipsoid, flat beside near walls. The direction points to its best point.")
                    .formula("Δx along −X²(c − Aᵀy)");
        }
        double mu = progress.point().mu();
        Explanation text = Explanation.of(
                        "Newton's method aims at the point of the central path with a smaller μ, and mends the rows by the same share. That takes one linear system, with the weights D = x/s.")
                .formula(
                        "{} × μ = {} × {} = {}",
                        InteriorTables.brief(move.aim()),
                        InteriorTables.brief(move.aim()),
                        InteriorTables.brief(mu),
                        InteriorTables.brief(move.aim() * mu));
        return move.aim() == SelfDualNewton.CAREFUL_AIM
                ? text.remark(
                        "Centring",
                        "One product is far below the others, so this step aims to get back to the path more than to advance.")
                : text;
    }

    static Phrase lengthRule(boolean isAffine, InteriorMove move) {
        return Phrase.of(
                "min({}, {} × {})",
                InteriorTables.brief(isAffine && !move.seeksFeasibility() ? AffineScaling.MOST_GROWTH : 1),
                isAffine ? Rational.of(2, 3) : new Real(SelfDualNewton.SHARE),
                InteriorTables.brief(move.boundary()));
    }

    private Explanation moved(InteriorMove move) {
        Explanation text = Double.isFinite(move.boundary())
                ? Explanation.of(
                                "A step of {} times the direction would reach the boundary, so a shorter one is taken.",
                                InteriorTables.brief(move.boundary()))
                        .formula("α = {} = {}", lengthRule(step.isAffine(), move), InteriorTables.brief(move.length()))
                : Explanation.of("Nothing falls along the direction, so the longest step is taken.");
        return move.seeksFeasibility()
                ? text.then(
                        "The share of the rows' residual that is left is {}.",
                        InteriorTables.brief(move.to().unmet()))
                : text.then(
                        "The objective is now {}, and the gap, the sum of the products, is {}.",
                        ShownNumbers.rounded(step.objectiveAt(move.to()), 6),
                        InteriorTables.brief(move.to().gap()));
    }

    private Explanation identified() {
        List<Symbol> positiveColumns =
                progress.face().stream().mapToObj(step::column).toList();
        List<Symbol> vanishing = IntStream.range(0, form.width)
                .filter(j -> !progress.face().get(j))
                .mapToObj(step::column)
                .toList();
        return switch (progress.limit()) {
            case POINT ->
                Explanation.of(
                        "The iterates never reach the boundary, but they show where they are going. In the last two steps {} kept falling towards 0, and the rest settled. Those zeros define a face of the region.",
                        orNone(vanishing));
            case FARKAS ->
                Explanation.of(
                                step.isAffine()
                                        ? "The steps have become tiny, and the rows still do not hold."
                                        : "τ is tending to 0 and κ is not, and b·y is positive.")
                        .then("That suggests an empty region, with y as the multipliers of a contradiction.");
            case RAY ->
                Explanation.of(
                        "The point is running away, in {}, while the objective improves. That suggests a ray.",
                        orNone(positiveColumns));
        };
    }

    private static Phrase orNone(List<Symbol> names) {
        return names.isEmpty() ? Phrase.from("no variable") : Phrase.list(names);
    }

    private Explanation rounded(Rounded rounded) {
        boolean isRay = progress.limit() == InteriorMove.Limit.RAY;
        if (isRay ? rounded.x().isEmpty() : rounded.verdict().isEmpty()) {
            return Explanation.of(
                    "In exact fractions this face gives no {}: an equation fails or a sign is wrong. The guess came too early, so the iterations go on.",
                    isRay
                            ? "ray"
                            : progress.limit() == InteriorMove.Limit.POINT
                                            && rounded.x().isEmpty()
                                    ? "feasible point"
                                    : "proof in y");
        }
        return switch (progress.limit()) {
            case POINT ->
                Explanation.of(
                                "Set the fading variables to 0, and solve the rows exactly for the rest, staying near the iterate. None comes out negative.")
                        .then(
                                form.hasCosts
                                        ? "Likewise solve for prices that make s = 0 on the face. No s is negative, so every product is exactly 0."
                                        : "So the point is feasible.");
            case FARKAS ->
                Explanation.of(
                        "Round y to fractions that cancel the lasting columns exactly. Then Aᵀy ≤ 0 while b·y > 0, which no x ≥ 0 can satisfy.");
            case RAY ->
                Explanation.of(
                        "Round the growing variables to fractions with Ax = 0 exactly. None is negative and the objective improves along them, so this is a ray.");
        };
    }

    private Explanation ended(Verdict verdict) {
        if (verdict instanceof Verdict.Optimal) {
            return Explanation.of(
                    "After {} and one rounding, the point and the prices have the same value, so both are optimal. Where many points are optimal, this method ends among them and not at a corner.",
                    Phrase.count(progress.iterations(), "iteration"));
        } else if (verdict instanceof Verdict.Unbounded) {
            return Explanation.of(
                    "The first run gave a ray and the second a feasible point, so the objective has no bound.");
        }
        return Explanation.of(
                progress.iterations() == 0
                        ? "The equations or the bounds contradict each other outright, so no step is needed."
                        : "The rounded y adds the rows up to a contradiction, so no point is feasible.");
    }
}
