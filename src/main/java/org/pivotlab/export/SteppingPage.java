package org.pivotlab.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.pivotlab.annotation.Internal;
import org.pivotlab.lesson.Job;

/** A whole run as one page that needs nothing else, and shows a step at a time. With no script it shows them all. */
@Internal
public final class SteppingPage {
    private SteppingPage() {}

    public static ExportedFile of(Excerpt excerpt) {
        Job.Prepared run = excerpt.run();
        StringBuilder page = new StringBuilder();
        Handout handout = new Handout(Handout.Format.HTML, page::append);
        handout.begin(excerpt.title());
        page.append("<details open id=\"problem\"><summary>The problem</summary>\n");
        handout.aim(run);
        handout.subject(run.subject());
        handout.warn(run.document().doubts());
        page.append("</details>\n<details id=\"listing\"><summary>The algorithm</summary>\n");
        handout.listing(run.settings().method());
        page.append("</details>\n");
        for (ExportedStep leaf : excerpt.steps()) {
            page.append("<section data-line=\"").append(leaf.step().line()).append("\">\n");
            leaf.writeTo(handout, run.document().doubts());
            page.append("</section>\n");
        }
        if (!excerpt.otherNotes().isEmpty()) {
            page.append("<details><summary>More notes</summary>\n");
            excerpt.writeOtherNotes(handout);
            page.append("</details>\n");
        }
        try (InputStream controls =
                Objects.requireNonNull(SteppingPage.class.getResourceAsStream("/fxml/stepping.html"))) {
            page.append(new String(controls.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        handout.end();
        return ExportedFile.text(page.toString(), handout.warnings());
    }
}
