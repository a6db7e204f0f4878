package org.pivotlab.lesson.claims;

import static org.pivotlab.lesson.claims.Wording.grouped;
import static org.pivotlab.lesson.claims.Wording.inWords;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.lesson.Job;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Methods;
import org.pivotlab.method.interior.InteriorStep;
import org.pivotlab.method.iteration.Figure;
import org.pivotlab.problem.Problem;
import org.pivotlab.testing.Runs;

/** What the lessons on interior points say. */
final class InteriorClaims {
    private InteriorClaims() {}

    static void addTo(Claims claims) {
        claims.of("central-path", InteriorClaims::centralPath);
        claims.of("affine-scaling", InteriorClaims::affineScaling);
        claims.of("klee-minty-inside", InteriorClaims::kleeMintyInside);
        claims.of("optimal-edge", InteriorClaims::optimalEdge);
        claims.of("sigma-and-mu", InteriorClaims::sigmaAndMu);
        claims.of("normal-equations", InteriorClaims::normalEquations);
    }

    private static void centralPath(Wording lesson, Trial run) {
        lesson.holds(
                "The product of y has dropped to about a tenth of the others",
                Stream.of("x", "s₁", "s₂", "s₃")
                        .allMatch(other ->
                                Math.abs(product(run, "move 2", "y") / product(run, "move 2", other) - 0.1) < 0.03));
        lesson.holds(
                "The steps that follow pull it back", product(run, "move 3", "y") / product(run, "move 3", "x") > 0.3);
        Figure.Plot gap =
                (Figure.Plot) ((InteriorStep) run.at("face")).pictures().gap();
        lesson.holds(
                "The gap and the residuals fall together, by a good share at every step",
                gap.curves().stream()
                        .map(Figure.Curve::points)
                        .allMatch(curve -> IntStream.range(1, curve.size())
                                .allMatch(k -> curve.get(k).y()
                                        < 0.75 * curve.get(k - 1).y())));
        lesson.holds("two slacks are plainly on their way to 0", run.tells("face", "s₂ and s₃ kept falling"));
    }

    private static void affineScaling(Wording lesson, Trial run) {
        lesson.holds(
                "Watch the ellipsoid shrink",
                area(run, "direction 5") < area(run, "direction 3")
                        && area(run, "direction 3") < area(run, "direction"));
    }

    private static void kleeMintyInside(Wording lesson, Trial run) {
        Trial simplex = run.by("simplex");
        lesson.says("The simplex method visits {} corners", inWords(simplex.count("pivot") + 1));
        lesson.holds("the path is no quicker", run.stat("iterations") >= simplex.count("pivot"));
        lesson.holds(
                "each further variable doubles the pivots",
                simplex.on(SimplexClaims.cube(4)).count("pivot") / simplex.count("pivot") == 2);
        String large = SimplexClaims.cube(15);
        Trial inside = run.on(large);
        long pivots = Objects.requireNonNull(
                Runs.start("simplex", inside.problem()).last().counts().get("pivots"));
        lesson.says(
                "With 15 variables there are {} pivots, against about {} iterations",
                grouped(pivots),
                5 * Math.round(inside.stat("iterations") / 5.0));
    }

    private static void optimalEdge(Wording lesson, Trial run) {
        lesson.holds("Only one slack tends to 0", run.tells("face", "steps s₁ kept falling"));
        lesson.holds(
                "the path ends between its corners",
                run.tightAt(run.optimum().primal()).equals(List.of("both")));
        List<String> atTheEnd = run.tightAt(run.by("simplex").optimum().primal());
        lesson.holds("stops at an end of the same edge", atTheEnd.size() == 2 && atTheEnd.contains("both"));
    }

    private static void sigmaAndMu(Wording lesson, Trial run) {
        lesson.says("it only tends to {}", run.optimum().primal());
        Trial sweeps = run.by("bulavskii", "sigma=1/2");
        lesson.holds(
                "only σ gives the exact answer before it reaches 0",
                sweeps.values("settled", "h").equals(run.optimum().primal()));
        lesson.general("For every μ > 0 the point is strictly inside");
    }

    private static void normalEquations(Wording lesson, Trial run) {
        Trial arrow = new Trial(Job.ofText("", patternOfNormalEquations(run.problem()))
                .with(Optional.of(Methods.withId("elimination")), Map.of()));
        int rows = run.problem().rows().size();
        lesson.holds(
                "Down the diagonal it fills completely",
                arrow.with("rule=diagonal").value("summary", "in the form").equals(Rational.of((long) rows * rows)));
        lesson.holds(
                "by Markowitz’s rule it does not fill at all",
                arrow.with("rule=markowitz").stat("fillIn") == 0);
        lesson.general("Two rows meet in ADAᵀ when they share a variable", "One row that meets all the others");
    }

    private static double product(Trial run, String place, String variable) {
        return Double.parseDouble(run.line(place, variable).get(2));
    }

    /** Up to a constant factor, and squared. */
    private static double area(Trial run, String place) {
        double[][] shape = ((InteriorStep) run.at(place)).pictures().ellipsoid().orElseThrow();
        return shape[0][0] * shape[1][1] - shape[0][1] * shape[1][0];
    }

    private static String patternOfNormalEquations(Problem problem) {
        StringBuilder pattern = new StringBuilder();
        for (Problem.Row row : problem.rows()) {
            for (Problem.Row other : problem.rows()) {
                boolean meet = IntStream.range(0, problem.variables().size())
                        .anyMatch(j -> !row.coefficients()
                                .get(j)
                                .times(other.coefficients().get(j))
                                .isZero());
                pattern.append(meet ? "* " : ". ");
            }
            pattern.append('\n');
        }
        return pattern.toString();
    }
}
