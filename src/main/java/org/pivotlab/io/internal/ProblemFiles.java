package org.pivotlab.io.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pivotlab.io.InputException;
import org.pivotlab.io.TextFiles;
import org.pivotlab.io.internal.mathprog.DataFiles;
import org.pivotlab.io.internal.mathprog.MathProgReader;
import org.pivotlab.io.internal.workbook.SolverWorkbook;

/** Tells a workbook from other files, and applies what the user chose for a file. Apache POI is loaded only if it is a workbook. */
public final class ProblemFiles {
    /** The extensions of the files that are read along with a problem when they lie beside it. */
    public static final String BLOCKS = ".dec";

    public static final List<String> DATA = List.of(".dat", ".DAT", ".dat.gz");

    public static final String ZIP = "PK\u0003\u0004";

    /** How the compound files of older Office programs start. */
    public static final String OLE = "\u00D0\u00CF\u0011\u00E0";

    /** Of Excel 97, of older releases, and of a workbook with a password. */
    private static final List<String> WORKBOOK_STREAMS = List.of("Workbook", "WORKBOOK", "Book\0", "EncryptedPackage");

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

    public static boolean isWorkbook(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, ZIP.length()), StandardCharsets.ISO_8859_1);
        if (!start.equals(ZIP) && !start.equals(OLE)) {
            return false;
        }
        String content = new String(bytes, StandardCharsets.ISO_8859_1);
        return start.equals(ZIP)
                ? content.contains("xl/workbook")
                : !content.contains(wide("WordDocument"))
                        && WORKBOOK_STREAMS.stream().map(ProblemFiles::wide).anyMatch(content::contains);
    }

    /** The sheets with a Solver model, the one in front first. A file that is no workbook has none. */
    public static List<String> modelSheets(Path file) throws InputException {
        Optional<byte[]> workbook = workbookIn(file);
        return workbook.isPresent() ? SolverWorkbook.open(workbook.get()).modelSheets() : List.of();
    }

    /** The file of the same name with another extension. */
    public static Path beside(Path file, String extension) {
        return file.resolveSibling(
                String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?(\\.gz)?$", "") + extension);
    }

    /** A stream's name as a compound file spells it, in UTF-16. */
    public static String wide(String name) {
        return name.replaceAll("(?<=.)", "\0");
    }

    /** A file that cannot be read, or is too long, is left for {@link TextFiles} to report. */
    private static Optional<byte[]> workbookIn(Path file) {
        try {
            boolean fits = Files.isRegularFile(file) && Files.size(file) <= ProblemSize.MOST_BYTES;
            return fits ? Optional.of(Files.readAllBytes(file)).filter(ProblemFiles::isWorkbook) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
