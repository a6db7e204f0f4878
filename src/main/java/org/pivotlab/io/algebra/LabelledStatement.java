package org.pivotlab.io.algebra;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.parsing.Token;

/** A statement separated from its label: "wood: …", "2) …", "(2) …", "2. …" or "… (wood)". */
public record LabelledStatement(@Nullable Token label, List<Token> body) {

    /** @param variables the names that are used as variables, and so cannot be a label in brackets */
    static LabelledStatement of(List<Token> tokens, Set<String> variables) {
        int size = tokens.size();
        int words = 0;
        while (words < size && isWord(tokens.get(words))) {
            words++;
        }
        if (words > 0
                && words < size - 1
                && (tokens.get(words).is(":") || (words == 1 && tokens.get(1).is(")")))) {
            return new LabelledStatement(joined(tokens.subList(0, words)), tokens.subList(words + 1, size));
        } else if (size > 1
                && tokens.get(0).text().matches("[0-9]+\\.")
                && !tokens.get(0).touches(tokens.get(1))
                && !tokens.get(1).is(Token.Type.RELATION)) {
            return new LabelledStatement(
                    tokens.get(0).withText(tokens.get(0).text().replace(".", "")), tokens.subList(1, size));
        } else if (size > 3
                && isTag(tokens.subList(0, 3), variables)
                && !tokens.get(2).touches(tokens.get(3))
                && startsTerm(tokens.get(3))) {
            return new LabelledStatement(tokens.get(1), tokens.subList(3, size));
        }
        int open = trailingBracket(tokens);
        if (open > 0 && isTag(tokens.subList(open, size), variables)) {
            return new LabelledStatement(joined(tokens.subList(open + 1, size - 1)), tokens.subList(0, open));
        }
        return new LabelledStatement(null, tokens);
    }

    /** Where a closing "(…)" opens, if it stands apart after a number or a name, and otherwise −1. */
    public static int trailingBracket(List<Token> tokens) {
        int open = tokens.size() - 2;
        while (open > 0 && isWord(tokens.get(open))) {
            open--;
        }
        boolean apart = open > 0
                && tokens.get(open).is("(")
                && isWord(tokens.get(open - 1))
                && !tokens.get(open - 1).touches(tokens.get(open));
        return apart && tokens.get(tokens.size() - 1).is(")") ? open : -1;
    }

    private static boolean isTag(List<Token> bracketed, Set<String> variables) {
        int size = bracketed.size();
        if (size < 3 || !bracketed.get(0).is("(") || !bracketed.get(size - 1).is(")")) {
            return false;
        }
        Token first = bracketed.get(1);
        boolean isProduct = bracketed.subList(1, size - 1).stream().anyMatch(token -> variables.contains(token.text()));
        return first.is(Token.Type.NUMBER)
                ? size == 3 && first.text().matches("[0-9]+")
                : first.is(Token.Type.NAME) && (!isProduct || (size > 3 && !first.is(Token.Type.NUMBER)));
    }

    private static boolean startsTerm(Token token) {
        return isWord(token) || token.is(Token.Type.SIGN) || token.is("(");
    }

    private static boolean isWord(Token token) {
        return token.is(Token.Type.NAME) || token.is(Token.Type.NUMBER);
    }

    private static Token joined(List<Token> words) {
        return words.get(0).withText(words.stream().map(Token::text).collect(Collectors.joining(" ")));
    }
}
