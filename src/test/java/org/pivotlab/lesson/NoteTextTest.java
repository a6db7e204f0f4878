package org.pivotlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoteTextTest {
    @Test
    void formulasAreTypesetAndMoneyStaysMoney() {
        assertThat(NoteText.typeset("$\\pi_1 \\le 2$").plain())
                .startsWith("π")
                .contains("≤")
                .doesNotContain("$");
        assertThat(NoteText.typeset("It costs $5 or $6.").plain()).isEqualTo("It costs $5 or $6.");
    }

    @Test
    void whatIsNotKnownInAFormulaStaysAsItWasTyped() {
        assertThat(NoteText.typeset("5$/kg or 6$/kg").plain()).isEqualTo("5$/kg or 6$/kg");
        assertThat(NoteText.typeset("$\\{1, 2\\}$ $\\text{gain}$").plain()).isEqualTo("{1, 2} \\text{gain}");
    }

    @Test
    void markedWordsAreShownInTheWindowAloneAndTheMarksNowhere() {
        String note =
                "A corner. <window>Click it, for $5.\nOr drag.</window> A basis.\nQ: Why? <window>Vote.</window>\nA: Count.";

        assertThat(NoteText.of(note))
                .isEqualTo(
                        new NoteText("A corner. Click it, for $5.\nOr drag. A basis.", "Why? Vote.", "Count.", true));
        assertThat(NoteText.onPaper(note)).isEqualTo(new NoteText("A corner. A basis.", "Why?", "Count.", true));
        assertThat(NoteText.of("<window>Click.</window>").isRich()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "The press is full at y = 6. Click a cell. Set A is open. F1 is a factory.",
                "[window] (window: 3 to 5) {{window}} Window: narrow",
                "A mark that is never closed: <window> stays.",
                "</window> the wrong way round <window>",
                "A: the matrix.\nb: the right-hand side."
            })
    void anyOtherTextIsKeptWhole(String note) {
        assertThat(NoteText.onPaper(note).text()).isEqualTo(note);
        assertThat(NoteText.of(note).text()).isEqualTo(note);
    }

    @Test
    void anUnclosedMarkDoesNotSwallowTheWordsUpToALaterPair() {
        assertThat(NoteText.onPaper("<window>Kept. <window>Click.</window>").text())
                .isEqualTo("<window>Kept.");
    }

    @Test
    void aVeryLongMarkedPassageIsRead() {
        assertThat(NoteText.onPaper("Kept. <window>" + "word ".repeat(50_000) + "</window>")
                        .text())
                .isEqualTo("Kept.");
    }
}
