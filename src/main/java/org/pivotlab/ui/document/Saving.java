package org.pivotlab.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.pivotlab.io.files.FileTask;
import org.pivotlab.io.files.OutputGuard;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.state.FileQueue;
import org.pivotlab.state.Preferences;
import org.pivotlab.state.SolverState;
import org.pivotlab.state.Workspace;

/** Writes the work to its file, and exports to theirs. It knows whether there is work that has not been saved. */
public final class Saving {
    /** A file that the user has chosen for an export. */
    public record Target(Path path, OutputGuard guard) {}

    private final SolverState state;
    private final DocumentQuestions questions;
    private final Preferences preferences;
    private final FileQueue queue;
    private final IntegerProperty changesSaved = new SimpleIntegerProperty();
    private final BooleanBinding modified;
    private Optional<SavedFile> file = Optional.empty();
    private OutputGuard guard = OutputGuard.NONE;

    /** Saves and exports that have begun, with their questions. The work is not replaced until they have ended. */
    private int underWay;

    private final Deque<Runnable> waiting = new ArrayDeque<>();

    Saving(SolverState state, DocumentQuestions questions, Preferences preferences) {
        this.state = state;
        this.questions = questions;
        this.preferences = preferences;
        queue = state.newFileQueue();
        modified = changesSaved.isNotEqualTo(state.changes());
    }

    public BooleanBinding modified() {
        return modified;
    }

    Optional<SavedFile> file() {
        return file;
    }

    /** Other work is on show, which came from these files. */
    void startOver(Optional<SavedFile> source, OutputGuard inputs) {
        file = source;
        guard = source.isPresent() ? OutputGuard.NONE : inputs;
        changesSaved.set(state.changes().get());
    }

    void markUnsaved() {
        changesSaved.set(-1);
    }

    void spare(Path input) {
        guard = guard.and(List.of(input));
    }

    /** Runs an action as soon as nothing is being saved. */
    void afterwards(Runnable action) {
        waiting.add(action);
        while (underWay == 0 && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    public void save(Runnable onSaved) {
        afterwards(() -> file.ifPresentOrElse(saved -> saveAgain(saved, onSaved), () -> saveAs(onSaved)));
    }

    public void saveAs(Runnable onSaved) {
        afterwards(() -> choose(Workspace.EXTENSION, guard, target -> write(target.path(), onSaved)));
    }

    /** Asks where to write a file of this kind. It is never one that the work was read from. */
    public void chooseExport(String extension, Consumer<Target> then) {
        choose(extension, guard.and(file.map(SavedFile::path).stream().toList()), then);
    }

    /** Writes an export, and says that it has, with any further remarks. */
    public void export(Target target, FileTask<byte[]> content, List<String> remarks) {
        FileTask.Action writing = () -> target.guard().write(target.path(), content.run());
        submit(
                target.path(),
                writing,
                done -> state.tell(Phrase.from(Stream.concat(
                                Stream.of("“" + target.path().getFileName() + "” has been written."), remarks.stream())
                        .collect(Collectors.joining(" ")))));
    }

    private void saveAgain(SavedFile saved, Runnable onSaved) {
        submit(saved.path(), saved::hasChanged, hasChanged -> {
            if (hasChanged
                    && !questions.mayReplace(
                            "“" + saved.path().getFileName() + "” has changed on disk since it was opened.")) {
                state.tell(Phrase.of("Nothing was saved. To keep both versions, choose Save as in the File menu."));
            } else {
                write(saved.path(), onSaved);
            }
        });
    }

    private void choose(String extension, OutputGuard spared, Consumer<Target> then) {
        underWay++;
        try {
            questions.fileToSave(suggestedName(extension)).ifPresent(typed -> {
                Path path = FileKind.withExtension(typed, extension);
                FileTask<Boolean> isUnasked = () -> {
                    spared.check(path);
                    // The system's dialog has asked only about the name as it was typed.
                    return !path.equals(typed) && Files.exists(path);
                };
                submit(path, isUnasked, needsQuestion -> {
                    if (!needsQuestion || questions.mayReplace("“" + path.getFileName() + "” exists already.")) {
                        then.accept(new Target(path, spared));
                    }
                });
            });
        } finally {
            end();
        }
    }

    private void write(Path path, Runnable onSaved) {
        state.flushEditor();
        int changes = state.changes().get();
        boolean isNewFile = !file.map(SavedFile::path).equals(Optional.of(path));
        String name = String.valueOf(path.getFileName()).replaceFirst(Pattern.quote(Workspace.EXTENSION) + "$", "");
        Workspace workspace = isNewFile ? state.workspace().named(name) : state.workspace();
        OutputGuard spared = guard;
        FileTask<SavedFile> writing = () -> {
            String text = workspace.write();
            spared.write(path, text);
            return new SavedFile(path, Optional.of(text));
        };
        submit(path, writing, saved -> {
            file = Optional.of(saved);
            if (isNewFile) {
                state.rename(name);
            }
            changesSaved.set(changes);
            preferences.addRecentFile(path);
            onSaved.run();
        });
    }

    private <T> void submit(Path path, FileTask<T> task, Consumer<T> onDone) {
        underWay++;
        queue.submit(
                "Saving “" + path.getFileName() + "”…",
                task,
                result -> {
                    try {
                        onDone.accept(result);
                    } finally {
                        end();
                    }
                },
                fault -> {
                    state.tell(Phrase.from(fault.reason()));
                    end();
                });
    }

    private void end() {
        underWay--;
        afterwards(() -> {});
    }

    /** A name for a file made from the present work. */
    private String suggestedName(String extension) {
        return state.name().get().replaceFirst("\\.[A-Za-z]{1,8}$", "").replaceAll("[\\\\/:*?\"<>|]", " ") + extension;
    }
}
