package org.pivotlab.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.io.InputException;
import org.pivotlab.io.TextFiles;

/**
 * Keeps a copy of unsaved work, to be offered after a crash. Each running program has a copy of its own, named by its
 * process, so that a second window never takes the first one's.
 */
public final class Recovery {
    private final Path folder;
    private final Path own;

    public Recovery(Path home) {
        folder = home.resolve("recovery");
        own = folder.resolve(nameOf(ProcessHandle.current()));
    }

    /** Copies left by programs that are no longer running, in no particular order. */
    public List<Path> leftBehind() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Recovery::isOrphan).sorted().toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    public void keep(Workspace workspace) throws InputException {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new InputException(folder + " cannot be made.");
        }
        TextFiles.write(own, workspace.write());
    }

    /** Takes over a copy that was left behind, so that it is safe until the work is saved. */
    public void adopt(Path copy) throws InputException {
        try {
            Files.move(copy, own, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException failure) {
            throw new InputException(copy + " cannot be moved.");
        }
    }

    public void forget() {
        discard(own);
    }

    public void discard(Path copy) {
        try {
            Files.deleteIfExists(copy);
        } catch (IOException stays) {
            // It will be offered once more.
        }
    }

    private static boolean isOrphan(Path file) {
        String name = file.getFileName().toString();
        return name.matches("[0-9]{1,18}-[0-9]+\\" + Workspace.EXTENSION)
                && ProcessHandle.of(Long.parseLong(name.substring(0, name.indexOf('-'))))
                        .filter(process -> nameOf(process).equals(name))
                        .isEmpty();
    }

    /** The start time distinguishes a process from a later one that was given the same number. */
    private static String nameOf(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L) + Workspace.EXTENSION;
    }
}
