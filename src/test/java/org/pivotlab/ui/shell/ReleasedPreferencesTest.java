package org.pivotlab.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.method.board.Notation;
import org.pivotlab.method.board.NumberStyle;
import org.pivotlab.release.Released;
import org.pivotlab.state.Coaching;
import org.pivotlab.state.Display;
import org.pivotlab.testing.InWindow;

/** The window starts from the preferences and the progress that each release wrote. */
class ReleasedPreferencesTest extends InWindow {
    @TempDir
    Path folder;

    private Optional<Path> home = Optional.empty();

    @Override
    protected Optional<Path> home() {
        return home;
    }

    private void startFrom(String release) throws IOException {
        for (Path file : Released.files("*.properties")) {
            if (Released.versionOf(file).equals(release)) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        home = Optional.of(folder);
        restart();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void everyPreferenceIsHeeded(String release) throws IOException {
        startFrom(release);
        Display display = state.display();
        assertThat(ask(display.theme()::get)).isEqualTo(Display.Theme.HIGH_CONTRAST);
        assertThat(ask(display.numbers()::get)).isEqualTo(NumberStyle.DECIMALS);
        assertThat(ask(display.notation()::get)).isEqualTo(new Notation(true, true, true));
        assertThat(ask(display.zoom()::get)).isEqualTo(1.2);
        assertThat(ask(display.motion()::get)).isTrue();
        assertThat(ask(window.scene()::getWidth)).isEqualTo(1200);
        assertThat(ask(window.scene()::getHeight)).isEqualTo(700);
        assertThat(lookup("#text").tryQuery()).as("the folded problem panel").isEmpty();
        click("_File");
        click("Open recent");
        assertThat(lookup("/course/Übung 1.lp").tryQuery()).isPresent();
    }

    @Test
    void theSecondReleasesLectureHandWorkAndProgressAreThere() throws IOException {
        startFrom("0.2.0");
        assertThat(ask(state.display().showingListing()::get)).isFalse();
        assertThat(ask(state.display().presentation().pinsProblem::get)).isTrue();
        assertThat(ask(state.display().presentation().digits::get)).isEqualTo(3);
        assertThat(ask(state.practice().coaching().level::get)).isEqualTo(Coaching.Level.WHOLE_STEP);
        keys(KeyCode.L, KeyCode.L);
        assertThat(ask(state.name()::get)).isEqualTo("Degeneracy");

        push(KeyCode.SHORTCUT, KeyCode.M);
        settle();
        assertThat(lookup("#homework").queryTextInputControl().getText())
                .isEqualTo("basis x s₁ rhs\ns₁ 2 1 8\nz -3 0 0\n");
        click("_Learn");
        click("My progress");
        assertThat(wordsIn(".page"))
                .contains("First pivots · Übung: 1 = 2", "Simplex, pivoting:  ✗✓", "the ratio test:  ✗");
        click("#close-page");
        click("#lessons");
        click("Your lessons");
        assertThat(wordsIn(".page")).contains(Path.of("/course/lessons").toString());
    }
}
