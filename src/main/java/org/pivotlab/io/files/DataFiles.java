package org.pivotlab.io.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.io.InputException;
import org.pivotlab.io.TextFiles;
import org.pivotlab.io.mathprog.DataMarks;
import org.pivotlab.io.mathprog.MathProgReader;

/**
 * Joins a model and its data files into one text, which is still good MathProg. So the editor shows both, and a
 * workspace holds both. A comment line marks where each file starts.
 */
public final class DataFiles {

    private static final Pattern DATA = MathProgReader.statement("data\\s*+;");
    private static final Pattern END = MathProgReader.statement("end\\s*+(?:;|\\z)");

    private DataFiles() {}

    /** A text with the data of X.dat, if it is the model X.mod, and has neither enough data nor a file's already. */
    public static String withDataBeside(String text, Path file) throws InputException {
        Optional<Path> beside = beside(file);
        boolean wantsData =
                beside.isPresent() && MathProgReader.isModel(text) && !DataMarks.anyIn(text) && !hasEnoughData(text);
        return wantsData ? joined(text, beside.orElseThrow()) : text;
    }

    /** A model with the data in these files, in place of its own. */
    public static String withData(String model, List<Path> files) throws InputException {
        String text = model.substring(
                0, find(DATA, model).map(found -> found.start(1)).orElse(model.length()));
        for (Path file : files) {
            text = joined(text, file);
        }
        return text;
    }

    private static Optional<Path> beside(Path file) {
        return CompanionFiles.DATA.stream()
                .map(ending -> CompanionFiles.beside(file, ending))
                .filter(data -> Files.isRegularFile(data) && !data.equals(file))
                .findFirst();
    }

    private static boolean hasEnoughData(String model) {
        if (find(DATA, model).isEmpty()) {
            return false;
        }
        try {
            MathProgReader.expand(model);
            return true;
        } catch (InputException fault) {
            return fault.kind() != InputException.Kind.MISSING_DATA;
        }
    }

    private static String joined(String text, Path file) throws InputException {
        String name = String.valueOf(file.getFileName());
        String data;
        try {
            data = TextFiles.read(file);
        } catch (InputException unreadable) {
            throw new InputException(name + ": " + unreadable.reason());
        }
        String open =
                text.substring(0, find(END, text).map(found -> found.start(1)).orElse(text.length()));
        boolean isOpened = find(DATA, open).isPresent() || find(DATA, data).isPresent();
        return open.stripTrailing() + "\n\n" + (isOpened ? "" : "data;\n") + DataMarks.MARK
                + name.replaceAll("\\R", " ") + "\n" + data;
    }

    private static Optional<MatchResult> find(Pattern statement, String text) {
        Matcher found = statement.matcher(MathProgReader.withoutComments(text));
        return found.find() ? Optional.of(found) : Optional.empty();
    }
}
