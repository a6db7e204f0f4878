package org.pivotlab.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class LauncherTest {
    @ParameterizedTest
    @CsvSource({"1.8, 8", "11, 11", "16, 16"})
    void anOldJavaGetsOneSentence(String version, String called) {
        assertThat(Launcher.refusalOf(version))
                .startsWith("Pivot Lab needs Java 17 or later, and this is Java " + called + ":")
                .doesNotContain(". ", "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"17", "25", "100", "unheard-of"})
    void anyOtherIsLetIn(String version) {
        assertThat(Launcher.refusalOf(version)).isEmpty();
    }

    @Test
    void noCommandIsTakenForAFileToOpen() throws ClassNotFoundException {
        assertThat(QuickStart.opensWindow()).isTrue();
        assertThat(QuickStart.opensWindow("--lesson", "first-pivots")).isTrue();
        assertThat(new CommandLine(Class.forName("org.pivotlab.cli.WindowCommand"))
                        .getSubcommands()
                        .keySet())
                .hasSizeGreaterThan(5)
                .noneMatch(QuickStart::opensWindow);
    }
}
