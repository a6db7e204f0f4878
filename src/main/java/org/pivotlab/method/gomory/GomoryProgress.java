package org.pivotlab.method.gomory;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Trail;
import org.pivotlab.method.gomory.FirstOptimum.Rank;
import org.pivotlab.method.shared.integer.Integrality;
import org.pivotlab.method.shared.integer.OptimumBounds;
import org.pivotlab.problem.IntegerProof;
import org.pivotlab.problem.Problem;

/**
 * A tableau, with all else that decides how the run goes on from it.
 *
 * @param made the cuts so far, after an empty place
 * @param level present once the objective has become a row
 */
record GomoryProgress(
        Setup setup,
        ColumnTableau tableau,
        List<Rank> ranks,
        Trail<Optional<IntegerProof.Derivation>> made,
        Optional<Level> level,
        Trail<List<Rational>> path,
        Trail<OptimumBounds> boundsHistory,
        long pivots) {
    /** So many cuts are kept in the tableau after they have gone slack. */
    private static final int MOST_SLACK_CUTS = 8;

    enum SourceRule {
        FIRST,
        LARGEST_FRACTION
    }

    /** @param ray empty unless the user's relaxation is unbounded, in which case the form has no objective */
    record Setup(
            Problem original, WholeForm form, List<Rational> ray, SourceRule rule, boolean prefersMixed, int mostCuts) {
        Setup withRay(List<Rational> found) {
            return new Setup(
                    original,
                    WholeForm.of(Integrality.withoutObjective(original)),
                    found,
                    rule,
                    prefersMixed,
                    mostCuts);
        }
    }

    /** @param bound the proof of the last bound that the objective's own row gave */
    record Level(IntegerProof.Leaf bound, Optional<List<Rational>> incumbent) {}

    static GomoryProgress start(Setup setup) {
        OptimumBounds nothing = new OptimumBounds(0, Optional.empty(), Optional.empty());
        return new GomoryProgress(
                setup,
                ColumnTableau.of(setup.form),
                List.of(),
                Trail.of(Optional.empty()),
                Optional.empty(),
                Trail.of(List.of()),
                Trail.of(nothing),
                0);
    }

    WholeForm form() {
        return setup.form;
    }

    List<Rational> ray() {
        return setup.ray;
    }

    GomoryProgress at(FirstOptimum.Found found, Optional<Level> newLevel) {
        return new GomoryProgress(
                setup,
                found.tableau(),
                found.ranks(),
                made,
                newLevel,
                Trail.of(found.tableau().point()),
                boundsHistory,
                pivots + found.pivots());
    }

    GomoryProgress afterPivot(int row, int column) {
        ColumnTableau next = tableau.pivot(row, column);
        Trail<List<Rational>> longer = next.columns().size() == 2 ? path.then(next.point()) : Trail.of(next.point());
        return new GomoryProgress(setup, next, ranks, made, level, longer, boundsHistory, pivots + 1);
    }

    GomoryProgress with(GomoryCut cut) {
        ColumnTableau.Line slack = slackOf(cut);
        return with(slack, cut.certificate(slack.quantity()));
    }

    /** The oldest slack cuts are dropped. That moves no point, so the argument for ending still holds. */
    GomoryProgress with(ColumnTableau.Line slack, IntegerProof.Derivation certificate) {
        List<Integer> loose = tableau.basicRows()
                .filter(i -> tableau.line(i).quantity().role() == TableauRow.Role.CUT)
                .boxed()
                .toList();
        ColumnTableau kept = tableau;
        for (int k = loose.size() - MOST_SLACK_CUTS - 1; k >= 0; k--) {
            kept = kept.without(loose.get(k));
        }
        return new GomoryProgress(
                setup,
                kept.with(slack),
                ranks,
                made.then(Optional.of(certificate)),
                level,
                path,
                boundsHistory,
                pivots);
    }

    /** With the present point as the incumbent, if it is whole and better. */
    GomoryProgress improved() {
        if (!isWhole() || incumbent().map(form().problem()::objectiveAt).equals(Optional.of(objective()))) {
            return this;
        }
        Level raised = new Level(level.orElseThrow().bound, Optional.of(tableau.point()));
        return new GomoryProgress(
                        setup,
                        LevelCuts.levelled(tableau),
                        ranks,
                        made,
                        Optional.of(raised),
                        path,
                        boundsHistory,
                        pivots)
                .recorded();
    }

    /** With the present bounds recorded. The point's objective is a bound only while the objective leads the order. */
    GomoryProgress recorded() {
        Optional<Rational> bound = level.isPresent()
                ? boundsHistory.last().bound()
                : Optional.of(objective()).filter(value -> ray().isEmpty());
        Optional<Rational> found =
                level.isPresent() ? incumbent().map(form().problem()::objectiveAt) : bound.filter(value -> isWhole());
        return new GomoryProgress(
                setup,
                tableau,
                ranks,
                made,
                level,
                path,
                boundsHistory.then(new OptimumBounds(cuts(), found, bound)),
                pivots);
    }

    ColumnTableau.Line slackOf(GomoryCut cut) {
        return cut.slack(nextCutName(), nextCutRow());
    }

    String nextCutName() {
        return form().cutLetter() + (cuts() + 1);
    }

    int nextCutRow() {
        return form().problem().rows().size() + cuts();
    }

    int cuts() {
        return made.size() - 1;
    }

    Optional<List<Rational>> incumbent() {
        return level.flatMap(Level::incumbent);
    }

    Rational objective() {
        return form().problem().objectiveAt(tableau.point());
    }

    boolean isWhole() {
        return Integrality.integers(form().problem())
                .allMatch(j -> tableau.line(j + 1).value().isWhole());
    }

    /** Whether the point is the answer: it is whole, and either the best or all that was sought. */
    boolean isSettled() {
        return isWhole() && (level.isEmpty() || !ray().isEmpty());
    }

    int signOf(int row) {
        return ranks.stream()
                .filter(rank -> rank.row() == row)
                .mapToInt(Rank::sign)
                .findFirst()
                .orElse(1);
    }

    IntegerProof proof(IntegerProof.Leaf leaf) {
        return new IntegerProof(made.toList().stream().flatMap(Optional::stream).toList(), List.of(leaf));
    }
}
