package org.pivotlab.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.pivotlab.cli.terminal.Terminal;
import org.pivotlab.export.Handout;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Method;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Option;
import org.pivotlab.state.FailureLog;
import org.pivotlab.state.Opened;
import org.pivotlab.ui.shell.Desktop;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Runs a command. It is not a JavaFX Application, so that the commands run with no display. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        StandardStream out = standard("stdout", System.out);
        PrintWriter err = standard("stderr", System.err).text();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> complain(err, FailureLog.report(failure)));
        System.exit(arguments.length == 0 ? openFirstLesson(err) : run(out, err, arguments));
    }

    private static StandardStream standard(String name, OutputStream stream) {
        return StandardStream.of(stream, StandardStream.consoleOf(name, System.getProperties(), Terminal::isPresent));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(new StandardStream(out, out), err, arguments);
    }

    static int run(StandardStream out, PrintWriter err, String... arguments) {
        // No option has these types, and to look them up takes a tenth of a small solve's time.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandLine line = new CommandLine(new WindowCommand());
        line.setOut(out.text())
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setExecutionStrategy(parsed -> {
                    line.setOut(printsData(parsed) ? out.data() : out.text());
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setParameterExceptionHandler((misuse, given) -> complain(err, misuse.getMessage() + "\nTry --help."))
                .setExecutionExceptionHandler((failure, command, parsed) -> complain(err, describe(failure)));
        line.getHelpSectionMap().put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER, help -> methodKeys());
        try {
            return line.execute(arguments);
        } catch (VirtualMachineError | LinkageError failure) {
            return complain(err, describe(failure));
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Whether the output is for a program to read, and so must not change with the console. */
    private static boolean printsData(ParseResult parsed) {
        ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        Object format = command.matchedOptionValue("--format", Handout.Format.TEXT);
        return command.hasMatchedOption("--json")
                || command.hasMatchedOption("--to")
                || !List.of(Handout.Format.TEXT, ExerciseCommand.Kind.TEXT).contains(format);
    }

    /** The usual start, as by a double click, has no options to parse, and is the quicker for not loading the parser. */
    private static int openFirstLesson(PrintWriter err) {
        try {
            Desktop.open(() -> Opened.of(Job.ofLesson(Catalogue.lesson(Catalogue.FIRST))));
            return Report.VERDICT;
        } catch (InputException | RuntimeException | VirtualMachineError | LinkageError failure) {
            String message = describe(failure);
            int status = complain(err, message);
            Terminal.showIfUnseen(message);
            return status;
        }
    }

    private static String describe(Throwable failure) {
        return failure instanceof InputException bad ? bad.describe() : FailureLog.report(failure);
    }

    private static int complain(PrintWriter err, String message) {
        err.println(message);
        err.flush();
        return Report.BAD_INPUT;
    }

    private static String methodKeys() {
        StringBuilder text = new StringBuilder("\nMethods, and their keys for --set with the default first:\n");
        for (Method method : Methods.ALL) {
            text.append("  ").append(method.id()).append('\n');
            for (Option<?> option : method.options()) {
                String values = option.choices().isEmpty() ? option.defaultText() : String.join("|", option.choices());
                text.append("      ").append(option.key()).append('=').append(values);
                text.append("\n          ").append(option.help()).append('\n');
            }
            if (!method.features().isEmpty()) {
                String features = method.features().stream().map(Feature::id).collect(Collectors.joining("|"));
                text.append("      exercise --feature ").append(features).append('\n');
            }
        }
        return text.toString();
    }
}
