package org.pivotlab.io.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the user has said about a file besides its name.
 *
 * @param blocks a file of blocks, in place of X.dec
 * @param data a model's data files, in place of X.dat
 * @param sheet of a workbook
 * @param isTable whether that sheet is read as a table even if it has a Solver model
 */
public record FileChoices(Optional<Path> blocks, List<Path> data, Optional<String> sheet, boolean isTable) {
    public static FileChoices ofBlocks(Optional<Path> blocks) {
        return new FileChoices(blocks, List.of(), Optional.empty(), false);
    }

    public static FileChoices ofSheet(Optional<String> sheet) {
        return new FileChoices(Optional.empty(), List.of(), sheet, false);
    }
}
