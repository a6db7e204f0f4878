package org.pivotlab.io.files;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import org.pivotlab.io.InputException;
import org.pivotlab.io.TextFiles;

/**
 * A small file of what the program remembers, which several windows may share. So it is never written from memory:
 * each change is made again to what the file holds at the time, under a lock.
 */
public final class PropertiesFile {
    private static final Object WRITING = new Object();

    private final Optional<Path> file;
    private final List<Consumer<Properties>> unsaved = new ArrayList<>();
    private Properties values;

    /** With no file, the values last for this run only. A file that cannot be used counts as empty. */
    public PropertiesFile(Optional<Path> file) {
        this.file = file;
        values = file.flatMap(PropertiesFile::read).orElseGet(Properties::new);
    }

    public synchronized Optional<String> get(String key) {
        return Optional.ofNullable(values.getProperty(key));
    }

    public synchronized Set<String> keys() {
        return values.stringPropertyNames();
    }

    public synchronized void change(Consumer<Properties> edit) {
        edit.accept(values);
        file.ifPresent(any -> unsaved.add(edit));
    }

    /** Writes the changes, and takes up those of other windows. After a failure they are tried again the next time. */
    public void save() throws InputException {
        if (file.isEmpty()) {
            return;
        }
        synchronized (WRITING) {
            List<Consumer<Properties>> edits = unsavedEdits();
            Optional<Properties> stored = edits.isEmpty() ? read(file.get()) : Optional.of(rewrite(file.get(), edits));
            stored.ifPresent(merged -> takeUp(merged, edits.size()));
        }
    }

    private synchronized List<Consumer<Properties>> unsavedEdits() {
        return List.copyOf(unsaved);
    }

    private synchronized void takeUp(Properties stored, int editsSaved) {
        unsaved.subList(0, editsSaved).clear();
        unsaved.forEach(edit -> edit.accept(stored));
        values = stored;
    }

    private static Properties rewrite(Path file, List<Consumer<Properties>> edits) throws InputException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        return FolderLock.holding(folder, () -> {
            Properties stored = read(file).orElse(null);
            if (stored == null) {
                keepIfThere(file);
                stored = new Properties();
            }
            for (Consumer<Properties> edit : edits) {
                edit.accept(stored);
            }
            TextFiles.write(file, written(stored));
            return stored;
        });
    }

    private static Optional<Properties> read(Path file) {
        try {
            Properties stored = new Properties();
            stored.load(new StringReader(TextFiles.read(file)));
            return Optional.of(stored);
        } catch (InputException | IOException | IllegalArgumentException unusable) {
            return Optional.empty();
        }
    }

    /** A file that cannot be read may still be mended by hand. */
    private static void keepIfThere(Path file) throws InputException {
        try {
            if (Files.isRegularFile(file)) {
                Files.move(
                        file,
                        file.resolveSibling(file.getFileName() + ".damaged"),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException failure) {
            throw new InputException(file + " can be neither read nor replaced.");
        }
    }

    private static String written(Properties stored) {
        try {
            StringWriter text = new StringWriter();
            stored.store(text, "Pivot Lab");
            return text.toString();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
