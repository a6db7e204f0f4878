package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.testing.Fixtures;

class FormatOptionTest {
    private static final Path TWO_WAYS = Fixtures.testCase("brought/end-loses-sign.txt");

    @Test
    void theJsonNamesTheFormatAndTheFlagForTheOther() {
        JsonNode told = Console.run("solve", TWO_WAYS, "--json").json(0);
        assertThat(told.get("format").asText()).isEqualTo("algebra");
        assertThat(told.get("warnings").get(0).asText()).startsWith("line 6").contains("--as cplex");

        JsonNode chosen =
                Console.run("solve", TWO_WAYS, "--json", "--as", "CPLEX-LP").json(0);
        assertThat(chosen.get("format").asText()).isEqualTo("cplex");
        assertThat(chosen.get("objective").asText()).isEqualTo("2");
        assertThat(chosen.get("warnings")).isEmpty();
    }

    @Test
    void convertReadsInTheChosenFormat() {
        assertThat(Console.run("convert", TWO_WAYS, "--to", "lp").out()).contains("-inf <= y <= 0");
        assertThat(Console.run("convert", TWO_WAYS, "--to", "lp", "--as", "cplex")
                        .out())
                .doesNotContain("-inf");
    }

    @Test
    void anUnknownFormatIsRefusedWithTheKnownOnes() {
        Console console = Console.run("solve", TWO_WAYS, "--as", "gams");
        assertThat(console.status()).isEqualTo(2);
        assertThat(console.err()).contains("lindo, lingo");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "latex", "html"})
    void aHandoutsVerdictCarriesTheWarning(String format) {
        String handout = Console.run("trace", Fixtures.testCase("brought/lindo-count.ltx"), "--format", format)
                .out();
        assertThat(handout.substring(handout.lastIndexOf("Optimum of the relaxation: ")))
                .contains("integer restrictions ignored");
    }

    @Test
    void aTransportTableIsFactoredOnlyOnRequest(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("costs.csv"), "4,5,20\n3,7,30\n10,40,0\n");
        assertThat(Console.run("solve", table).err()).contains("transport costs", "--as matrix");
        assertThat(Console.run("solve", table, "--as", "matrix").status()).isZero();
        assertThat(Console.run("factor", table).status()).isZero();
    }
}
