package org.pivotlab.method.simplex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.SparseVector;

/**
 * Decides whether an optimal tableau has a second optimal point. A zero reduced cost does not settle it: degeneracy may
 * block every move, and the two halves of a free variable can rise together without moving anything.
 */
final class OptimalFace {
    /** Another optimal point; on a ray, all those beyond it are optimal too. */
    record Witness(List<Rational> point, boolean onRay) {}

    private final Tableau optimum;
    private final List<Integer> level;

    OptimalFace(Tableau optimum) {
        this.optimum = optimum;
        level = optimum.columns()
                .filter(j -> !optimum.isArtificial(j) && optimum.gain(j).signum() == 0)
                .boxed()
                .toList();
    }

    /** The non-basic columns whose reduced cost is 0, except the other half of a basic free variable. */
    List<Integer> freeColumns() {
        return level.stream()
                .filter(j -> !optimum.basis().contains(j)
                        && optimum.otherHalf(j).stream().noneMatch(optimum.basis()::contains))
                .toList();
    }

    /** The point is unique unless the sum of these columns, or one free variable among them, can grow on the face. */
    Optional<Witness> anotherPoint() {
        List<Map<Integer, Rational>> aims = new ArrayList<>();
        Map<Integer, Rational> sum = new HashMap<>();
        aims.add(sum);
        for (int j : freeColumns()) {
            optimum.otherHalf(j)
                    .ifPresentOrElse(
                            other -> aims.add(Map.of(j, Rational.ONE, other, Rational.of(-1))),
                            () -> sum.put(j, Rational.ONE));
        }
        return aims.stream()
                .flatMap(aim -> climb(SparseVector.of(aim)).stream())
                .findFirst();
    }

    /** Maximizes the aim over the face by Bland's rule, as far as the first edge that moves. */
    private Optional<Witness> climb(SparseVector aim) {
        Tableau tableau = optimum;
        while (true) {
            Tableau here = tableau;
            Optional<Integer> entering = aim.entries().isEmpty()
                    ? Optional.empty()
                    : level.stream()
                            .filter(j -> !here.basis().contains(j)
                                    && aim.dot(here.edge(j)).signum() > 0)
                            .findFirst();
            if (entering.isEmpty()) {
                return Optional.empty();
            }
            int column = entering.get();
            Optional<Integer> row =
                    here.blockingRows(column).stream().min(PivotRule.BLAND.leaving(here, column, List.of()));
            if (row.isEmpty()) {
                List<Rational> values = here.values();
                List<Rational> edge = here.edge(column);
                List<Rational> beyond = IntStream.range(0, edge.size())
                        .mapToObj(j -> values.get(j).plus(edge.get(j)))
                        .toList();
                return Optional.of(new Witness(here.form().point(beyond), true));
            }
            tableau = here.pivot(row.get(), column);
            if (!here.value(row.get()).isZero()) {
                return Optional.of(new Witness(tableau.point(), false));
            }
        }
    }
}
