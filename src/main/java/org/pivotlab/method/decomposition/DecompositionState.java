package org.pivotlab.method.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Method;
import org.pivotlab.method.Move;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Problem;

/** A step of a decomposition, as its pictures need it. */
public interface DecompositionState extends Step {
    /** Which way word is passing between a part and its master. */
    enum Flow {
        NONE,
        PRICES,
        PLAN
    }

    /**
     * A block, or a stage.
     *
     * @param lines what it is working on, and what it has answered
     */
    record Party(Phrase name, List<Phrase> lines, Flow flow, boolean improves) {}

    /**
     * A block in its own variables.
     *
     * @param priced the block by itself, under the present prices
     * @param latest the last of the points or rays, if it has just been offered
     * @param mix where the master's weights put it, if there are weights
     */
    record Block(
            String name,
            Problem priced,
            Method solver,
            List<List<Rational>> points,
            List<List<Rational>> rays,
            Optional<List<Rational>> latest,
            Optional<List<Rational>> mix) {}

    /** The objective of a master in Phase II, and the bound that its prices prove. */
    record Reading(int round, Rational objective, Optional<Rational> bound) {}

    boolean isNested();

    /** The blocks and then the coordinator, or the stages in order. */
    List<Party> parties();

    /** The blocks of the current master. */
    List<Block> blocks();

    /** The current master, as a problem of its own. */
    Optional<Problem> masterProblem();

    List<Reading> readings();

    /** The matrix, permuted into its parts. */
    Table matrix();

    /** The partition, as the option {@code blocks} would state it. */
    String partition();

    /** The move by which a block's manager offers a plan. */
    static Move proposing(String block, List<Rational> plan) {
        return new Move(
                "propose",
                Stream.concat(Stream.of(block), plan.stream().map(Rational::toString))
                        .toList());
    }
}
