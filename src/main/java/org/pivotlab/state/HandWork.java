package org.pivotlab.state;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.pivotlab.annotation.Internal;
import org.pivotlab.io.InputException;
import org.pivotlab.io.TextFiles;
import org.pivotlab.io.files.FolderLock;

/**
 * The text under Check my work. Each piece of work is a file, and a window never writes over one that another window
 * has changed: it starts a new file instead.
 */
@Internal
public final class HandWork {
    /** A piece of work as it is on disk. */
    public record Draft(Path file, String text, Instant changed) {}

    private final Optional<Path> folder;
    private volatile String text = "";
    private Runnable saver = () -> {};

    /** The file that the text belongs to, and what this window last found or wrote there. */
    private Optional<Path> file = Optional.empty();

    private String stored = "";

    /** Texts that the user has turned away from while they could not be written. */
    private final Deque<String> unwritten = new ArrayDeque<>();

    /** Starts with the work that was changed last. */
    HandWork(Optional<Path> home) {
        folder = home.map(path -> path.resolve("hand-work"));
        drafts().stream().findFirst().ifPresent(this::turnTo);
        text = stored;
    }

    public String text() {
        return text;
    }

    public void keep(String newText) {
        if (!newText.equals(text)) {
            text = newText;
            saver.run();
        }
    }

    void saveBy(Runnable otherSaver) {
        saver = otherSaver;
    }

    /** The other pieces of work, the latest first. */
    synchronized List<Draft> others() {
        return drafts().stream().filter(draft -> !draft.text().equals(stored)).toList();
    }

    /** Writes the present text, or keeps it for the next write. From now on a change goes to the other piece of work. */
    synchronized void leave(String present, Draft other) throws InputException {
        try {
            write(present);
        } finally {
            if (folder.isPresent() && !present.equals(stored)) {
                unwritten.add(present);
            }
            turnTo(other);
        }
    }

    private void turnTo(Draft draft) {
        file = Optional.of(draft.file());
        stored = draft.text();
    }

    /** Writes a text that an earlier release has kept elsewhere, as a piece of work of its own. */
    synchronized void takeOver(String earlier) throws InputException {
        file = Optional.empty();
        stored = "";
        text = earlier;
        write(earlier);
    }

    synchronized void write(String newText) throws InputException {
        if (folder.isEmpty()) {
            return;
        }
        while (!unwritten.isEmpty()) {
            writeIn(folder.get(), Optional.empty(), unwritten.element());
            unwritten.remove();
        }
        if (!newText.equals(stored)) {
            file = Optional.of(writeIn(folder.get(), file, newText));
            stored = newText;
        }
    }

    /** Writes to the wanted file unless another window has changed it, and otherwise to a new one. */
    private Path writeIn(Path place, Optional<Path> wanted, String content) throws InputException {
        return FolderLock.holding(place, () -> {
            Path target = wanted.filter(this::isAsItWasLeft).orElse(place.resolve(UUID.randomUUID() + ".txt"));
            TextFiles.write(target, content);
            return target;
        });
    }

    private boolean isAsItWasLeft(Path path) {
        return read(path).filter(draft -> draft.text().equals(stored)).isPresent();
    }

    private List<Draft> drafts() {
        if (folder.isEmpty()) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.get())) {
            return files.filter(path -> path.toString().endsWith(".txt"))
                    .flatMap(path -> read(path).stream())
                    .filter(draft -> !draft.text().isBlank())
                    .sorted(Comparator.comparing(Draft::changed).reversed())
                    .toList();
        } catch (IOException | UncheckedIOException noFolder) {
            return List.of();
        }
    }

    private static Optional<Draft> read(Path path) {
        try {
            return Optional.of(new Draft(
                    path,
                    Files.readString(path),
                    Files.getLastModifiedTime(path).toInstant()));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
