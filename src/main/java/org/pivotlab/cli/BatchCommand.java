package org.pivotlab.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Job;
import org.pivotlab.state.FailureLog;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that takes several files. A bad one is reported and does not stop the rest. */
abstract class BatchCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    JobOptions jobs;

    @Parameters(paramLabel = "FILE", arity = "0..*", description = "The files, in any format that the window opens.")
    List<String> files = new ArrayList<>();

    @Option(names = "--json", description = "Prints one JSON object on one line for each file.")
    boolean json;

    /** Deals with one file, and returns its exit status. */
    abstract int process(String file, Job job) throws InputException;

    /** The method named in the report of a file that cannot be read. */
    String methodAskedFor() {
        return Objects.requireNonNullElse(jobs.method, "simplex");
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    @Override
    public Integer call() throws InputException {
        int worst = Report.VERDICT;
        for (JobOptions.Source source : jobs.sources(files)) {
            int status;
            try {
                status = JobOptions.placingFaults(jobs.open(source).wholeJob(), job -> process(source.name(), job));
            } catch (InputException bad) {
                status = refuse(source.name(), bad);
            } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
                status = refuse(source.name(), new InputException(FailureLog.report(failure)));
            }
            worst = Math.max(worst, status);
            out().flush();
        }
        return worst;
    }

    private int refuse(String file, InputException fault) {
        Report report = Report.ofError(file, methodAskedFor(), fault);
        if (json) {
            Json.line(out(), report.fields());
        } else {
            spec.commandLine().getErr().println(file + ": " + fault.describe() + Report.offer(fault));
            spec.commandLine().getErr().flush();
        }
        return report.exitStatus();
    }
}
