package org.pivotlab.io.parsing;

import static org.pivotlab.io.parsing.FileSignatures.OLE;
import static org.pivotlab.io.parsing.FileSignatures.ZIP;
import static org.pivotlab.io.parsing.FileSignatures.wide;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.io.InputException;

/** Names the kinds of file that cannot be opened, and says how to get one that can. */
public final class UnreadableKinds {
    public static final String LINGO_WITH_SETS =
            "This is a LINGO model with sets, and only models without sets can be read. "
                    + "In LINGO choose File → Export File → MPS Format, and open that file.";

    private static final int MOST_SEARCHED = 200_000;
    private static final String COPY = "Copy the problem from it and paste it into the editor.";

    private record Kind(Pattern sign, String message) {
        Kind(String sign, String message) {
            this(Pattern.compile(sign, Pattern.MULTILINE), message);
        }
    }

    /** Matched against the bytes, taken as Latin-1. */
    private static final List<Kind> BINARY = List.of(
            new Kind("\\A\\s{0,9}%PDF-", "This is a PDF document. " + COPY),
            new Kind("(?s)\\A" + OLE + ".*" + wide("WordDocument"), "This is a Word document. " + COPY),
            new Kind(
                    "(?s)\\A" + OLE + ".*(?:\\{\\\\rtf|(?i:" + wide("Contents") + "))",
                    "This is a LINGO .lg4 file. In LINGO save it as text (.lng), or, if it has sets, choose "
                            + "File → Export File → MPS Format."),
            new Kind(
                    "(?s)\\A" + ZIP + ".*(?:word/document|opendocument\\.text)",
                    "This is a Word or Writer document. " + COPY),
            new Kind(
                    "(?s)\\A" + ZIP + ".*opendocument\\.spreadsheet",
                    "This is an OpenDocument workbook, .ods. Save it as .xlsx, or save the sheet as CSV."),
            new Kind("\\A" + ZIP, "This is a zip archive. Unpack it, and open the problem's file."),
            new Kind(
                    "\\AMATLAB \\d\\.\\d MAT-file",
                    "This is a MATLAB .mat file. Write the problem with writeproblem or as CSV."),
            new Kind(
                    "\\A(?:\u0089PNG|\u00FF\u00D8\u00FF|GIF8)",
                    "This is a picture. Type the problem into the editor."));

    private static final List<Kind> SOURCE = List.of(
            new Kind("\\A\\{\\\\rtf", "This is a rich-text (RTF) document. Save it as plain text."),
            new Kind("(?i)\\A\\s*+<(?:!doctype html|html)", "This is a web page. " + COPY),
            new Kind(
                    "^\\h*+\"(?:cell_type|nbformat)\":",
                    "This is a Jupyter notebook. Have it write the model to an LP file, as prob.writeLP(\"model.lp\") "
                            + "does in PuLP, and open that file."),
            new Kind(
                    "^\\h*+(?:using|import)\\h++JuMP|^\\h*+@(?:variable|objective)\\(",
                    "This is a Julia program. Add write_to_file(model, \"model.lp\"), run it, and open that file."),
            new Kind(
                    "^\\h*+(?:import\\h++\\p{L}[\\w.]*+(?:\\h++as\\h++\\w++)?\\h*+$|from\\h++[\\w.]++\\h++import\\h)|\\bLpProblem\\(",
                    "This is a Python program. Have it write an LP file, and open that: prob.writeLP(\"model.lp\") in "
                            + "PuLP, or model.write(\"model.lp\") in Pyomo and Gurobi. For SciPy's linprog, paste its "
                            + "arrays into the grid."),
            new Kind(
                    "^\\h*+library\\(|^\\h*+[\\w.]++\\h*+<-\\h*+(?:c|matrix|make\\.lp)\\(",
                    "This is an R program. With lpSolveAPI, add write.lp(model, \"model.lp\", type = \"lp\"), run it, "
                            + "and open that file."),
            new Kind(
                    "^[^#%!/\\\\\\n]{0,200}\\b(?:(?:int)?linprog|optimproblem|optimvar|glpk)\\h*+\\(",
                    "This is a MATLAB or Octave program. Paste its arrays into the grid, or write them to an MPS file "
                            + "with your solver's interface, such as gurobi_write, and open that."),
            new Kind(
                    "(?i)=[elg]=[^;]{0,2000}+;|^\\h*+solve\\h++\\w++\\h++(?:using|m(?:ax|in)imizing)\\h",
                    "This is a GAMS model. Run it with lp=convert and the line “CplexLP model.lp” in convert.opt, and "
                            + "open that file."),
            new Kind(
                    "^\\h*+dvar\\h++(?:float|int|boolean)",
                    "This is an OPL model. Run “oplrun -e model.lp” with its files, and open model.lp."),
            new Kind(
                    "\\b(?:mpvar|end-model)\\b",
                    "This is a Mosel model. Add exportprob(\"model.lp\"), run it, and open that file."));

    private UnreadableKinds() {}

    public static void checkBytes(byte[] bytes) throws InputException {
        String latin = new String(bytes, StandardCharsets.ISO_8859_1);
        for (Kind kind : BINARY) {
            if (kind.sign().matcher(latin).lookingAt()) {
                throw new InputException(kind.message(), 1, 1, 1);
            }
        }
    }

    /** Refuses a text that is the source of some program, at the first place that shows it. */
    public static void checkText(String text) throws InputException {
        String opening = text.substring(0, Math.min(text.length(), MOST_SEARCHED));
        for (Kind kind : SOURCE) {
            Matcher sign = kind.sign().matcher(opening);
            if (sign.find()) {
                throw new LineIndex(opening)
                        .token(Token.Type.MARK, "", sign.start(), 1)
                        .error(kind.message());
            }
        }
    }
}
