package org.pivotlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pivotlab.annotation.Internal;
import org.pivotlab.method.board.Phrase;

/**
 * A note as it is shown. A line that starts with "Q:" is the lecturer's own question, and one with "A:" its answer. Between
 * dollar signs stand simple formulas: Greek letters, signs, subscripts, superscripts and fractions, spelt as in LaTeX. Words
 * between {@code <window>} and {@code </window>} are for the window alone, and nothing else is ever left out.
 *
 * @param isMarked whether some of its words were marked as for the window
 */
@Internal
public record NoteText(String text, String question, String answer, boolean isMarked) {
    /** As in Pandoc, so that "$5 or $6" stays money. So does "5$/kg or 6$/kg". */
    private static final Pattern FORMULA =
            Pattern.compile("(?!(?<=[0-9])\\$[/,.;:)])\\$([^\\s$](?:[^$]*[^\\s$])?)\\$(?![0-9])");

    /** A mark without its partner is ordinary text, so a typing mistake hides nothing. */
    private static final Pattern FOR_THE_WINDOW = Pattern.compile("(?s)( ?)<window>((?:(?!</?window>).)*+)</window>");

    private static final String QUESTION = "Q:";
    private static final String ANSWER = "A:";

    /** As the window shows it. */
    public static NoteText of(String note) {
        return parted(unmarked(note), FOR_THE_WINDOW.matcher(note).find());
    }

    /** As handouts and slides show it. */
    public static NoteText onPaper(String note) {
        Matcher marked = FOR_THE_WINDOW.matcher(note);
        return parted(marked.replaceAll(""), marked.reset().find());
    }

    /** All the words of a note, without the marks. */
    public static String unmarked(String note) {
        return FOR_THE_WINDOW.matcher(note).replaceAll("$1$2");
    }

    /** With no question there is no answer, and "A: the matrix" is ordinary text. */
    private static NoteText parted(String note, boolean isMarked) {
        String question = part(note, QUESTION);
        if (question.isEmpty()) {
            return new NoteText(note.strip(), "", "", isMarked);
        }
        String text = note.lines()
                .filter(line ->
                        !line.strip().startsWith(QUESTION) && !line.strip().startsWith(ANSWER))
                .collect(Collectors.joining("\n"));
        return new NoteText(text.strip(), question, part(note, ANSWER), isMarked);
    }

    private static String part(String note, String sign) {
        return note.lines()
                .map(String::strip)
                .filter(line -> line.startsWith(sign))
                .map(line -> line.substring(sign.length()).strip())
                .collect(Collectors.joining(" "));
    }

    public boolean isEmpty() {
        return text.isEmpty() && question.isEmpty();
    }

    /** Whether it looks different when it is shown than when it is typed. */
    public boolean isRich() {
        return isMarked || !question.isEmpty() || FORMULA.matcher(text).find();
    }

    public static Phrase typeset(String words) {
        List<Phrase> parts = new ArrayList<>();
        int end = 0;
        for (Matcher formula = FORMULA.matcher(words); formula.find(); end = formula.end()) {
            parts.add(Phrase.from(words.substring(end, formula.start())));
            parts.add(new NoteFormula(formula.group(1)).read());
        }
        parts.add(Phrase.from(words.substring(end)));
        return Phrase.join("", parts);
    }
}
