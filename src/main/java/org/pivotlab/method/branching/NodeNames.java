package org.pivotlab.method.branching;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.board.Algebra;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.shared.integer.Branch;
import org.pivotlab.method.shared.integer.OptimumBounds;
import org.pivotlab.method.shared.integer.Subproblem;
import org.pivotlab.method.shared.integer.Subproblem.Finding;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;

/** The nodes of a search, in the user's names. */
final class NodeNames {
    private final Search search;
    private final Problem problem;
    final Symbol objective;
    /** How the objective stands to a bound. */
    final String within;

    NodeNames(Search search) {
        this.search = search;
        problem = search.rules().problem();
        objective = Algebra.objectiveName(problem);
        within = problem.sense() == Sense.MAXIMIZE ? "≤" : "≥";
    }

    /** Whether only a whole point is sought, so that values of the objective mean nothing. */
    boolean seeksAnyPoint() {
        return !search.rules().ray().isEmpty();
    }

    Symbol variable(int index) {
        return Symbol.variable(problem.variables().get(index).name());
    }

    /** A 0-1 variable is simply fixed. */
    Phrase branch(Branch branch) {
        String relation = branch.side() > 0 ? "≤" : "≥";
        return Phrase.of(
                "{} {} {}",
                variable(branch.variable()),
                problem.variables().get(branch.variable()).isBinary() ? "=" : relation,
                branch.limit());
    }

    Phrase bound(Subproblem node) {
        if (seeksAnyPoint()) {
            return Phrase.empty();
        }
        return node.finding().isPresent()
                ? node.finding()
                        .get()
                        .value()
                        .map(value -> Phrase.of("{} = {}", objective, shown(value)))
                        .orElse(Phrase.empty())
                : node.bound().map(this::atBest).orElse(Phrase.empty());
    }

    Phrase atBest(Rational bound) {
        return Phrase.of("{} {} {}", objective, within, shown(bound));
    }

    /** A bound from the sparse path comes of rounded prices, so its fraction would say less than its decimal. */
    Scalar shown(Rational value) {
        return search.rules().isSparse() && !value.isWhole()
                ? new Real(value.toDecimal(MathContext.DECIMAL32).doubleValue())
                : value;
    }

    /** The bound for a small space, in which a long name for the objective is left out. */
    Phrase brief(Subproblem node) {
        if (objective.name().length() <= 2 || seeksAnyPoint() || node.bound().isEmpty()) {
            return bound(node);
        }
        return node.finding()
                .flatMap(Finding::value)
                .map(value -> Phrase.from(shown(value)))
                .orElseGet(() -> Phrase.of("{} {}", within, shown(node.bound().orElseThrow())));
    }

    Phrase point(Subproblem node) {
        return node.finding()
                .map(Finding::point)
                .filter(point -> !point.isEmpty())
                .map(Phrase::tuple)
                .orElse(Phrase.empty());
    }

    /** "x = 9/4 and y = 15/4", for a point that may be floating. */
    Phrase values(List<Scalar> point) {
        boolean few = point.size() <= 4;
        List<Phrase> shown = IntStream.range(0, point.size())
                .filter(j -> few || !point.get(j).isZero())
                .mapToObj(j -> Phrase.of("{} = {}", variable(j), point.get(j)))
                .toList();
        return shown.isEmpty() ? Phrase.of("0 for every variable") : Phrase.list(shown);
    }

    Phrase fate(Subproblem node) {
        return Phrase.of(
                switch (node.fate()) {
                    case OPEN -> "open";
                    case SOLVED -> "solved";
                    case SPLIT -> "split";
                    case INFEASIBLE -> "infeasible";
                    case BOUNDED -> seeksAnyPoint() ? "not needed" : "no better";
                    case WHOLE ->
                        search.incumbent()
                                        .filter(best -> best.node().number() == node.number())
                                        .isPresent()
                                ? "incumbent"
                                : "whole, beaten";
                });
    }

    Phrase account(Subproblem node) {
        List<Phrase> branches = node.branches().stream().map(this::branch).toList();
        Phrase which = branches.isEmpty()
                ? Phrase.of("Node 0, the relaxation")
                : Phrase.of("Node {}, where {}", node.number(), Phrase.list(branches));
        Phrase rounded = node.finding()
                .filter(found -> !found.bound().equals(found.value()))
                .flatMap(Finding::bound)
                .map(bound -> Phrase.of("{} at whole points", atBest(bound)))
                .orElse(Phrase.empty());
        List<Phrase> facts = Stream.of(point(node), bound(node), rounded, fate(node))
                .filter(fact -> !fact.equals(Phrase.empty()))
                .toList();
        return Phrase.of("{}: {}", which, Phrase.join("; ", facts));
    }

    Phrase standing() {
        OptimumBounds now = search.boundsHistory().last();
        List<Phrase> parts = new ArrayList<>();
        if (seeksAnyPoint()) {
            parts.add(Phrase.of("Looking for any whole point"));
        } else {
            parts.add(now.incumbent()
                    .map(best -> Phrase.of("Incumbent {}", shown(best)))
                    .orElse(Phrase.of("No incumbent")));
            now.bound().ifPresent(bound -> parts.add(Phrase.of("bound {}", shown(bound))));
            now.incumbent()
                    .ifPresent(best -> parts.add(Phrase.of(
                            "gap {}",
                            shown(now.bound().orElseThrow().minus(best).abs()))));
        }
        parts.add(Phrase.of("{} solved, {} open", search.solved(), search.open().size()));
        return Phrase.join("  ·  ", parts);
    }
}
