package org.pivotlab.io.parsing;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.io.InputException;

/** Walks through a text for a reader that knows what may come next, passing over blanks and comments. */
public final class TextCursor {
    private final String text;
    private final LineIndex lines;
    private final Matcher gap;
    private final Matcher matcher;
    private int at;

    /** @param gap what lies between tokens; it must match nothing, too */
    public TextCursor(String text, Pattern gap) {
        this.text = text;
        this.gap = gap.matcher(text);
        lines = new LineIndex(text);
        matcher = gap.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        moveTo(0);
    }

    public boolean isAtEnd() {
        return at == text.length();
    }

    public boolean sees(Pattern pattern) {
        return matcher.usePattern(pattern).region(at, text.length()).lookingAt();
    }

    /** The next token, if the pattern matches here. Its text is the pattern's first group, if there is one. */
    public Optional<Token> take(Token.Type type, Pattern pattern) {
        if (!sees(pattern)) {
            return Optional.empty();
        }
        String spelling = matcher.group(Math.min(1, matcher.groupCount()));
        Token token = lines.token(
                type, type == Token.Type.RELATION ? Token.relation(spelling) : spelling, at, matcher.end() - at);
        moveTo(matcher.end());
        return Optional.of(token);
    }

    public boolean skip(Pattern pattern) {
        return take(Token.Type.MARK, pattern).isPresent();
    }

    public Token expect(Token.Type type, Pattern pattern, String message) throws InputException {
        return take(type, pattern).orElseThrow(() -> here().error(message));
    }

    /** The next character, or the last one of a text that has ended. */
    public Token here() {
        int index = isAtEnd() ? Math.max(0, text.stripTrailing().length() - 1) : at;
        return lines.token(Token.Type.MARK, "", index, 1);
    }

    private void moveTo(int index) {
        at = gap.region(index, text.length()).lookingAt() ? gap.end() : index;
    }
}
