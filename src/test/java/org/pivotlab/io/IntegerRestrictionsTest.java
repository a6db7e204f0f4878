package org.pivotlab.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.PivotLab;
import org.pivotlab.io.workbook.WorkbookWriter;
import org.pivotlab.math.Rational;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.testing.Fixtures;
import org.pivotlab.testing.RandomIntegerProblems;
import org.pivotlab.testing.RandomIntegerProblems.Kind;
import org.pivotlab.testing.Runs;

class IntegerRestrictionsTest {
    private static String kinds(Problem problem) {
        return problem.variables().stream()
                .map(variable -> variable.isBinary() ? "b" : variable.isInteger() ? "i" : "c")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max x + y + w\nx + y + w <= 9\nx integer\ny binary",
                "max x + y + w\nx + y + w <= 9\nx ∈ Z\ny ∈ {0, 1}",
                "Maximize\n obj: x + y + w\nSubject To\n c: x + y + w <= 9\nGenerals\n x\nBinaries\n y\nEnd",
                "max: x + y + w;\nc: x + y + w <= 9;\nint x;\nbin y;",
                "MAX x + y + w\nST\nx + y + w <= 9\nEND\nGIN x\nINT y",
                "MODEL:\nMAX = x + y + w;\nx + y + w <= 9;\n@GIN(x); @BIN(y);\nEND",
                "var x integer >= 0; var y binary; var w >= 0;\nmaximize z: x + y + w;\ns.t. c: x + y + w <= 9;",
                "NAME\nROWS\n N z\n L c\nCOLUMNS\n x z 1 c 1\n y z 1 c 1\n w z 1 c 1\nRHS\n r c 9\nBOUNDS\n UI b x 7\n BV b y\nENDATA",
                ",x,y,w\nmax,1,1,1\nc,1,1,1,<=,9\ntype,int,bin,",
                ",x,y,w\nmax,1,1,1\nc,1,1,1,<=,9\ninteger,yes,no,no\nbinary,,x,"
            })
    void everyReaderKeepsThem(String text) {
        assertThat(kinds(Fixtures.problem(text))).isEqualTo("ibc");
    }

    @Property(tries = 150, seed = "7")
    void everyWriterKeepsThem(@ForAll Kind kind, @ForAll long seed) {
        Problem problem = RandomIntegerProblems.of(kind, seed);
        assertThat(Fixtures.problem(AlgebraWriter.write(problem))).isEqualTo(problem);

        String answer = Runs.answer(Runs.start("branch-and-bound", problem));
        for (SolverFormat format : SolverFormat.values()) {
            String read = Runs.answer(Runs.start("branch-and-bound", Fixtures.problem(format.write(problem))));
            if (answer.equals("infeasible")) {
                assertThat(read).isEqualTo(answer);
            } else {
                double sign = format == SolverFormat.MPS && problem.sense() == Sense.MAXIMIZE ? -1 : 1;
                assertThat(sign * Rational.parse(read).toDouble()
                                - Rational.parse(answer).toDouble())
                        .isBetween(-1e-9, 1e-9);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "in", "is", "all", "int", "binary", "sign", "free", "a b", "x[1,2]", "end", "max", "bounds", "entero",
                "R", "Z", "and", "e1", "inf", "st", "gin"
            })
    void anAwkwardNameIsDeclaredLikeAnyOther(String name) {
        for (Interval bounds : List.of(Interval.NON_NEGATIVE, Interval.between(Rational.ZERO, Rational.ONE))) {
            for (boolean isAlone : List.of(true, false)) {
                List<Problem.Variable> variables = List.of(
                        new Problem.Variable(name, Rational.ONE, bounds, true),
                        new Problem.Variable("y", Rational.ONE, bounds, !isAlone),
                        new Problem.Variable("w", Rational.ONE, Interval.NON_NEGATIVE));
                Problem problem = new Problem(Sense.MINIMIZE, "cost", Rational.ZERO, variables, List.of());
                assertThat(Fixtures.problem(AlgebraWriter.write(problem))).isEqualTo(problem);
            }
        }
    }

    @Test
    void aChangeFromElsewhereKeepsTheDeclarations() {
        String text = "# plan\nmax x + y\nwood: 2x + y <= 7\nx integer\ny binary\n";
        Problem problem = Fixtures.problem(text);
        assertThat(Rewriter.rewrite(text, problem, problem.withLimit(0, 1, Rational.of(9))))
                .isEqualTo(text.replace("7", "9"));
        assertThat(kinds(problem.withCosts(Fixtures.numbers("2 3")))).isEqualTo("ib");
    }

    @Test
    void aWorkbookKeepsThemAndHasNoShadowPrices() throws InputException, IOException {
        Problem problem = Fixtures.problem("max 5x + 3y + w\nx + y + w <= 4.5\n6x + 3y <= 20\nx integer\ny binary");
        Path file = Files.createTempFile("integers", ".xlsx");
        Files.write(file, WorkbookWriter.write("Plan", problem, Optional.empty(), List.of()));
        assertThat(kinds((Problem) PivotLab.read(file).subject())).isEqualTo("ibc");
        try (ZipFile archive = new ZipFile(file.toFile())) {
            assertThat(archive.stream().filter(entry -> entry.getName().startsWith("xl/worksheets/sheet")))
                    .hasSize(1);
        }
        Files.delete(file);
    }

    @Test
    void theDoubtStandsOnlyWhileTheyAreRelaxed() throws InputException {
        PivotLab lab = PivotLab.read("max x\n2x <= 3\nx integer");
        assertThat(lab.doubts()).containsExactly(Doubt.RELAXED);
        assertThat(lab.method("gomory").doubts()).isEmpty();
        assertThat(lab.method("gomory").method("revised").doubts()).containsExactly(Doubt.RELAXED);
    }
}
