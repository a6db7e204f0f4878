package org.pivotlab.method.board;

import org.pivotlab.problem.IntegerProof;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.Verdict;

/** An accepted proof about whole points, in words. */
final class IntegerArgument {
    private IntegerArgument() {}

    static Explanation of(Problem problem, Verdict verdict, IntegerProof proof) {

        if (!(verdict instanceof Verdict.Optimal optimal)) {
            return Explanation.of(
                    "{}{} So no whole point is feasible.",
                    cuts(proof),
                    proof.leaves() == 1
                            ? Phrase.of("A sum of the rows cannot be satisfied within the variables' bounds.")
                            : Phrase.of(
                                    "Every whole point lies in one of the tree's {} leaves, and in each a sum of the rows cannot be satisfied.",
                                    proof.leaves()));
        }
        Phrase bound = Phrase.of(
                "{} {} {}",
                Algebra.objectiveName(problem),
                problem.sense() == Sense.MAXIMIZE ? "≤" : "≥",
                optimal.objective());
        return Explanation.of(
                        "{}{} This point is whole and feasible, and reaches that value.",
                        cuts(proof),
                        proof.leaves() == 1
                                ? Phrase.of("A sum of the rows shows that {} at every whole point.", bound)
                                : Phrase.of(
                                        "Every whole point lies in one of the tree's {} leaves. In each, a sum of the rows shows that {} at its whole points, or that it has none.",
                                        proof.leaves(),
                                        bound))
                .remark(
                        "No shadow prices",
                        "An integer optimum moves in jumps, which a relaxation's prices do not measure.");
    }

    private static Phrase cuts(IntegerProof proof) {
        int count = proof.cuts().size();
        return count == 0
                ? Phrase.empty()
                : Phrase.of(
                        "{} has been derived again from the rows before it, and loses no {}whole point. ",
                        count == 1 ? "The cut" : Phrase.of("Each of the {} cuts", count),
                        proof.cuts().stream().allMatch(IntegerProof.Cut.class::isInstance) ? "" : "better ");
    }
}
