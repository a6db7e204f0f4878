package org.pivotlab.io;

import java.util.List;
import java.util.Optional;
import org.pivotlab.io.matrix.MatrixReader;
import org.pivotlab.io.matrix.MatrixWriter;
import org.pivotlab.problem.FreshNames;
import org.pivotlab.problem.NamedMatrix;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Subject;

/** Tells the formats apart by content, and reads any of them. */
public final class Formats {
    private Formats() {}

    public static Document read(String source) throws InputException {
        Limits.checkLength(source.length());
        String text = TextFiles.withPlainLineEnds(source);
        if (MatrixReader.recognises(text)) {
            return MatrixReader.read(text);
        } else if (MpsReader.recognises(text)) {
            return MpsReader.read(text);
        }
        Optional<Sheet> sheet = Sheet.find(text);
        if (sheet.isPresent()) {
            return SheetReader.read(sheet.get());
        } else if (CplexReader.recognises(text)) {
            return readOrAlgebra(CplexReader::read, text);
        }
        Sheet.checkForMissingObjective(text);
        return LpSolveReader.recognises(text) ? readOrAlgebra(LpSolveReader::read, text) : TextbookReader.read(text);
    }

    /** A text that reads back as this problem or matrix. */
    public static String write(Subject subject) {
        return subject instanceof Problem problem
                ? AlgebraWriter.write(problem)
                : MatrixWriter.write((NamedMatrix) subject);
    }

    /** Whether a text is a whole problem laid out in cells. */
    public static boolean isSheet(String text) {
        return Sheet.find(TextFiles.withPlainLineEnds(text)).isPresent();
    }

    /** Reads one more row for a problem, in the variables that it has. */
    public static Problem.Row readRow(String text, Problem problem) throws InputException {
        String name = new FreshNames(
                        problem.rows().stream().map(Problem.Row::name).toList())
                .take("c" + (problem.rows().size() + 1));
        Problem bare = problem.withRows(List.of());
        String labelled = text.contains(":") ? text : Lexer.spelled(name) + ": " + text;
        Problem read = (Problem) TextbookReader.read(new AlgebraWriter(bare).objective() + ";\n" + labelled)
                .subject();
        if (read.variables().size() > problem.variables().size()) {
            throw new InputException("The problem has no variable "
                    + read.variables().get(problem.variables().size()).name() + ".");
        } else if (read.rows().size() != 1) {
            throw new InputException("Type one row, with <=, >= or =.");
        }
        return read.rows().get(0);
    }

    /** An LP file into which someone has typed fractions or brackets is still good algebra. */
    private static Document readOrAlgebra(Reader reader, String text) throws InputException {
        try {
            return reader.read(text);
        } catch (InputException asFile) {
            try {
                return TextbookReader.read(text);
            } catch (InputException asAlgebra) {
                throw asAlgebra.line() > asFile.line() && !asFile.reason().endsWith(Limits.ONLY_LINEAR)
                        ? asAlgebra
                        : asFile;
            }
        }
    }

    private interface Reader {
        Document read(String text) throws InputException;
    }
}
