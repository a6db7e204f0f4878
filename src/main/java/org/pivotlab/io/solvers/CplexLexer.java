package org.pivotlab.io.solvers;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.io.InputException;
import org.pivotlab.io.parsing.InputLimits;
import org.pivotlab.io.parsing.ReadingMode;
import org.pivotlab.io.parsing.Token;
import org.pivotlab.io.parsing.UnsupportedFeature;

/** Cuts a CPLEX LP file into tokens. A section's keyword, which starts a line, becomes a {@link Token.Type#BREAK}. */
public final class CplexLexer {
    private static final Pattern SECTION = Pattern.compile(
            "(?i)\\s*(max(?:imi[sz]e|imum)?|min(?:imi[sz]e|imum)?|subject\\s+to|such\\s+that|s\\.t\\.|st\\.?|bounds?"
                    + "|general\\s+constraints|pwlobj|gen(?:erals?)?|int(?:egers?)?|bin(?:ary|aries)?|semi(?:s|-continuous)?|sos|lazy\\s+constraints|user\\s+cuts|end)(?=\\s|$)(?!\\s*(?:[:<>=]|free\\b))");
    private static final Pattern ALONE_IF_INDENTED = Pattern.compile("(?i)gen|int|bin|semis?|sos|bound|end|st");
    private static final String NAME_START = "\\p{L}!\"#$%&()/,;?@_`'{}|~";

    /** Within brackets, as in go[Le-Mans,2], programs write whatever the index holds. */
    private static final String INDEX = "\\[[^\\[\\]^*<>=:]*+]|\\([^()\\s+<>=:]*+\\)";

    private static final Pattern TOKEN = tokenWith(INDEX + "|");
    private static final Pattern LITERAL_TOKEN = tokenWith("");

    /** A row's name needs no rule but its colon. */
    private static final Pattern LABEL = Pattern.compile("\\s*+((?:\\[[^\\[\\]]*+]|[^\\s:<>=+]){1,255}+)\\s*+(?=:)");

    private CplexLexer() {}

    private static Pattern tokenWith(String index) {
        return Pattern.compile(
                "\\s*+(?:(?<number>(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?<relation><=?|>=?|=[<>]?)|(?<sign>[-+])"
                        + "|(?<name>[" + NAME_START + "](?:" + index + "[" + NAME_START
                        + "\\p{M}0-9.\\[\\]])*+)|(?<mark>\\S))");
    }

    public static List<Token> tokens(String text, ReadingMode mode) throws InputException {
        List<Token> tokens = new ArrayList<>();
        int number = 0;
        boolean inObjective = false;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String whole = lines.next();
            number++;
            String line = whole.contains("\\") ? whole.substring(0, whole.indexOf('\\')) : whole;
            int at = 0;
            Matcher section = SECTION.matcher(line);
            if (section.lookingAt() && isKeyword(section, line, tokens.isEmpty(), inObjective)) {
                tokens.add(new Token(
                        Token.Type.BREAK,
                        section.group(1),
                        number,
                        section.start(1) + 1,
                        section.group(1).length()));
                inObjective = tokens.size() == 1;
                at = section.end();
            }
            Matcher label = LABEL.matcher(line).region(at, line.length());
            if (mode == ReadingMode.AS_MEANT && line.indexOf(':') > 0 && label.lookingAt()) {
                tokens.add(new Token(
                        Token.Type.NAME,
                        label.group(1),
                        number,
                        label.start(1) + 1,
                        label.group(1).length()));
                at = label.end();
            }
            Matcher matcher = (mode == ReadingMode.LITERAL ? LITERAL_TOKEN : TOKEN).matcher(line);
            if (line.contains("->")) {
                throw UnsupportedFeature.INDICATOR.at(
                        new Token(Token.Type.MARK, "->", number, line.indexOf("->") + 1, 2));
            }
            for (; matcher.region(at, line.length()).lookingAt(); at = matcher.end()) {
                tokens.add(token(matcher, number));
                InputLimits.checkTokens(tokens);
            }
        }
        return tokens;
    }

    /** A variable called "bin" or "max" may start an indented line of terms. */
    private static boolean isKeyword(Matcher section, String line, boolean first, boolean inObjective) {
        String word = section.group(1);
        if (word.matches("(?i)m[ai].*")) {
            return first;
        }
        boolean alone = line.substring(section.end()).isBlank();
        return alone
                || section.start(1) == 0
                || (inObjective && word.equalsIgnoreCase("st"))
                || !ALONE_IF_INDENTED.matcher(word).matches();
    }

    private static Token token(Matcher matcher, int line) throws InputException {
        String text = matcher.group().strip();
        int column = matcher.end() - text.length() + 1;
        if (matcher.group("number") != null) {
            return new Token(Token.Type.NUMBER, text, line, column, text.length());
        } else if (matcher.group("relation") != null) {
            return new Token(Token.Type.RELATION, Token.relation(text), line, column, text.length());
        }
        Token.Type type = matcher.group("name") != null
                ? Token.Type.NAME
                : matcher.group("sign") != null ? Token.Type.SIGN : Token.Type.MARK;
        Token token = new Token(type, text, line, column, text.length());
        if (type == Token.Type.NAME && text.length() > 255) {
            throw token.error("This name is past the limit of 255 characters.");
        } else if (token.is("[") || token.is("^")) {
            throw UnsupportedFeature.QUADRATIC_TERM.at(token);
        }
        return token;
    }
}
