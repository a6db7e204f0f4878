package org.pivotlab.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.state.Version;
import org.pivotlab.ui.shell.Desktop;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

@Command(
        name = "pivotlab",
        versionProvider = WindowCommand.Release.class,
        description = "A workbench for teaching linear programming. With no command it opens the window.",
        subcommands = {
            SolveCommand.class,
            TraceCommand.class,
            FactorCommand.class,
            RenderCommand.class,
            LessonsCommand.class,
            ExerciseCommand.class,
            CheckCommand.class,
            ConvertCommand.class
        })
final class WindowCommand implements Callable<Integer> {
    @Mixin
    JobOptions jobs;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A problem, a lesson or a workspace to open.")
    @Nullable
    String file;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Prints this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Prints the version.")
    boolean version;

    static final class Release implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Version.title()};
        }
    }

    @Override
    public Integer call() throws InputException {
        boolean isBare = file == null && jobs.lesson == null;
        Desktop.open(() -> jobs.open(isBare ? new JobOptions.Source(Catalogue.FIRST, true) : jobs.onlySource(file)));
        return Report.VERDICT;
    }
}
