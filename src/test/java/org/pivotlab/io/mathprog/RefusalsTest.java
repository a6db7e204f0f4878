package org.pivotlab.io.mathprog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.io.InputException;

class RefusalsTest {
    private static final String HEAD = "set I := 1..3; param p{I} >= 0; var x{I} >= 0; var y;\n";

    /** The fault's place is marked by », on the second line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            minimize z: »x[1] * y;                          | The product of x[1] and y is not linear
            minimize z: »1 / y;                             | Division by y is not linear
            minimize z: »y ^ 2;                             | A power of y is not linear
            minimize z: abs(»y);                            | abs of y is not linear
            minimize z: max{i in I} »x[i];                  | “max” over x[1] is not linear
            minimize z: if »y > 0 then 1;                   | A condition on y is not linear
            minimize z: »<<0; 1, 2>> y;                     | A piecewise-linear term
            s.t. c: y >= 0 »complements x[1] >= 0;          | “complements” is not linear
            »table t IN "CSV" "a.csv": [i], p;              | A “table” statement is not supported
            solve; for {i in I} »table t OUT "CSV" "a": y;  | A “table” statement is not supported
            »let p[1] := 2;                                 | “let” command is not supported
            »include other.mod;                             | “include” command is not supported
            »shell 'ls';                                    | “shell” command is not supported
            »node n: net_in = 0;                            | “node” declarations are not supported
            s.t. c{i in I}: »x[i+1] >= 0;                   | x[4] is outside the domain of x: 4 is not in I. This is in c[3].
            minimize z: sum{i in I} »p[i] * y; data; param p 1 5; | No data is given for p[2]. This is in z, at i = 2.
            minimize z: »p[1] * y;                          | lies in X.dat beside X.mod
            minimize z: p[1] * y; data; param p 1 5 2 »-1;  | p[2] is -1, but is declared “>= 0”.
            minimize z: p[1] * y; data; param p 1 5 7 »1;   | p[7] is outside the domain of p: 7 is not in I.
            data; param p 1 5 1 »6;                         | p[1] is given twice.
            data; param p 1 5 2»;                           | Expected a value for p[2]
            data; param p 1 5 »param p 2 6;                 | Expected “;”
            data; param »q := 1;                            | The model declares no parameter q.
            data; set »I := 1 2;                            | I is computed in the model
            set S; data; set S := »1..4;                    | A data section has no ranges.
            set S within I; s.t. c{S}: y = 0; data; set S := 1 »4; | S has the member 4
            check{i in I}: »i < 3;                          | The check “i < 3” fails for 3.
            param q{i in I} := »1 / (i - 2); s.t. c{i in I}: y = q[i]; | Division by zero. This is in q[2].
            param q := »q + 1; s.t. c: y = q;               | q is defined in terms of itself.
            minimize z: 3»y;                                | write 3 * y
            minimize z: »Y;                                 | Capitals count, and there is y.
            minimize z: »x[1,2];                            | x takes 1 subscript, not 2.
            minimize z: sum{i in I} x[i] + x[»i];           | i has not been declared
            s.t. c{i in I}: sum{»i in I} x[i] = 1;          | The index i is already in use
            s.t. c: y »< 1;                                 | cannot be strict
            s.t. c: 0 <= y <= »x[1];                        | Only the middle of a double inequality
            s.t. c: 0 <= y »>= 1;                           | needs <= twice
            s.t. »c: Infinity * y <= 1;                     | The coefficient of y is infinite.
            s.t. c{»(i,j) in I}: y = 0;                     | have 1 components, not 2
            set S := I union »{(1,2)};                      | has the dimension 2
            var »y;                                         | y is declared twice.
            display y »s.t. c: y = 1;                       | Expected “;”
            option solver cplex »s.t. c: y = 1;             | Expected “;”
            param s symbolic := »'open;                     | not closed
            """)
    void aFaultIsGivenWithItsPlaceAndItsIndex(String marked, String reason) {
        InputException fault = ModelTexts.refusal(HEAD + marked.replace("»", ""));
        assertThat(fault.reason()).contains(reason);
        assertThat(List.of(fault.line(), fault.column())).containsExactly(2, marked.indexOf('»') + 1);
    }

    @Test
    void aMissingSemicolonIsReportedAtTheEndOfItsLine() {
        assertThat(ModelTexts.refusal("var x >= 0\nminimize z: x;").describe())
                .isEqualTo("Line 1, column 10: A “;” is missing after this.");
    }

    @Test
    void dataAloneIsToldFromAModel() {
        assertThat(ModelTexts.refusal("data;\nset I := a b;\nparam p := a 1 b 2;")
                        .reason())
                .contains("open the model");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "minimize z: sum{i in 1..1e12} y;",
                "minimize z: sum{i in 1..1e5, j in 1..1e5: i = j} y;",
                "minimize z: sum{i in 1..1e4} sum{j in 1..1e4} sum{k in 1..1e4} y;",
                "var v{1..1e6}; minimize z: sum{i in 1..1e6} v[i];",
                "s.t. c{1..1e6}: y >= 0;",
                "set S := setof{i in 1..1e7} i; s.t. c{S}: y >= 0;",
                "set S := 1..1e9 union I; s.t. c{S}: y >= 0;",
                "set S := 1..1e9 cross 1..1e9 cross 1..1e9; s.t. c{S}: y >= 0;",
                "param f{t in 0..1e6} := if t = 0 then 0 else f[t-1]; minimize z: f[1e6] * y;",
                "param s{k in 0..99} symbolic := if k = 0 then 'a' else s[k-1] & s[k-1]; minimize z: length(s[99]) * y;",
                "minimize z: 9 ^ 9 ^ 9 * y;",
                "minimize z: 1e99999 * y;"
            })
    void whatWouldPassALimitIsRefusedWithThatLimit(String statements) {
        InputException fault = ModelTexts.refusal(HEAD + statements);
        assertThat(fault.reason()).contains("the limit of");
        assertThat(fault.line()).isEqualTo(2);
    }

    @Test
    void deepBracketsAreRefusedAndAVastSetThatIsOnlyTestedIsNot() throws InputException {
        assertThat(ModelTexts.refusal(HEAD + "minimize z: " + "(".repeat(5000) + "y")
                        .reason())
                .contains("100 levels");
        assertThat(ModelTexts.algebra("var v{1..1e9, 1..1e9} >= 0; minimize z: v[5, 1e8];"))
                .containsExactly("min v[5,100000000]");
    }

    @Test
    void aMutatedModelIsReadOrRefusedAtAPlaceWithinIt() throws InputException {
        List<String> models =
                List.of(ModelTexts.sample("depots.mod"), ModelTexts.sample("workshop.mod"), Mutations.EVERYTHING);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            String text = Mutations.of(models.get(round % models.size()), random);
            try {
                assertThat(ModelTexts.problem(text).variables())
                        .as("round %d", round)
                        .isNotEmpty();
            } catch (InputException fault) {
                refused++;
                String[] lines = text.split("\n", -1);
                assertThat(fault.line()).as("round %d", round).isBetween(1, lines.length);
                assertThat(fault.column()).as("round %d", round).isBetween(1, lines[fault.line() - 1].length() + 1);
            }
        }
        assertThat(refused).isBetween(1500, 2800);
        assertThat(ModelTexts.problem(Mutations.EVERYTHING).rows()).isNotEmpty();
    }
}
