package org.pivotlab.io.parsing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns indexes in a text into lines and columns, and back. */
public final class LineIndex {
    private final int[] lineStarts;

    public LineIndex(String text) {
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                .toArray();
    }

    public Token token(Token.Type type, String spelling, int index, int length) {
        int found = Arrays.binarySearch(lineStarts, index);
        int line = found >= 0 ? found : -found - 2;
        return new Token(type, spelling, line + 1, index - lineStarts[line] + 1, length);
    }

    public int start(Token token) {
        return lineStarts[token.line() - 1] + token.column() - 1;
    }

    public int end(Token token) {
        return start(token) + token.length();
    }
}
