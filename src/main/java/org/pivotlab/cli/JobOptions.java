package org.pivotlab.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.InputException;
import org.pivotlab.io.InputFormat;
import org.pivotlab.io.files.FileChoices;
import org.pivotlab.io.mathprog.DataMarks;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.method.Method;
import org.pivotlab.method.Methods;
import org.pivotlab.state.Opened;
import picocli.CommandLine.Option;

/** The options that say what is to be run, shared by all commands. */
final class JobOptions {
    @Option(names = "--lesson", paramLabel = "ID", description = "A lesson, in place of a file.")
    @Nullable
    String lesson;

    @Option(names = "--method", paramLabel = "METHOD", description = "The method; they are listed below.")
    @Nullable
    String method;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "An option of the method. May be repeated.")
    Map<String, String> options = new LinkedHashMap<>();

    @Option(
            names = "--blocks",
            paramLabel = "FILE",
            description = "The blocks, in GCG's format, if not in X.dec beside X.lp.")
    @Nullable
    String blocks;

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "A MathProg model's data, if not in X.dat beside X.mod. May be repeated.")
    List<String> data = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, if not the one in front.")
    @Nullable
    String sheet;

    @Option(
            names = "--as",
            paramLabel = "FORMAT",
            completionCandidates = FormatIds.class,
            description = "The file's format, if it is not to be told from the content: ${COMPLETION-CANDIDATES}.")
    @Nullable
    String readAs;

    static final class FormatIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(InputFormat.values()).map(InputFormat::id).iterator();
        }
    }

    /** A file or a lesson that is yet to be read. */
    record Source(String name, boolean isLesson) {}

    List<Source> sources(List<String> files) throws InputException {
        List<Source> sources = new ArrayList<>();
        if (lesson != null) {
            sources.add(new Source(lesson, true));
        }
        files.forEach(file -> sources.add(new Source(file, false)));
        if (sources.isEmpty()) {
            throw new InputException("Name a file, or a lesson with --lesson ID. Try --help.");
        }
        return sources;
    }

    /** For a command that takes a single file. */
    Source onlySource(@Nullable String file) throws InputException {
        List<Source> sources = sources(file == null ? List.of() : List.of(file));
        if (sources.size() > 1) {
            throw new InputException("Name a file or a lesson, not both.");
        }
        return sources.get(0);
    }

    Opened open(Source source) throws InputException {
        Opened opened = source.isLesson()
                ? Opened.of(Job.ofLesson(Catalogue.lesson(source.name())))
                : Opened.readWith(path(source.name()), choices());
        Job job = opened.job().with(method == null ? Optional.empty() : Optional.of(method(method)), options);
        return opened.withJob(readAs == null ? job : job.readAs(Optional.of(format(readAs))));
    }

    /** Does something with a job. A fault in data that was joined to a model is placed in the file that it came from. */
    static <T> T placingFaults(Job job, JobUse<T> use) throws InputException {
        try {
            return use.apply(job);
        } catch (InputException fault) {
            throw DataMarks.inOwnFile(fault, job.text());
        }
    }

    interface JobUse<T> {
        T apply(Job job) throws InputException;
    }

    private FileChoices choices() throws InputException {
        List<Path> dataFiles = new ArrayList<>();
        for (String name : data) {
            dataFiles.add(path(name));
        }
        return new FileChoices(
                blocks == null ? Optional.empty() : Optional.of(path(blocks)),
                dataFiles,
                Optional.ofNullable(sheet),
                readAs != null
                        && List.of(InputFormat.SPREADSHEET, InputFormat.MATRIX).contains(format(readAs)));
    }

    private static InputFormat format(String id) throws InputException {
        try {
            return InputFormat.withId(id);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(String.valueOf(unknown.getMessage()));
        }
    }

    static Method method(String id) throws InputException {
        try {
            return Methods.withId(id);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(String.valueOf(unknown.getMessage()));
        }
    }

    static Path path(String name) throws InputException {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new InputException("This is not a file name that the system can use: " + invalid.getReason() + ".");
        }
    }
}
