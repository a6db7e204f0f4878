package org.pivotlab.io.workbook;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.pivotlab.io.AlgebraWriter;
import org.pivotlab.io.Document;
import org.pivotlab.io.Formats;
import org.pivotlab.io.InputException;
import org.pivotlab.problem.Problem;

/** Reads the workbooks of the tests. */
final class WorkbookTexts {
    private WorkbookTexts() {}

    static Document read(byte[] bytes) throws InputException {
        return Formats.read(SolverWorkbook.open(bytes).text(Optional.empty(), false));
    }

    /** The problem as lines of algebra. */
    static List<String> algebra(TestWorkbook workbook) throws InputException {
        return AlgebraWriter.write((Problem) read(workbook.bytes()).subject())
                .replace("\"", "")
                .lines()
                .filter(line -> !line.isEmpty())
                .toList();
    }

    static InputException refusal(byte[] bytes) {
        return assertThrows(InputException.class, () -> read(bytes));
    }
}
