package org.pivotlab.ui.lesson;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.lesson.Lesson;
import org.pivotlab.lesson.LessonFormat;
import org.pivotlab.state.Opened;
import org.pivotlab.state.Preferences;
import org.pivotlab.ui.document.Documents;

/** The lecturer's own folder of lessons, and the lessons that are queued up to be given one after another. */
public final class Lecture {
    private static final String FOLDER = "lesson-folder";
    private static final String QUEUE = "lecture";
    private static final int MOST_FILES = 500;

    /** @param source the id of one of our lessons, or the path of a file */
    record Item(String id, Lesson lesson, String source) {}

    /** The lessons of a folder in their order, and a line for each file that could not be read. */
    record Shelf(List<Item> items, List<String> faults) {}

    /** The sources of the lessons to come. It is remembered, so that a lecture can be prepared the day before. */
    final ObservableList<String> queue = FXCollections.observableArrayList();

    private final Documents documents;
    private final Preferences preferences;
    private final Supplier<Optional<Path>> folderDialog;

    public Lecture(Documents documents, Preferences preferences, Supplier<Optional<Path>> folderDialog) {
        this.documents = documents;
        this.preferences = preferences;
        this.folderDialog = folderDialog;
        queue.setAll(preferences.text(QUEUE).orElse("").lines().toList());
        queue.addListener((InvalidationListener) changed -> {
            preferences.put(QUEUE, String.join("\n", queue));
            preferences.save();
        });
    }

    Optional<Path> folder() {
        try {
            return preferences.text(FOLDER).map(Path::of);
        } catch (InvalidPathException fromAnotherSystem) {
            return Optional.empty();
        }
    }

    void chooseFolder() {
        folderDialog.get().ifPresent(folder -> {
            preferences.put(FOLDER, folder.toAbsolutePath());
            preferences.save();
        });
    }

    /** That may take long. */
    static Shelf read(Path folder) {
        List<Item> items = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(any -> any.toString().endsWith(LessonFormat.EXTENSION))
                    .sorted()
                    .limit(MOST_FILES)
                    .toList()) {
                String name = String.valueOf(file.getFileName());
                try {
                    Opened opened = Opened.read(file, Optional.empty());
                    opened.job()
                            .lesson()
                            .ifPresent(lesson -> items.add(new Item(
                                    name.replace('.', '-'),
                                    lesson,
                                    file.toAbsolutePath().toString())));
                } catch (InputException unreadable) {
                    faults.add(name + ": " + unreadable.describe());
                }
            }
        } catch (IOException | UncheckedIOException unreadable) {
            faults.add("The folder cannot be read.");
        }
        items.sort(Comparator.comparingInt(item -> item.lesson().order()));
        return new Shelf(items, faults);
    }

    /** Goes on once the lesson is shown, which the user may refuse for the sake of unsaved work. */
    public void open(String source, Runnable onShown) {
        documents.load(source, () -> lessonAt(source), onShown, () -> queue.remove(source));
    }

    private static Opened lessonAt(String source) throws InputException {
        try {
            return source.endsWith(LessonFormat.EXTENSION)
                    ? Opened.read(Path.of(source), Optional.empty())
                    : Opened.of(Job.ofLesson(Catalogue.lesson(source)));
        } catch (InvalidPathException fromAnotherSystem) {
            throw new InputException("There is no such file.");
        }
    }

    /** Opens the first of the queue, and takes it off. */
    public void next(Runnable onShown) {
        queue.stream()
                .findFirst()
                .ifPresent(source -> open(source, () -> {
                    queue.remove(source);
                    onShown.run();
                }));
    }

    /** It is there while a lesson waits. */
    public Node nextButton() {
        Button button = new Button("Next lesson");
        button.setId("next-lesson");
        button.setTooltip(new Tooltip("The next lesson of the lecture (L)"));
        button.getStyleClass().add("small");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.visibleProperty().bind(Bindings.isNotEmpty(queue));
        button.managedProperty().bind(button.visibleProperty());
        button.setOnAction(event -> next(() -> {}));
        return button;
    }
}
