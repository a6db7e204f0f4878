package org.pivotlab.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pivotlab.io.InputException;
import org.pivotlab.io.TextFiles;
import org.pivotlab.io.mathprog.MathProgReader;
import org.pivotlab.io.parsing.FileSignatures;
import org.pivotlab.io.parsing.ProblemSize;
import org.pivotlab.io.workbook.SolverWorkbook;

/** Reads a problem's file with what the user chose for it: a sheet of a workbook, or a model's data. */
public final class ProblemFiles {

    private ProblemFiles() {}

    /** The text of a file. Of a workbook it is the sheet that was chosen. */
    public static String text(Path file, FileChoices choices) throws InputException {
        Optional<byte[]> workbook =
                choices.sheet().isPresent() || choices.isTable() ? workbookIn(file) : Optional.empty();
        if (workbook.isPresent()) {
            return SolverWorkbook.open(workbook.get()).text(choices.sheet(), choices.isTable());
        }
        String text = TextFiles.read(file);
        if (choices.sheet().isPresent()) {
            throw new InputException("--sheet is for a workbook, and this is none.");
        } else if (choices.data().isEmpty()) {
            return text;
        } else if (!MathProgReader.isModel(text)) {
            throw new InputException("--data is for a MathProg model, and this is none.");
        }
        return DataFiles.withData(text, choices.data());
    }

    /** The sheets with a Solver model, the one in front first. A file that is no workbook has none. */
    public static List<String> modelSheets(Path file) throws InputException {
        Optional<byte[]> workbook = workbookIn(file);
        return workbook.isPresent() ? SolverWorkbook.open(workbook.get()).modelSheets() : List.of();
    }

    /** A file that cannot be read, or is too long, is left for {@link TextFiles} to report. */
    private static Optional<byte[]> workbookIn(Path file) {
        try {
            boolean fits = Files.isRegularFile(file) && Files.size(file) <= ProblemSize.MOST_BYTES;
            return fits ? Optional.of(Files.readAllBytes(file)).filter(FileSignatures::isWorkbook) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
