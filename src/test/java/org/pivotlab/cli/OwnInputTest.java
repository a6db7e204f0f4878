package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces a file that it reads. */
class OwnInputTest {
    private static final String PROBLEM = "max x + y\na: x <= 1\nb: y <= 1\n";
    private static final String BLOCKS = "NBLOCKS\n2\nBLOCK 1\na\nBLOCK 2\nb\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"x.lp", "sub/../x.lp", "link.png", "x.dec", "named.dec"})
    void renderSparesItsInputUnderAnyName(String out) throws IOException {
        Path problem = Files.writeString(folder.resolve("x.lp"), PROBLEM);
        Path named = Files.writeString(folder.resolve("named.dec"), BLOCKS);
        Files.writeString(folder.resolve("x.dec"), BLOCKS);
        Files.createDirectory(folder.resolve("sub"));
        Files.createLink(folder.resolve("link.png"), problem);

        Console console = Console.run("render", problem, "--blocks", named, "--out", folder.resolve(out));

        assertThat(console.status()).isEqualTo(2);
        assertThat(console.err()).contains("is left as it is");
        assertThat(Files.readString(folder.resolve(out))).isIn(PROBLEM, BLOCKS);
    }

    @ParameterizedTest
    @CsvSource({
        "check, m.dat",
        "check, m.DAT",
        "check, hand.txt",
        "check, m.mod",
        "convert, m.dat",
        "convert, m.DAT",
        "render, m.DAT"
    })
    void everyCommandSparesAModelsData(String command, String out) throws IOException {
        Path model =
                Files.writeString(folder.resolve("m.mod"), "param b; var x >= 0; maximize z: 3*x; s.t. c: 2*x <= b;");
        Files.writeString(folder.resolve(out.equals("m.DAT") ? out : "m.dat"), "param b := 8;");
        Path work = Files.writeString(folder.resolve("hand.txt"), "basis x s1 rhs\ns1 2 1 8\nz -3 0 0");
        Path output = folder.resolve(out);
        String before = Files.readString(output);

        Console console = switch (command) {
            case "check" -> Console.run("check", work, "--problem", model, "--out", output);
            case "convert" -> Console.run("convert", model, "--to", "lp", "--out", output);
            default -> Console.run("render", model, "--out", output);
        };

        assertThat(console.status()).isEqualTo(2);
        assertThat(console.err()).contains("is left as it is");
        assertThat(output).hasContent(before);
    }
}
