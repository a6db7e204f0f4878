package org.pivotlab.io.pasted;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.io.Doubt;
import org.pivotlab.io.InputException;
import org.pivotlab.io.parsing.AlgebraLexer;
import org.pivotlab.io.parsing.Keywords;
import org.pivotlab.io.parsing.LineIndex;
import org.pivotlab.io.parsing.Token;

/** Turns a problem as a problem sheet prints it into the plain algebra that {@code AlgebraReader} reads. */
public final class CopiedAlgebra {
    static final String RELATION = "[<>=≤≥≦≧⩽⩾]";
    static final String SENSE = "(?i:m(?:ax|in)(?:imi[sz]e|imum)?)(?![\\p{L}_])";

    /** A longer text was written by a program. */
    private static final int MOST_TIDIED = 50_000;

    private static final int MOST_QUOTED = 40;
    private static final String AS_COMMENT = "“%s” is left out, as a comment, though it holds a relation";

    private static final Pattern BLANKS = Pattern.compile("\\h{2,}+");
    private static final Pattern COMMENT = Pattern.compile(AlgebraLexer.COMMENT);
    private static final Pattern COMMENTED_ROW = Pattern.compile(
            "(?m)[\\p{L}\\p{N})}]\\h*+(?:[<>]=?|[≤≥]|\\\\[lg]eq?|(?<=[-+][^=\\n]{1,40})=)\\h*+-?[0-9][0-9.,/]*+[\\h;,.\\\\*/]*+$");
    private static final Pattern BLOCK_MARKER = Pattern.compile("\\W++(?:block|stage|column)\\h");
    private static final Pattern HAS_RELATION = Pattern.compile(RELATION);
    private static final Pattern OBJECTIVE = Pattern.compile("(?m)(?:^|;)[\\h•▪◦]*+" + SENSE);
    private static final Pattern SENSE_AT_END =
            Pattern.compile("(?m)^([^\\n]{1,2000}?)(?:→|⟶|⇒|--?>|=>?)\\h*+(" + SENSE + ")[\\h.,;]*+$");
    private static final Pattern LEAD_IN =
            Pattern.compile("(?m)^[^\\n<>=≤≥+]{1,200}(?<![\\p{L}_])(?=" + SENSE + "[^\\n]*[0-9+])");
    private static final Pattern DEFINITION = Pattern.compile(
            "(?m)^\\h*+(?:\\p{L}{3,5}\\h++)?\\p{L}\\w{0,20}+\\h*+=\\h*+(?:\\p{L}{2,}+[,.']?\\h++){2}[\\p{L}\\h,.'()]++$");
    private static final Pattern HYPHENATED_LABEL = Pattern.compile(
            "(?m)^\\h*+(?!" + SENSE + ")(\\p{L}[\\p{L}\\p{N} ]{0,40}+(?:-\\p{L}[\\p{L}\\p{N} ]{0,40}+)++):");
    private static final Pattern LINE = Pattern.compile("[^\\n]++");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");
    private static final Pattern MATHEMATICS = Pattern.compile(RELATION + "|[+∈]|" + SENSE);
    private static final Pattern SENTENCE =
            Pattern.compile("\\W*+\\w?\\W*+(?:\\p{L}++[\\h,.:'?-]++){2}[\\p{L}\\h,.:'?-]++");

    private CopiedAlgebra() {}

