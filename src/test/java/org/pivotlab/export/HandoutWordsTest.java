package org.pivotlab.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.lesson.LessonFormat;

/** A handout has every word that its author wrote. */
class HandoutWordsTest {
    /** The 63 pivots of this cube make a run that is abridged. */
    private static final String LESSON = """
            title: A cube
            aim: Press on to the far corner.
            problem: |
              max 32a + 16b + 8c + 4d + 2e + f
              a <= 5
              4a + b <= 25
              8a + 4b + c <= 125
              16a + 8b + 4c + d <= 625
              32a + 16b + 8c + 4d + e <= 3125
              64a + 32b + 16c + 8d + 4e + f <= 15625
            steps:
              - at: ratio
                note: The press is full. The point at (5, 0) is a corner. <window>Hover here.</window>
              - at: ratio 40
                note: |
                  Deep in the middle.
                  Q: How far is it?
                  A: Not far.
            """;

    @ParameterizedTest
    @EnumSource(Handout.Format.class)
    void onlyMarkedWordsAreLeftOutEvenOfAnAbridgedRun(Handout.Format format) throws InputException {
        assertThat(written(format, "all"))
                .contains("Press on to the far corner.", "The press is full. The point at (5, 0) is a corner.")
                .contains("are left out of this long run", "Note on step 120", "Deep in the middle.")
                .contains("How far is it?", "Not far.")
                .doesNotContain("Hover", "window", "Step 120");
    }

    @Test
    void theEventsKeepTheNotesBetweenThemAndStepsChosenByNumberDoNot() throws InputException {
        assertThat(written(Handout.Format.TEXT, "events")).contains("Note on step 3: The press is full.");
        assertThat(written(Handout.Format.TEXT, "3")).contains("The press").doesNotContain("Deep in the middle");
    }

    @Test
    void inHtmlAnArabicNameOrNoteHasADirectionOfItsOwn() throws InputException {
        StringBuilder page = new StringBuilder();
        Handout handout = new Handout(Handout.Format.HTML, page::append);
        handout.subject(Job.ofText("", "max ربح\nربح <= 4").read().subject());
        handout.note("هذه <b>");

        assertThat(page).contains("<i dir=\"auto\">ربح</i> ≤ 4", "<span dir=\"rtl\">هذه &lt;b&gt;</span>");
    }

    @Test
    void noPackedLessonNeedsMoreThanPdflatex() throws InputException {
        for (Catalogue.Entry entry : Catalogue.entries()) {
            Handout handout = new Handout(Handout.Format.LATEX, text -> {});
            handout.begin(entry.lesson().title());
            new Transcript(handout, false).write(Job.ofLesson(entry.lesson()).prepare());

            assertThat(handout.warnings()).as(entry.id()).isEqualTo(List.of());
        }
    }

    private static String written(Handout.Format format, String steps) throws InputException {
        StringBuilder text = new StringBuilder();
        new Transcript(new Handout(format, text::append), false, StepChoice.read(steps))
                .write(Job.ofLesson(LessonFormat.read(LESSON)).prepare());
        return text.toString();
    }
}
