package org.pivotlab.method.revised;

import java.util.List;
import java.util.Optional;
import org.pivotlab.method.Move;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Table;
import org.pivotlab.method.elimination.FillPattern;

/** A step of the revised simplex method, as its views see it. */
public interface InverseStep extends Step {
    /** Throws the eta file away and inverts the basis again. It can be made after any new eta. */
    Move REINVERT = Move.of("reinvert");

    /** The basis as it was last inverted, with the pivots and the fill-in of that inversion. */
    FillPattern lastInversion();

    /** The R and B tables of that inversion. */
    List<Table> formTables();

    /** The etas since, oldest first. */
    List<Eta> etas();

    /** The same, one in each column. */
    Table etaFile();

    Ledger ledger();

    /** The question of policy that the options pose, if they pose one. */
    Optional<Study> study();
}
