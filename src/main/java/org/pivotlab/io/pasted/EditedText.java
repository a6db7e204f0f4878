package org.pivotlab.io.pasted;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pivotlab.io.InputException;
import org.pivotlab.io.parsing.AlgebraLexer;
import org.pivotlab.io.parsing.LineIndex;
import org.pivotlab.io.parsing.Token;

/** A text that is being tidied for the lexer. It remembers where each character came from, for faults and doubts. */
final class EditedText {
    private static final int MOST_CONTEXT = 500;

    private final LineIndex original;
    private String text;

    /** For each character, the part of the original that it stands for. */
    private int[] starts;

    private int[] ends;

    /** What to put in place of a match. To leave it, return it. */
    @FunctionalInterface
    interface Edit {
        String of(MatchResult match) throws InputException;
    }

    EditedText(String text) {
        this.text = text;
        original = new LineIndex(text);
        starts = IntStream.range(0, text.length()).toArray();
        ends = IntStream.rangeClosed(1, text.length()).toArray();
    }

    String text() {
        return text;
    }

    void replace(Pattern pattern, String replacement) throws InputException {
        replace(pattern, match -> replacement);
    }

    /** Edits each match, none of which may be empty. Names in quotation marks are left alone. */
    void replace(Pattern pattern, Edit edit) throws InputException {
        StringBuilder edited = new StringBuilder();
        IntStream.Builder newStarts = IntStream.builder();
        IntStream.Builder newEnds = IntStream.builder();
        Matcher match = pattern.matcher(text);
        int done = 0;
        int searched = 0;
        boolean isQuoted = false;
        while (searched < text.length() && match.find(searched)) {
            for (; searched < match.start(); searched++) {
                isQuoted = text.charAt(searched) != '\n' && isQuoted != (text.charAt(searched) == '"');
            }
            if (isQuoted) {
                isQuoted = text.charAt(searched) != '\n' && text.charAt(searched) != '"';
                searched++;
                continue;
            }
            String replacement = edit.of(match);
            searched = Math.max(match.end(), searched + 1);
            if (!replacement.equals(match.group())) {
                edited.append(text, done, match.start()).append(replacement);
                Arrays.stream(starts, done, match.start()).forEach(newStarts);
                Arrays.stream(ends, done, match.start()).forEach(newEnds);
                for (int k = 0; k < replacement.length(); k++) {
                    newStarts.add(starts[match.start()]);
                    newEnds.add(ends[match.end() - 1]);
                }
                done = match.end();
            }
        }
        if (done > 0) {
            Arrays.stream(starts, done, text.length()).forEach(newStarts);
            Arrays.stream(ends, done, text.length()).forEach(newEnds);
            text = edited.append(text, done, text.length()).toString();
            starts = newStarts.build().toArray();
            ends = newEnds.build().toArray();
        }
    }

    /** What stands on the line before a match; of a very long line, only the nearest part. */
    String lineBefore(MatchResult match) {
        String near = text.substring(Math.max(0, match.start() - MOST_CONTEXT), match.start());
        return near.substring(near.lastIndexOf('\n') + 1);
    }

    String lineAfter(MatchResult match) {
        int end = text.indexOf('\n', match.end());
        return text.substring(match.end(), end < 0 ? text.length() : end);
    }

    /** The place in the original of a match in the present text. */
    Token placeOf(MatchResult match) {
        return placeOf(Token.Type.MARK, match.group(), match.start(), match.end() - match.start());
    }

    /** The tokens of the present text, at their places in the original. */
    List<Token> tokens() throws InputException {
        LineIndex lines = new LineIndex(text);
        try {
            return AlgebraLexer.tokens(text).stream()
                    .map(token -> placeOf(token.type(), token.text(), lines.start(token), token.length()))
                    .toList();
        } catch (InputException fault) {
            Token there = new Token(Token.Type.MARK, "", fault.line(), fault.column(), 1);
            throw placeOf(Token.Type.MARK, "", lines.start(there), 1).error(fault.reason());
        }
    }

    private Token placeOf(Token.Type type, String spelling, int index, int length) {
        return original.token(type, spelling, starts[index], ends[index + length - 1] - starts[index]);
    }
}
