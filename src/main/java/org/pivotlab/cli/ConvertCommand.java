package org.pivotlab.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.Document;
import org.pivotlab.io.InputException;
import org.pivotlab.io.SolverFormat;
import org.pivotlab.io.workbook.WorkbookWriter;
import org.pivotlab.lesson.Job;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.Opened;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "convert", description = "Writes a problem as CPLEX LP, as MPS or as a Solver workbook.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    JobOptions jobs;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A problem in any format that the window opens.")
    @Nullable
    String file;

    @Option(names = "--to", paramLabel = "lp|mps|xlsx", required = true, description = "The format to write.")
    OutputFormat format = OutputFormat.LP;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The file to write. Without it, LP and MPS are printed.")
    @Nullable
    String out;

    enum OutputFormat {
        LP,
        MPS,
        XLSX
    }

    @Override
    public Integer call() throws InputException {
        if (out == null && format == OutputFormat.XLSX) {
            throw new InputException("A workbook cannot be printed. Name a file for it with --out.");
        }
        Opened opened = jobs.open(jobs.onlySource(file));
        Job job = opened.wholeJob();
        Document document = JobOptions.placingFaults(job, Job::read).unrelaxed();
        if (!(document.subject() instanceof Problem problem)) {
            throw new InputException("This is a matrix, and only a linear programme can be converted.");
        }
        Report.doubts(document).forEach(doubt -> spec.commandLine().getErr().println("Warning: " + doubt.describe()));
        if (out == null) {
            spec.commandLine().getOut().print(textOf(problem));
        } else if (format == OutputFormat.XLSX) {
            opened.guard()
                    .write(
                            JobOptions.path(out),
                            WorkbookWriter.write(job.name(), problem, Optional.empty(), document.warnings()));
        } else {
            opened.guard().write(JobOptions.path(out), textOf(problem));
        }
        return Report.VERDICT;
    }

    private String textOf(Problem problem) {
        return (format == OutputFormat.MPS ? SolverFormat.MPS : SolverFormat.LP).write(problem);
    }
}
