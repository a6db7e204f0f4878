package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportWarningsTest {
    /** Unicode gives U+0378 to no character, so no font has it. */
    private static final String LESSON = """
            title: План \u0378
            problem: |
              max x
              x <= 3
            steps:
              - at: standard-form
                note: A slack. <window>Click it.</window>
            """;

    @TempDir
    Path folder;

    @Test
    void latexWarnsBesideTheDocumentAndNotInIt() throws IOException {
        Console trace = Console.run("trace", lesson(), "--format", "latex");

        assertThat(trace.status()).isZero();
        assertThat(trace.out()).contains("План").endsWith("\\end{document}\n");
        assertThat(trace.err()).contains("lualatex", "U+0378");
    }

    @Test
    void slidesWarnOfALetterWithNoFont() throws IOException {
        Console render = Console.run("render", lesson(), "--out", folder.resolve("run.pdf"));

        assertThat(render.status()).isZero();
        assertThat(render.err()).startsWith("Warning: ").contains("U+0378");
    }

    @Test
    void jsonHasAllTheWordsOfANoteAndNoMarks() throws IOException {
        assertThat(Console.run("trace", lesson(), "--json")
                        .json(0)
                        .at("/steps/0/note")
                        .asText())
                .isEqualTo("A slack. Click it.");
    }

    private Path lesson() throws IOException {
        return Files.writeString(folder.resolve("mine.lesson"), LESSON);
    }
}
