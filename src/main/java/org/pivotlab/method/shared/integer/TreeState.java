package org.pivotlab.method.shared.integer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.method.Move;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Problem;

/** What the views read from a step of branch and bound. */
public interface TreeState {
    /** The problem whose relaxations are solved. It has no objective if the user's relaxation is unbounded. */
    Problem problem();

    /** Every node so far, by number. */
    List<Subproblem> nodes();

    /** The node that the step is about. */
    Optional<Subproblem> focus();

    /** The node that holds the best whole point so far. */
    Optional<Subproblem> incumbent();

    List<OptimumBounds> boundsHistory();

    /** The moves that split the node in hand, each with its label: "x = 9/4". */
    Map<Move, Phrase> splits();

    /** The move that takes up a node, if the step is one at which that is chosen. */
    Optional<Move> moveTo(Subproblem node);

    /** "x ≤ 2". */
    Phrase branchOf(Subproblem node);

    /** "z = 41", or for a node that is not solved, what its parent's bound says: "z ≤ 41". */
    Phrase boundOf(Subproblem node);

    /** "(4, 9/5)", or nothing. */
    Phrase pointOf(Subproblem node);

    /** Why it is closed, in a word or two, or that it is open. */
    Phrase fateOf(Subproblem node);

    /** All of that in a sentence or two. */
    Phrase accountOf(Subproblem node);

    /** The incumbent, the bound and the gap, on one line. */
    Phrase standing();

    Table allNodes();
}
