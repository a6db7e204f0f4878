package org.pivotlab.method.shared.integer;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Problem;

/** What the views read from a step of Gomory's method. */
public interface CutState {
    Problem problem();

    /** The cuts that are in the tableau, in the user's variables, oldest first. */
    List<Problem.Row> cuts();

    /** The cut that is being made, or whose pivots are under way. */
    Optional<Problem.Row> newest();

    /** The points visited since the relaxation was solved, the present one last. */
    List<List<Rational>> path();

    List<OptimumBounds> boundsHistory();

    Table tableau();
}
