package org.pivotlab.cli.launch;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.pivotlab.cli.terminal.Terminal;

/**
 * Opens the window in a second Java that uses a {@link ClassArchive}, since a jar cannot give its own Java options. All that
 * runs here delays the window, so the usual path has no lambda and no {@code +} on strings, whose first use is slow.
 */
final class QuickStart {
    private static final String SECOND = "pivotlab.second-java";
    private static final Set<String> COMMANDS = Set.of(
            "solve",
            "trace",
            "factor",
            "render",
            "lessons",
            "exercise",
            "check",
            "convert",
            "--help",
            "-h",
            "--version",
            "-V");
    private static final int SECONDS_LISTED = 8;

    /** The optimizing compiler is kept for code that runs long, so that it does not take a core from the start. */
    private static final List<String> LATE_OPTIMIZING = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:Tier4InvocationThreshold=100000",
            "-XX:Tier4MinInvocationThreshold=12000",
            "-XX:Tier4CompileThreshold=300000",
            "-XX:Tier4BackEdgeThreshold=800000");

    private final File jar = new File(System.getProperty("java.class.path")).getAbsoluteFile();
    private final String java = String.join(File.separator, System.getProperty("java.home"), "bin", javaCommand());
    private final ClassArchive archive = new ClassArchive(jar, ClassArchive.usualFolder());

    private QuickStart() {}

    /** The exit status of the window, or nothing if this Java is to do the work itself. */
    static OptionalInt open(String[] arguments) {
        if (!opensWindow(arguments)) {
            return OptionalInt.empty();
        }
        try {
            return new QuickStart().run(arguments);
        } catch (IOException | InterruptedException | LinkageError cannot) {
            return OptionalInt.empty();
        }
    }

    /** After a double click on Windows, the usual command would open a console. */
    private static String javaCommand() {
        return File.separatorChar == '\\' && !Terminal.isPresent() ? "javaw" : "java";
    }

    static boolean opensWindow(String... arguments) {
        for (String argument : arguments) {
            if (COMMANDS.contains(argument)) {
                return false;
            }
        }
        return true;
    }

    private OptionalInt run(String[] arguments) throws IOException, InterruptedException {
        if (System.getProperty(SECOND) != null) {
            serveAsSecond();
            return OptionalInt.empty();
        }
        List<String> command =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (!suits(command)) {
            return OptionalInt.empty();
        }
        command.add(0, java);
        command.add("-D".concat(SECOND));
        command.addAll(LATE_OPTIMIZING);
        if (archive.exists()) {
            command.addAll(archive.using());
            return OptionalInt.of(started(command, arguments).waitFor());
        }
        File list = archive.newList();
        list.deleteOnExit();
        command.add("-XX:DumpLoadedClassList=" + list);
        Process window = started(command, arguments);
        if (!window.waitFor(SECONDS_LISTED, TimeUnit.SECONDS) || window.exitValue() == 0) {
            makeArchive(list);
        }
        return OptionalInt.of(window.waitFor());
    }

    /** On a Mac the Dock knows the first process alone, and any other option than a property or a size is somebody's own tuning. */
    private boolean suits(List<String> options) {
        for (String option : options) {
            if (!option.startsWith("-D") && !option.startsWith("-Xm")) {
                return false;
            }
        }
        return jar.isFile()
                && !System.getProperty("os.name").startsWith("Mac")
                && System.getProperty("java.vm.name").contains("Server VM");
    }

    private Process started(List<String> command, String[] arguments) throws IOException {
        command.addAll(List.of("-jar", jar.getPath()));
        command.addAll(List.of(arguments));
        Process window = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread() {
            @Override
            public void run() {
                window.destroy();
            }
        });
        return window;
    }

    private void makeArchive(File list) {
        try {
            archive.makeFrom(list, java);
        } catch (IOException unwritable) {
            // The window is open all the same, and the next start tries again.
        }
    }

    /** It ends if the first is killed, and has an archive that Java refused made anew. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to report to.
    private void serveAsSecond() {
        ProcessHandle.current().parent().ifPresent(first -> first.onExit().thenRun(() -> System.exit(1)));
        if (!System.getProperty("java.vm.info").contains("sharing")) {
            archive.discard();
        }
    }
}