    public static List<Token> tokens(String source, Consumer<Doubt> doubts) throws InputException {
        boolean isLatex = LatexSource.recognises(source);
        if (source.length() > MOST_TIDIED) {
            if (isLatex) {
                throw new InputException(
                        "This LaTeX is past the limit of " + MOST_TIDIED + " characters. Copy only the problem.",
                        1,
                        1,
                        1);
            }
            LineIndex lines = new LineIndex(source);
            COMMENT.matcher(source)
                    .results()
                    .filter(comment -> holdsRow(source, comment))
                    .findFirst()
                    .ifPresent(comment -> doubts.accept(
                            leftOut(lines.token(Token.Type.MARK, comment.group(), comment.start(), 1), AS_COMMENT)));
            return AlgebraLexer.tokens(source);
        }
        EditedText text = new EditedText(source);
        text.replace(BLANKS, " ");
        text.replace(isLatex ? LatexSource.comments(source) : COMMENT, comment -> {
            if (holdsRow(text.text(), comment)) {
                doubts.accept(leftOut(text.placeOf(comment), AS_COMMENT));
            }
            return " ";
        });
        if (isLatex) {
            LatexSource.translate(text, doubts);
            text.replace(BLANKS, " ");
        }
        ForeignKeywords.translate(text, doubts);
        if (!isLatex) {
            ListMarkers.drop(text, doubts);
        }
        findObjective(text);
        text.replace(HYPHENATED_LABEL, label -> "\"" + label.group(1).strip() + "\":");
        dropProse(text, doubts);
        SignConditions.spellOut(text);
        Units.drop(text, doubts);
        return text.tokens();
    }

    /** A comment that fills its line and ends like a constraint may be one, such as "# of workers: x + y ≤ 4". */
    private static boolean holdsRow(String text, MatchResult comment) {
        int start = comment.start();
        while (start > 0 && " \t".indexOf(text.charAt(start - 1)) >= 0) {
            start--;
        }
        return (start == 0 || text.charAt(start - 1) == '\n')
                && COMMENTED_ROW.matcher(comment.group()).find()
                && !BLOCK_MARKER.matcher(comment.group()).lookingAt();
    }

    private static Doubt leftOut(Token line, String sentence) {
        String words = line.text().strip().replace('\n', ' ');
        String excerpt = words.length() > MOST_QUOTED ? words.substring(0, MOST_QUOTED) + "…" : words;
        return Doubt.at(line.line(), sentence.formatted(excerpt));
    }

    /** Brings max or min to the front of "z = 3x + 5y → max" and of "(a) Objective: max 3x + 5y". */
    private static void findObjective(EditedText text) throws InputException {
        if (!OBJECTIVE.matcher(text.text()).find()) {
            text.replace(SENSE_AT_END, line -> line.group(2) + " " + line.group(1));
        }
        if (!OBJECTIVE.matcher(text.text()).find()) {
            text.replace(LEAD_IN, "");
        }
    }

    /** Titles above the objective say nothing about the problem. A sentence below it might, so that is a doubt. */
    private static void dropProse(EditedText text, Consumer<Doubt> doubts) throws InputException {
        text.replace(DEFINITION, line -> {
            doubts.accept(leftOut(text.placeOf(line), "“%s” is left out, as the meaning of a variable"));
            return "";
        });
        Matcher objective = OBJECTIVE.matcher(text.text());
        int start = objective.find() ? objective.start() : 0;
        Set<String> inUse = text.text()
                .lines()
                .filter(MATHEMATICS.asPredicate())
                .flatMap(CopiedAlgebra::words)
                .collect(Collectors.toSet());
        text.replace(LINE, line -> {
            String words = line.group();
            if (MATHEMATICS.matcher(words).find() || words(words).anyMatch(Keywords::declares)) {
                return words;
            } else if (line.end() <= start) {
                return "";
            } else if (words.length() > 2000
                    || !SENTENCE.matcher(words).matches()
                    || words(words).anyMatch(word -> inUse.contains(word) || word.matches("(?i)subject|such"))) {
                return words;
            }
            doubts.accept(leftOut(text.placeOf(line), "“%s” is left out, as a sentence"));
            return "";
        });
    }

    static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    public static boolean hasRelation(String line) {
        return HAS_RELATION.matcher(line).find();
    }

    static boolean isObjective(String line) {
        return OBJECTIVE.matcher(line).find();
    }
}
