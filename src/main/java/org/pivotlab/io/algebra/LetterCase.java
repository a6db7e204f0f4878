package org.pivotlab.io.algebra;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.pivotlab.io.Doubt;
import org.pivotlab.io.parsing.Keywords;
import org.pivotlab.io.parsing.Statements;
import org.pivotlab.io.parsing.Token;

/** X and x are one variable, with a warning, unless some statement uses both and so shows that they are two. */
final class LetterCase {
    private LetterCase() {}

    static List<LabelledStatement> unified(List<LabelledStatement> statements, Consumer<Doubt> doubts) {
        Map<String, String> firstSpelling = new HashMap<>();
        Set<String> distinct = new HashSet<>();
        for (LabelledStatement statement : statements) {
            Map<String, String> here = new HashMap<>();
            for (Token name :
                    statement.body().stream().filter(LetterCase::isVariable).toList()) {
                firstSpelling.putIfAbsent(name.word(), name.text());
                if (!name.is(here.computeIfAbsent(name.word(), word -> name.text()))) {
                    distinct.add(name.word());
                }
            }
        }
        firstSpelling.keySet().removeAll(distinct);
        return statements.stream()
                .map(statement -> new LabelledStatement(
                        statement.label(),
                        statement.body().stream()
                                .map(token -> respelled(token, firstSpelling, doubts))
                                .toList()))
                .toList();
    }

    private static Token respelled(Token token, Map<String, String> spellings, Consumer<Doubt> doubts) {
        String spelling = spellings.getOrDefault(token.word(), token.text());
        if (!isVariable(token) || token.is(spelling)) {
            return token;
        }
        doubts.accept(Doubt.at(token.line(), token.text() + " is read as " + spelling));
        return token.withText(spelling);
    }

    private static boolean isVariable(Token token) {
        return token.is(Token.Type.NAME)
                && !token.text().startsWith("\"")
                && !token.isInfinity()
                && !Statements.isComma(token)
                && Keywords.restriction(token).isEmpty()
                && Keywords.sense(token).isEmpty();
    }
}
