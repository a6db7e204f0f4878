package org.pivotlab.io.mathprog;

import org.pivotlab.io.parsing.Uncomputable;

/** A name, number, string or delimiter. A string's text is without its quotes. */
record Lexeme(Category category, String text, Span place) {
    enum Category {
        NAME,
        NUMBER,
        STRING,
        DELIMITER,
        END
    }

    /** Whether it is one of these keywords or delimiters. */
    boolean is(String... spellings) {
        for (String spelling : spellings) {
            if (category != Category.STRING && text.equals(spelling)) {
                return true;
            }
        }
        return false;
    }

    boolean isName() {
        return category == Category.NAME;
    }

    boolean isEnd() {
        return category == Category.END;
    }

    /** The number or the symbol that it spells. */
    Element element() {
        try {
            return category == Category.NUMBER ? Element.of(Element.parse(text)) : Element.of(text);
        } catch (Uncomputable tooLong) {
            throw fault(tooLong.reason());
        }
    }

    ModelFault fault(String reason) {
        return place.fault(reason);
    }

    ModelFault insteadOf(String wanted) {
        return fault(
                isEnd()
                        ? "The text ends where " + wanted + " is expected."
                        : "Expected " + wanted + ", not “" + text + "”.");
    }

    ModelFault fault(Uncomputable failure) {
        return place.fault(failure);
    }
}
