package org.pivotlab.ui.shell;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;
import org.pivotlab.export.Spreadsheet;
import org.pivotlab.export.internal.StepChoice;
import org.pivotlab.io.InputException;
import org.pivotlab.io.SolverFormat;
import org.pivotlab.io.TextFiles;
import org.pivotlab.io.internal.workbook.WorkbookWriter;
import org.pivotlab.method.Option;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Table;
import org.pivotlab.problem.Problem;
import org.pivotlab.state.Frame;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Prompt;

/** Writes what is in the window to other files: handouts, pictures, tables, and the problem for other solvers. */
final class Exports {
    private static final double PICTURE_SCALE = 2;

    private final SolverState state;
    private final Documents documents;
    private final Workbench workbench;

    Exports(SolverState state, Documents documents, Workbench workbench) {
        this.state = state;
        this.documents = documents;
        this.workbench = workbench;
    }

    /** Asks which steps, and then where to write. */
    void publish(Publication kind, Window owner) {
        Prompt prompt = new Prompt(owner, kind.title);
        TextField steps = prompt.field(
                "The steps: all, events, or numbers such as 3-7, 12. This is step "
                        + state.frame().index() + ".",
                kind == Publication.PAGE || kind == Publication.SLIDES ? "all" : "events");
        steps.setId("steps");
        prompt.show(() -> {
            Publication.Selection chosen = Publication.steps(state, StepChoice.read(steps.getText()));
            Platform.runLater(() -> publish(kind, chosen));
        });
    }

    private void publish(Publication kind, Publication.Selection steps) {
        boolean followsLesson = state.frame().run().script().lesson().isPresent()
                && workbench.chosenViews().isEmpty();
        documents
                .chooseFile(kind.extension)
                .ifPresent(file -> kind.make(
                        state,
                        steps,
                        followsLesson ? List.of() : workbench.titlesInFront(),
                        content ->
                                state.newLane().submit(content, made -> write(file, made.content(), made.warnings()))));
    }

    void picture(Node view) {
        documents.chooseFile(".png").ifPresent(file -> write(file, Pictures.png(Pictures.of(view, PICTURE_SCALE))));
    }

    void copy(Table table) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, Spreadsheet.tabbed(table)));
    }

    /** The byte-order mark tells spreadsheets that the file is UTF-8. */
    void table(Table table) {
        text(".csv", "\uFEFF" + Spreadsheet.csv(table));
    }

    void problem(SolverFormat format) {
        problemOnShow().ifPresent(problem -> text("." + Option.spelling(format), format.write(problem)));
    }

    /** The report may need a run of the simplex method, so the workbook is made off the UI thread. */
    void workbook() {
        Frame frame = state.frame();
        String title = state.name().get();
        problemOnShow()
                .ifPresent(problem -> documents
                        .chooseFile(".xlsx")
                        .ifPresent(file -> state.newLane()
                                .submit(
                                        () -> writeWorkbook(file, title, problem, frame),
                                        news -> state.tell(Phrase.from(news)))));
    }

    /** Returns what to tell the user. */
    private static String writeWorkbook(Path file, String title, Problem problem, Frame frame) {
        try {
            TextFiles.write(
                    file,
                    WorkbookWriter.write(
                            title,
                            problem,
                            Optional.of(frame.step()),
                            frame.run().document().warnings()));
            return written(file);
        } catch (InputException unwritable) {
            return unwritable.reason();
        }
    }

    private static String written(Path file) {
        return "“" + file.getFileName() + "” has been written.";
    }

    private Optional<Problem> problemOnShow() {
        if (state.frame().subject() instanceof Problem problem) {
            return Optional.of(problem);
        }
        state.tell(Phrase.of("This is a matrix, and only a linear programme can be written in that format."));
        return Optional.empty();
    }

    void text(String extension, String content) {
        documents.chooseFile(extension).ifPresent(file -> write(file, content.getBytes(StandardCharsets.UTF_8)));
    }

    private void write(Path file, byte[] content) {
        write(file, content, List.of());
    }

    private void write(Path file, byte[] content, List<String> warnings) {
        try {
            TextFiles.write(file, content);
            state.tell(Phrase.from((written(file) + " " + String.join(" ", warnings)).strip()));
        } catch (InputException unwritable) {
            state.tell(Phrase.from(unwritable.reason()));
        }
    }
}
