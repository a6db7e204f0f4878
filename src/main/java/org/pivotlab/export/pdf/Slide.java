package org.pivotlab.export.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.export.Drawing;
import org.pivotlab.export.Excerpt;
import org.pivotlab.export.ExportedStep;
import org.pivotlab.export.Handout;
import org.pivotlab.export.TextDirection;
import org.pivotlab.io.Doubt;
import org.pivotlab.lesson.Cue;
import org.pivotlab.lesson.NoteText;
import org.pivotlab.method.board.Explanation;
import org.pivotlab.method.board.NumberStyle;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.PlainText;
import org.pivotlab.method.board.Proof;
import org.pivotlab.problem.Outcome;

/** What one slide says and shows. */
record Slide(String title, List<Drawing> views, List<String> paragraphs) {
    static List<Slide> all(Excerpt excerpt) {
        List<Slide> slides = new ArrayList<>(List.of(opening(excerpt)));
        excerpt.steps()
                .forEach(exported ->
                        slides.addAll(of(exported, excerpt.run().document().doubts())));
        if (!excerpt.otherNotes().isEmpty()) {
            slides.add(otherNotes(excerpt.otherNotes()));
        }
        return slides;
    }

    private static Slide opening(Excerpt excerpt) {
        StringBuilder problem = new StringBuilder();
        Handout handout = new Handout(Handout.Format.TEXT, problem::append);
        handout.warn(excerpt.run().document().doubts());
        handout.subject(excerpt.run().subject());
        Stream<String> lines =
                problem.toString().lines().filter(line -> !line.isBlank()).map(TextDirection::withNamesApart);
        return new Slide(
                excerpt.title(),
                List.of(),
                Stream.concat(written(excerpt.aim()), lines).toList());
    }

    /** An answer goes on the next slide, so that the audience can think about the question first. */
    private static List<Slide> of(ExportedStep exported, List<Doubt> doubts) {
        String title = TextDirection.withNamesApart(
                "Step " + exported.index() + ": " + exported.step().title());
        List<NoteText> notes = Stream.concat(exported.cue().map(Cue::note).stream(), Stream.of(exported.note()))
                .map(NoteText::onPaper)
                .toList();
        Explanation why = exported.step().explanation();
        List<String> reasons = new ArrayList<>(List.of(said(why.text())));
        why.formulas().forEach(formula -> reasons.add(said(formula)));
        why.remarks().forEach(remark -> reasons.add(said(Phrase.of("{}. {}", remark.name(), remark.text()))));
        notes.forEach(note -> written(note.text(), note.question()).forEach(reasons::add));
        if (exported.step().outcome().orElse(null) instanceof Outcome.Proved proved) {
            reasons.add(said(new Proof(proved).headline()));
            doubts.forEach(doubt -> reasons.add(said(Phrase.of("Warning. {}", doubt.describe()))));
        }
        Slide step = new Slide(title, exported.views(), reasons);
        List<String> answers = notes.stream()
                .filter(note -> !note.answer().isEmpty())
                .flatMap(note -> written(note.question(), note.answer()))
                .toList();
        return answers.isEmpty()
                ? List.of(step)
                : List.of(step, new Slide(title + " · the answer", exported.views(), answers));
    }

    private static Slide otherNotes(List<Cue> cues) {
        List<String> paragraphs = new ArrayList<>();
        for (Cue cue : cues) {
            NoteText note = NoteText.onPaper(cue.note());
            paragraphs.add("At “" + cue.at() + "”:");
            written(note.text(), note.question(), note.answer()).forEach(paragraphs::add);
        }
        return new Slide(Excerpt.OTHER_NOTES, List.of(), paragraphs);
    }

    /** The method's words. */
    private static String said(Phrase phrase) {
        return TextDirection.withNamesApart(PlainText.of(phrase, NumberStyle.FRACTIONS));
    }

    /** A person's words. */
    private static Stream<String> written(String... texts) {
        return Stream.of(texts)
                .filter(text -> !text.isEmpty())
                .map(text -> PlainText.of(NoteText.typeset(text), NumberStyle.FRACTIONS));
    }
}
