package org.pivotlab.method.board;

/**
 * How a tableau is written, since textbooks differ. It never changes the run.
 *
 * @param dictionary whether each basic variable is written as an equation in the others
 * @param objectiveOnTop whether the objective row stands above the constraints
 * @param negatedObjective whether that row holds z − c, the reduced costs with their signs turned, and the value of z;
 *     otherwise it holds the reduced costs and the value of −z
 */
public record Notation(boolean dictionary, boolean objectiveOnTop, boolean negatedObjective) {
    public static final Notation USUAL = new Notation(false, false, false);
}
