package org.pivotlab.io.pasted;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pivotlab.io.Doubt;
import org.pivotlab.io.InputException;

/** Turns the LaTeX of a displayed problem into algebra. A command that it does not know is refused, never dropped. */
public final class LatexSource {
    private static final String GROUP = "\\{(?:[^{}]|\\{[^{}]*+})*+}";
    private static final String COMMAND_END = "(?![A-Za-z])";
    private static final int DEEPEST_NESTING = 8;

    /** A line that opens with a backslash and a blank is a comment of an LP file, whatever it quotes. */
    private static final Pattern SIGN = Pattern.compile(
            "(?m)^(?!\\h*+(?:#|//|\\\\[ *]))[^\\n#]*?(?:\\\\(?:(?:begin|[dt]?frac|text\\w*+|mbox|math\\w++)\\h*+[{0-9]"
                    + "|(?:[lg]eq?(?:slant|q)?|q?quad|cdot|times|displaystyle|left|item|infty|ldots)" + COMMAND_END
                    + "|m(?:ax|in)(?:_|\\\\|\\h*+[-0-9&{]|\\h++\\w\\h*+[=+_]))"
                    + "|\\\\\\\\\\h*+$)");

    private static final Pattern COMMENT = Pattern.compile("(?m)(?<!\\\\)%[^\\n]*+|(?<!\\S)(?:#|//)[^\\n]*+");
    private static final Pattern ANY_COMMENT = Pattern.compile(COMMENT + "|^\\h*+\\\\ [^\\n]*+");
    private static final Pattern PREAMBLE = Pattern.compile("(?s)\\A.*?\\\\begin\\{document}");
    private static final Pattern ROW_END =
            Pattern.compile("\\\\begin\\{(?:array|tabular|aligne?d?at\\*?|IEEEeqnarray\\*?)}\\h*+(?:\\[\\w])?" + GROUP
                    + "|\\\\(?:begin|end)\\{[^{}]*+}(?:\\[\\w])?|\\\\\\\\\\*?(?:\\[[-\\w. ]*+])?|\\\\(?:item|cr|newline|par)"
                    + COMMAND_END + "(?:\\[[^\\]]*+])?");
    private static final Pattern LAYOUT = Pattern.compile("\\\\multicolumn\\h*+\\{?\\d++}?\\h*+" + GROUP
            + "|\\\\(?:label|tag|[hv]space|[hv]?phantom|(?:text)?color|cline|(?:sub)*section|title|author|date)\\*?\\h*+"
            + GROUP + "|\\\\(?:left|right)\\h*+(?:\\.|\\\\[{}])");
    private static final Pattern DOMAIN = Pattern.compile(
            "(?<=max|min|mize|mise)}?\\h*+(?:\\\\limits)?_(" + GROUP + "|\\w)|\\\\underset\\h*+(" + GROUP + ")");
    private static final Pattern HARMLESS_DOMAIN =
            Pattern.compile("[\\w,\\h{}]*+(?:\\\\[lc]?dots[\\w,\\h{}]*+)?(?:(?:\\\\geq?|>=)\\h*+0\\h*+}?)?");
    private static final Pattern WRAPPER = Pattern.compile(
            "\\\\(?:text(?:rm|bf|it|sf|tt|normal|up)?|[mh]box|math(?:rm|bf|it|sf|bb|op|cal|[lrc]lap)|operatorname\\*?|boldsymbol|bm|emph)"
                    + "\\h*+\\{([^{}]*+)}");
    private static final Pattern SUBSCRIPT = Pattern.compile("\\h*+_\\h*+\\{([^{}]*+)}");
    private static final Pattern FRACTION =
            Pattern.compile("([0-9]*+)\\\\(?:[dtcs]|nice)?frac\\h*+(\\{[^{}]*+}|\\w)\\h*+(\\{[^{}]*+}|\\w)");
    private static final Pattern INDEX_BEFORE_LETTER = Pattern.compile("_[0-9]++(?=[A-Za-z])");
    private static final Pattern THIN_THOUSANDS = Pattern.compile("(?<=[0-9])\\\\,(?=[0-9]{3}(?![0-9]))");
    private static final Pattern NEXT_CONSTRAINT =
            Pattern.compile("(?<=[0-9$])[\\h&]*+\\\\q?quad(?=[^\\n\\\\]*+(?:\\\\[lg]e|[<>])|[^\\n\\\\]*[<>])");
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]++|.)|\\\\");
    private static final Pattern BLANK = Pattern.compile("[&$~]");
    private static final Pattern BRACE = Pattern.compile("[{}]");
    private static final Pattern INDEX_BRACKET = Pattern.compile("[⟦⟧]");

    private static final Pattern SILENT = Pattern.compile(
            "[,;:!> \\[\\](){}$]|q?quad|(?:en|thin)space|(?:display|text)style|nonumber"
                    + "|notag|hline|hfill|limits|left|right|[Bb]igg?[lr]?|noindent|centering|maketitle|rm|bf|it|mathbb|euro|pounds");
    private static final Map<String, String> SYMBOLS = table(
            "le ≤ leq ≤ leqq ≤ leqslant ≤ lt < ge ≥ geq ≥ geqq ≥ geqslant ≥ gt > ne ≠ neq ≠ cdot * times * ast * div / in ∈"
                    + " infty ∞ dots … ldots … cdots … dotsc … forall ∀ to → rightarrow → longrightarrow → max max min min"
                    + " colon : R R Z Z N N st s.t. % ％");
    private static final Map<String, String> LETTERS = table(
            "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ lambda λ mu μ nu ν xi ξ pi π rho ρ"
                    + " sigma σ tau τ phi φ omega ω _ _");

    private LatexSource() {}

    public static boolean recognises(String text) {
        return text.indexOf('\\') >= 0 && SIGN.matcher(text).find();
    }

    /** Outside an environment, LaTeX may be mixed with the comments of typed algebra. */
    static Pattern comments(String text) {
        return text.contains("\\begin") ? COMMENT : ANY_COMMENT;
    }

    static void translate(EditedText text, Consumer<Doubt> doubts) throws InputException {
        text.replace(PREAMBLE, "");
        text.replace(ROW_END, "\n");
        text.replace(LAYOUT, " ");
        text.replace(DOMAIN, domain -> {
            if (!HARMLESS_DOMAIN
                    .matcher(Objects.requireNonNullElse(domain.group(1), domain.group(2)))
                    .matches()) {
                doubts.accept(Doubt.at(text.placeOf(domain).line(), "what stands below max or min is left out"));
            }
            return " ";
        });
        for (int depth = 0; depth < DEEPEST_NESTING; depth++) {
            text.replace(
                    WRAPPER,
                    wrapper -> wrapper.group(1).length() > 1 && !isInName(text, wrapper)
                            ? " " + wrapper.group(1) + " "
                            : wrapper.group(1));
            text.replace(SUBSCRIPT, LatexSource::subscript);
            text.replace(FRACTION, fraction -> fraction(fraction, text, doubts));
        }
        text.replace(THIN_THOUSANDS, "");
        text.replace(INDEX_BEFORE_LETTER, index -> index.group() + " ");
        text.replace(NEXT_CONSTRAINT, gap -> endsRelation(text, gap) ? ", " : " ");
        text.replace(COMMAND, command -> meaning(command, text));
        text.replace(BLANK, " ");
        text.replace(BRACE, "");
        text.replace(INDEX_BRACKET, bracket -> bracket.group().equals("⟦") ? "{" : "}");
    }

    private static boolean isInName(EditedText text, MatchResult match) {
        return text.text().startsWith("_", match.end()) || text.text().startsWith("_", match.start() - 1);
    }

    private static boolean endsRelation(EditedText text, MatchResult gap) {
        return text.lineBefore(gap).matches(".*(?:[<>=]|\\\\[lg]e).*");
    }

    /** The braces of x_{1,2} are part of its name, and are hidden until the others have gone. */
    private static String subscript(MatchResult subscript) {
        String index = subscript.group(1).replaceAll("\\h|\\\\,", "");
        return index.contains(",") ? "_⟦" + index + "⟧ " : "_" + index + " ";
    }

    private static String fraction(MatchResult fraction, EditedText text, Consumer<Doubt> doubts) {
        String quotient = "(" + fraction.group(2) + ")/(" + fraction.group(3) + ")";
        String whole = fraction.group(1);
        boolean isMixed = !whole.isEmpty() && quotient.matches("[(){}/0-9]+");
        if (isMixed) {
            doubts.accept(
                    Doubt.at(text.placeOf(fraction).line(), whole + " before a fraction is read as a mixed number"));
        }
        return (isMixed ? "(" + whole + "+" + quotient + ")" : whole + "(" + quotient + ")").replaceAll("[{}]", "");
    }

    private static String meaning(MatchResult command, EditedText text) throws InputException {
        String name = Objects.requireNonNullElse(command.group(1), " ");
        if (SILENT.matcher(name).matches()) {
            return " ";
        } else if (SYMBOLS.containsKey(name)) {
            return " " + SYMBOLS.get(name) + " ";
        }
        String letter = LETTERS.get(name);
        if (letter == null) {
            throw text.placeOf(command)
                    .error(
                            name.equals("sum")
                                    ? "A sum over an index cannot be read. Write its terms out."
                                    : "The LaTeX command " + command.group()
                                            + " has no meaning in a linear programme.");
        }
        return letter;
    }

    private static Map<String, String> table(String pairs) {
        String[] words = pairs.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(k -> words[2 * k], k -> words[2 * k + 1]));
    }
}
