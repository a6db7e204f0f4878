package org.pivotlab.io.workbook;

import java.util.List;
import org.pivotlab.io.AlgebraWriter;
import org.pivotlab.io.Doubt;
import org.pivotlab.problem.Problem;

/**
 * A sheet's model as it stands in the editor: algebra, under comments that say where it came from and what was noticed
 * there. The notes are doubts for as long as they stand, so a workspace keeps them and the user can strike them out.
 */
public final class WorkbookText {
    private static final String HEADING = "# Solver model of sheet ";
    private static final String NOTE = "# Note: ";
    private static final int MOST_NOTES = 8;

    private WorkbookText() {}

    public static boolean recognises(String text) {
        return text.startsWith(HEADING);
    }

    public static List<Doubt> notesIn(String text) {
        return text.lines()
                .takeWhile(line -> line.startsWith("#"))
                .filter(line -> line.startsWith(NOTE))
                .map(line -> Doubt.at(0, line.substring(NOTE.length())))
                .toList();
    }

    static String write(String sheet, List<String> notes, Problem problem) {
        StringBuilder text = new StringBuilder(comment(HEADING + sheet));
        notes.stream().limit(MOST_NOTES).forEach(note -> text.append(comment(NOTE + note)));
        if (notes.size() > MOST_NOTES) {
            text.append(comment(NOTE + (notes.size() - MOST_NOTES) + " more notes are left out"));
        }
        return text.append(AlgebraWriter.writeInDecimals(problem)).toString();
    }

    private static String comment(String line) {
        return line.replaceAll("[\\v\\p{Cntrl}]", " ") + "\n";
    }
}
