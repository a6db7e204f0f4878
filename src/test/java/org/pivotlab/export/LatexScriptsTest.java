package org.pivotlab.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;

/** LaTeX in other scripts, on a computer whose only font is DejaVu Sans. */
class LatexScriptsTest {
    private final LatexMarkup latex = new LatexMarkup(
            new Typefaces(() -> List.of(Typefaces.packed("DejaVuSans").orElseThrow())));

    @Test
    void lettersStayLettersAndTheirFontIsDeclaredOnceBeforeThem() {
        assertThat(paragraph("столы"))
                .startsWith("\\scriptfonts{Cyrillic}{Default}{DejaVu Sans,")
                .contains("\\letters{Cyrillic}{столы}");
        assertThat(paragraph("дерево")).isEqualTo("\\letters{Cyrillic}{дерево}");
        assertThat(latex.warnings()).singleElement().asString().contains("lualatex or xelatex", "Cyrillic");
    }

    @Test
    void aLetterWithNoFontIsCarriedAndWarnedOf() {
        assertThat(paragraph("椅子")).contains("{椅子}");
        assertThat(latex.warnings()).last().asString().contains("椅 (U+6905), 子 (U+5B50)");
    }

    @Test
    void aGreekWordIsAWordAndAGreekSymbolIsMathematics() {
        assertThat(paragraph("é π ß")).isEqualTo("é \\ensuremath{\\pi} ß");
        assertThat(latex.warnings()).isEmpty();
        assertThat(paragraph("κέρδος")).endsWith("\\letters{Greek}{κέρδος}");
    }

    @Test
    void aHebrewNoteRunsFromTheRightAndItsNumbersFromTheLeft() {
        assertThat(latex.note(Phrase.from("Note"), Phrase.from("שלום (42)")))
                .contains("\\fromright{\\letters{Hebrew}{שלום} )\\fromleft{42}(}");
    }

    @Test
    void signsOfTexStayTextAmongOtherLetters() {
        assertThat(paragraph("я\\input{я}%\u0301"))
                .contains("\\textbackslash{}input\\{", "\\}\\%\\letters{Signs}{\u0301}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdflatex", "xelatex", "lualatex"})
    void everyEngineThatIsInstalledCompilesAnyScript(String engine, @TempDir Path folder)
            throws IOException, InterruptedException {
        assumeTrue(Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(directory -> new File(directory, engine).canExecute()));
        String words = "هذه (12) abc שלום столы 椅子 한국어 हिन्दी ภาษาไทย Việt κέρδος ★ \u0378 %\u0301 {$#\\";
        Files.writeString(
                folder.resolve("run.tex"),
                latex.opening(words)
                        + latex.note(Phrase.from("Note"), Phrase.from(words))
                        + latex.formula(Phrase.quotient(Phrase.sub(Symbol.row("ربح"), words), Symbol.row("椅子")))
                        + latex.closing());
        Path log = folder.resolve("output");
        Process process = new ProcessBuilder(engine, "-interaction=nonstopmode", "-halt-on-error", "run.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        String output = Files.readString(log, StandardCharsets.ISO_8859_1);
        assumeTrue(
                !output.matches("(?s).*(sty' not found|luaotfload-main' not found).*"),
                "TeX is installed only in part");

        assertThat(process.exitValue()).as(output).isZero();
        assertThat(output).containsPattern("no font for U\\+0?378");
    }

    private String paragraph(String text) {
        return latex.paragraph(Phrase.from(text)).strip();
    }
}
