package org.pivotlab.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.io.Formats;
import org.pivotlab.io.InputException;
import org.pivotlab.io.SolverFormat;
import org.pivotlab.io.workbook.WorkbookWriter;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.Opened;
import org.pivotlab.testing.LargeProblems;

/** Each reader on a file and on one of ten times the size: the growth of its time, and of the memory that it allocates. */
public final class ReadersBenchmark {
    private static final int ROWS = 1000;
    private static final Path FILE = Path.of("target", "bench-input");

    private record Cost(double seconds, long bytes) {}

    private ReadersBenchmark() {}

    public static void main(String[] arguments) throws IOException, InputException {
        Map<String, IntFunction<String>> texts = new LinkedHashMap<>();
        texts.put("algebra", rows -> Formats.write(covering(rows)));
        texts.put("CPLEX LP", rows -> SolverFormat.LP.write(covering(rows)));
        texts.put("MPS", rows -> SolverFormat.MPS.write(covering(rows)));
        texts.put("lp_solve", rows -> "max: " + sum(rows, "3 x#") + ";\n" + each(rows, "r#: 3 x# + 2 y# <= 7;\n"));
        texts.put(
                "LINDO", rows -> "MAX " + sum(rows, "3 X#") + "\nST\n" + each(rows, "R#) 3 X# + 2 Y# < 7\n") + "END\n");
        texts.put(
                "LINGO",
                rows -> "MODEL:\nMAX = " + sum(rows, "3*x#") + ";\n" + each(rows, "[r#] 3*x# + 2*y# <= 7;\n")
                        + "END\n");
        texts.put(
                "LaTeX",
                rows -> "\\begin{align*}\n\\max\\quad & " + sum(rows / 10, "3x_{#}") + " \\\\\n"
                        + each(rows / 10, "& 3x_{#} + 2y_{#} \\le 7 \\\\\n") + "\\end{align*}\n");
        texts.put(
                "MathProg",
                rows ->
                        "set I;\nparam c{I};\nvar x{I} >= 0;\nmaximize z: sum{i in I} c[i] * x[i];\ns.t. r{i in I}: 3 * x[i] <= c[i];\ndata;\nparam : I : c :=\n"
                                + each(rows, "p# #\n") + ";\nend;\n");
        texts.put(
                "spreadsheet",
                rows -> "," + each(9, "x#,") + ",rhs\nmax," + each(9, "#,") + ",\n"
                        + each(rows, "r#,1,2,3,4,5,6,7,8,9,<=,#\n"));
        texts.put(
                "transportation table",
                rows -> "," + each(4, "D#,") + "supply\n" + each(rows, "S#,1,2,3,4,#\n") + "demand," + each(4, "#,")
                        + "\n");
        for (Map.Entry<String, IntFunction<String>> format : texts.entrySet()) {
            report(
                    format.getKey(),
                    format.getValue().apply(ROWS).getBytes(StandardCharsets.UTF_8),
                    format.getValue().apply(10 * ROWS).getBytes(StandardCharsets.UTF_8));
        }
        report("workbook", workbook(ROWS / 10), workbook(ROWS));
    }

    private static byte[] workbook(int rows) throws InputException {
        return WorkbookWriter.write("plan", LargeProblems.covering(1, rows, 20), Optional.empty(), List.of());
    }

    private static Problem covering(int rows) {
        return LargeProblems.covering(1, rows, rows);
    }

    private static String each(int count, String pattern) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> pattern.replace("#", String.valueOf(k)))
                .collect(Collectors.joining());
    }

    private static String sum(int count, String term) {
        return each(count, " + " + term).substring(" + ".length());
    }

    private static void report(String format, byte[] small, byte[] large) throws IOException, InputException {
        Cost ofLarge = cost(large);
        Cost ofSmall = cost(small);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | size %.1f | time %.1f | memory %.1f |%n",
                format,
                ofLarge.seconds(),
                (double) large.length / small.length,
                ofLarge.seconds() / ofSmall.seconds(),
                (double) ofLarge.bytes() / (double) ofSmall.bytes());
    }

    /** The quickest of five readings. */
    private static Cost cost(byte[] content) throws IOException, InputException {
        Files.write(FILE, content);
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Cost> costs = new ArrayList<>();
        for (int run = 0; run < 5; run++) {
            long allocated = thread.getCurrentThreadAllocatedBytes();
            long start = thread.getCurrentThreadCpuTime();
            Opened.read(FILE, Optional.empty()).wholeJob().read();
            costs.add(new Cost(
                    (double) (thread.getCurrentThreadCpuTime() - start) / 1e9,
                    thread.getCurrentThreadAllocatedBytes() - allocated));
        }
        return Collections.min(costs, Comparator.comparingDouble(Cost::seconds));
    }
}
