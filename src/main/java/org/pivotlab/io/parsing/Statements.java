package org.pivotlab.io.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pivotlab.io.Doubt;

/** Groups tokens into statements: joins continued lines, and splits "x ≥ 0, y ≥ 0" but not "x, y ≥ 0". */
public final class Statements {
    private static final int MOST_COMPARED = 200;

    private Statements() {}

    public static List<List<Token>> of(List<Token> tokens, Consumer<Doubt> doubts) {
        List<List<Token>> joined = new ArrayList<>();
        boolean open = false;
        for (List<Token> line : lines(tokens)) {
            if (line.get(0).is(Token.Type.BREAK)) {
                open = false;
            } else if (open && continues(joined.get(joined.size() - 1), line, doubts)) {
                joined.get(joined.size() - 1).addAll(line);
            } else {
                joined.add(line);
                open = true;
            }
        }
        List<List<Token>> statements = new ArrayList<>();
        joined.forEach(line -> splitAtCommas(line, statements));
        return statements;
    }

    public static boolean hasRelation(List<Token> tokens) {
        return tokens.stream().anyMatch(token -> token.is(Token.Type.RELATION));
    }

    public static boolean isComma(Token token) {
        return token.is(",") || (token.is(Token.Type.NAME) && token.word().equals("and"));
    }

    /** The non-empty lines, with each break as a line of its own. A relation never starts a line. */
    private static List<List<Token>> lines(List<Token> tokens) {
        List<List<Token>> lines = new ArrayList<>();
        boolean fresh = true;
        for (Token token : tokens) {
            if (token.is(Token.Type.LINE_END)) {
                fresh = true;
                continue;
            }
            boolean afterBreak =
                    lines.isEmpty() || lines.get(lines.size() - 1).get(0).is(Token.Type.BREAK);
            if (afterBreak || token.is(Token.Type.BREAK) || (fresh && !token.is(Token.Type.RELATION))) {
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(token);
            fresh = false;
        }
        return lines;
    }

    private static boolean continues(List<Token> above, List<Token> line, Consumer<Doubt> doubts) {
        Token last = above.get(above.size() - 1);
        Token first = line.get(0);
        boolean objective = Keywords.sense(above.get(0)).isPresent();
        if (objective && hasRelation(line)) {
            return above.size() == 1 || (above.size() == 2 && last.is(":"));
        } else if (last.is(Token.Type.RELATION)) {
            return !hasRelation(line);
        } else if (last.is(Token.Type.SIGN)
                || last.is("*")
                || last.is("(")
                || last.is(":")
                || (objective && above.size() == 1)) {
            return !Keywords.isHeading(above) && (objective || !hasRelation(above) || !hasRelation(line));
        }
        boolean continued = first.is(Token.Type.SIGN)
                && (objective || !(hasRelation(above) || declares(above)))
                && !Keywords.isHeading(above);
        if (continued && first.is("-") && !objective && repeatsAName(above, line)) {
            doubts.accept(
                    Doubt.at(first.line(), "this is read as a continuation of the line above, which has no relation"));
        }
        return continued;
    }

    private static boolean declares(List<Token> statement) {
        return statement.stream().anyMatch(token -> Keywords.restriction(token).isPresent() || token.is("∈"));
    }

    private static boolean repeatsAName(List<Token> above, List<Token> line) {
        Set<String> names =
                line.stream().filter(Statements::isVariable).map(Token::text).collect(Collectors.toSet());
        return above.stream()
                .skip(Math.max(0, above.size() - MOST_COMPARED))
                .map(Token::text)
                .anyMatch(names::contains);
    }

    private static void splitAtCommas(List<Token> line, List<List<Token>> statements) {
        List<Token> current = new ArrayList<>();
        boolean complete = false;
        int depth = 0;
        for (Token token : line) {
            depth += token.is("(") ? 1 : token.is(")") && depth > 0 ? -1 : 0;
            if (depth == 0 && isComma(token) && (complete || current.isEmpty())) {
                add(current, statements);
                current = new ArrayList<>();
                complete = false;
            } else {
                boolean opensObjective =
                        current.isEmpty() && Keywords.sense(token).isPresent();
                boolean endsList =
                        !current.isEmpty() && Keywords.restriction(token).isPresent();
                complete |= opensObjective
                        || endsList
                        || (token.is(Token.Type.RELATION) && current.stream().anyMatch(Statements::isVariable));
                current.add(token);
            }
        }
        add(current, statements);
    }

    private static boolean isVariable(Token token) {
        return token.is(Token.Type.NAME) && !token.isInfinity();
    }

    /** Leaves out the full stop with which a book ends its display. */
    private static void add(List<Token> statement, List<List<Token>> statements) {
        int end = statement.size();
        if (end > 0 && statement.get(end - 1).is(".")) {
            end--;
        }
        if (end > 0) {
            statements.add(statement.subList(0, end));
        }
    }
}
