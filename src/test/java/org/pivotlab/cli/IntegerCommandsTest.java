package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerCommandsTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheProblem() throws IOException {
        file = Files.writeString(folder.resolve("plan.txt"), "max 5x + 3y\nx + y <= 4\n6x + 3y <= 20\nx, y integer");
    }

    @Test
    void withNoMethodTheProblemIsRelaxedAndTheOtherMethodNamed() {
        JsonNode report = Console.run("solve", file, "--json").json(0);
        assertThat(report.get("objective").asText()).isEqualTo("52/3");
        assertThat(report.get("warnings").get(0).asText()).isEqualTo("integer restrictions ignored");
        assertThat(report.get("warnings").get(1).asText()).contains("--method branch-and-bound");
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-bound", "gomory"})
    void anIntegerOptimumIsCertifiedAndHasNoPrices(String method) {
        JsonNode report =
                Console.run("solve", file, "--json", "--method", method).json(0);
        assertThat(report.get("objective").asText()).isEqualTo("16");
        assertThat(report.get("certified").asBoolean()).isTrue();
        assertThat(report.has("dual")).isFalse();
        assertThat(report.get("warnings")).isEmpty();
        assertThat(Console.run("trace", file, "--method", method, "--format", "latex")
                        .out()
                        .split("\\\\begin\\{document}", -1)[1])
                .contains("must be whole", "No shadow prices")
                .doesNotContain("dual value", "U+");
    }

    @Test
    void aLimitGivesTheBestPointAndTheGap() {
        Console console = Console.run("solve", file, "--json", "--method", "branch-and-bound", "--set", "nodes=2");
        assertThat(console.status()).isEqualTo(3);
        assertThat(Stream.of("status", "certified", "objective", "bound", "gap")
                        .map(field -> console.json(0).get(field).asText()))
                .containsExactly("limit", "false", "16", "17", "1");
    }

    @Test
    void aBadLimitIsRefused() {
        Console console = Console.run("solve", file, "--method", "gomory", "--set", "cuts=0");
        assertThat(console.status()).isEqualTo(2);
        assertThat(console.err()).contains("cuts: “0” is not a whole number from 1");
    }

    @Test
    void convertingKeepsTheRestrictionsAndDoesNotWarn() {
        Console console = Console.run("convert", file, "--to", "lp");
        assertThat(console.out()).contains("Generals\n x\n y\n");
        assertThat(console.err()).isEmpty();
    }
}
