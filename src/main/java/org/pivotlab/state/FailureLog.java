package org.pivotlab.state;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.pivotlab.annotation.Internal;
import org.pivotlab.method.Failures;

/** The file in which an unexpected failure leaves its stack trace, for the user to send. */
@Internal
public final class FailureLog {
    private static final String NAME = "pivotlab.log";
    private static final long MOST_BYTES = 1 << 20;

    private FailureLog() {}

    public static Path usualFile() {
        return Preferences.usualHome().resolve(NAME).toAbsolutePath();
    }

    /** Logs a failure, and returns what to tell the user. Work that was cancelled has not failed, and is not logged. */
    public static String report(Throwable failure) {
        Optional<Path> log = failure instanceof CancellationException ? Optional.empty() : log(failure);
        return Failures.describe(failure)
                + log.map(file -> " The details are in " + file + ", which you can send with your report.")
                        .orElse("");
    }

    /** Returns the file: the usual one, or else a new temporary one. */
    public static synchronized Optional<Path> log(Throwable failure) {
        StringWriter entry = new StringWriter();
        entry.append(Instant.now() + "  " + Version.title() + ", " + Version.platform() + System.lineSeparator());
        failure.printStackTrace(new PrintWriter(entry));
        try {
            return Optional.of(append(usualFile(), entry.toString()));
        } catch (IOException | InvalidPathException unwritable) {
            try {
                return Optional.of(append(Files.createTempFile("pivotlab", ".log"), entry.toString()));
            } catch (IOException nowhere) {
                return Optional.empty();
            }
        }
    }

    private static Path append(Path file, String entry) throws IOException {
        Files.createDirectories(file.getParent());
        if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
            Files.move(file, file.resolveSibling(NAME + ".old"), StandardCopyOption.REPLACE_EXISTING);
        }
        return Files.write(
                file,
                (entry + System.lineSeparator()).getBytes(StandardCharsets.UTF_8),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }
}
