package org.pivotlab.io.mathprog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlab.io.Document;
import org.pivotlab.io.InputException;
import org.pivotlab.io.TextFiles;
import org.pivotlab.math.Rational;
import org.pivotlab.problem.Problem;
import org.pivotlab.testing.Fixtures;

class ExpressionsTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "mathprog");

    /** The values are glpsol's, but for "not within", where glpsol departs from its manual. */
    static Stream<Arguments> expressions() {
        return Fixtures.rows(FOLDER.resolve("expressions.tsv")).stream()
                .map(row -> Arguments.of(row.get("expression"), row.get("value")));
    }

    @ParameterizedTest
    @MethodSource("expressions")
    void anExpressionHasExactlyTheValueThatGlpsolPrints(String expression, String value) throws InputException {
        assertThat(valueOf(TextFiles.read(FOLDER.resolve("prelude.mod")), expression))
                .isEqualTo(Rational.parse(value));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "load[first(DAYS)] + load[last(DAYS)] | 5",
                "load[member(2, DAYS)] + ord('Wed', DAYS) + ord0('Sun', DAYS) | 5",
                "sum{d in DAYS: ord(d) > 1} load[prev(d)] | 3",
                "sum{d in DAYS} ord(d) * load[nextw(d)] | 13",
                "sum{h in HOURS} h * next(h) + prev(0, HOURS, 2) | 136",
                "card(union{i in 1..3} {i, i + 1}) + card(inter{i in 1..3} i..4) | 6",
                "card{i in 1..9: 2 <= i < 5} | 3",
                "sum{if card(DAYS) > 2} 7 + sum{if card(DAYS) > 3} 9 | 7"
            })
    void theFunctionsOfAmplFollowTheOrderOfTheData(String expression, String value) throws InputException {
        String prelude = """
                set DAYS ordered; set HOURS circular = {0, 8, 16}; param load{DAYS};
                data; param: DAYS: load := Mon 1 Tue 2 Wed 4; model;
                """;
        assertThat(valueOf(prelude, expression)).isEqualTo(Rational.parse(value));
    }

    @Test
    void anIrrationalNumberIsRoundedWithAWarning() throws InputException {
        Document document = ModelTexts.read("var x >= sqrt(2); minimize z: x;");
        assertThat(((Problem) document.subject()).variables().get(0).bounds().lower())
                .contains(Rational.parse("1.4142135623730951"));
        assertThat(document.warnings()).singleElement().asString().contains("rounded");
    }

    @Test
    void compoundInterestStaysExact() throws InputException {
        assertThat(valueOf("", "1.05 ^ 60 / prod{t in 1..59} (1 + 5/100)")).isEqualTo(Rational.of(21, 20));
    }

    @Test
    void aDefinitionMayRecurOverThousandsOfPeriods() throws InputException {
        assertThat(valueOf("param f{t in 0..5000} := if t = 0 then 0 else f[t-1] + t;", "f[5000]"))
                .isEqualTo(Rational.of(5000 * 5001 / 2));
    }

    private static Rational valueOf(String prelude, String expression) throws InputException {
        return ModelTexts.problem(prelude + "var x >= 0; minimize z: x + (" + expression + ");")
                .constant();
    }
}
