package org.pivotlab.io.mathprog;

import java.util.List;

/**
 * A structure that a model's own indices show, as groups of rows.
 *
 * @param subject the family of constraints, or the index, as the model writes it
 */
public record StructureOffer(Use use, String subject, List<RowGroup> groups) {
    /** What the groups can serve as. */
    public enum Use {
        /** One group, whose rows share no variable. */
        GUB_SETS,
        /** Groups that share no variable. The other rows join them. */
        BLOCKS,
        /** Groups in order, each of which uses variables of those before it. */
        STAGES
    }

    public record RowGroup(String label, List<String> rows) {}
}
