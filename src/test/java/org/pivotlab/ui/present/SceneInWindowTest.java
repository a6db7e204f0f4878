package org.pivotlab.ui.present;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.lesson.Job;
import org.pivotlab.scene.RunBeats;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.Item;
import org.pivotlab.scene.picture.Picture;
import org.pivotlab.scene.picture.Xy;
import org.pivotlab.testing.InWindow;
import org.pivotlab.ui.workbench.SceneView;

/** Present shows the scene and its caption alone, and the arrow keys go by beats. */
class SceneInWindowTest extends InWindow {
    private void present(String lesson) {
        openLesson(lesson);
        keys(KeyCode.F5);
    }

    private SceneView view() {
        return lookup("#scene").query();
    }

    private Picture picture() {
        return ask(() -> view().picture().orElseThrow());
    }

    private String caption() {
        return ask(() ->
                state.beats().position().get().orElseThrow().beat().caption().plain());
    }

    private List<String> captionsOfTheStep() {
        return ask(() -> state.beats().position().get().orElseThrow().beats().stream()
                .map(beat -> beat.caption().plain().strip())
                .toList());
    }

    private String wordsAt(String key) {
        return ((Item.Text) picture().item(key).orElseThrow()).text().plain();
    }

    private void clickOnItem(String key) {
        Xy centre = picture().item(key).orElseThrow().bounds().centre();
        clickAt(view(), ask(() -> view().placeOf(centre)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"first-pivots", "leontief-paper"})
    void theKeysShowTheBeatsOfTheTraceAndBackUndoesEachExactly(String lesson) throws InputException {
        present(lesson);
        List<RunBeats.Placed> beats =
                RunBeats.first(100, Job.ofLesson(Catalogue.lesson(lesson)).prepare());
        List<List<Item>> seen = new ArrayList<>();
        for (RunBeats.Placed beat : beats) {
            assertThat(frame().index()).isEqualTo(beat.step());
            assertThat(caption()).isEqualTo(beat.beat().caption().plain());
            seen.add(picture().items());
            keys(seen.size() % 2 == 0 ? KeyCode.RIGHT : KeyCode.PAGE_DOWN);
        }
        for (int k = seen.size() - 1; k >= 0; k--) {
            assertThat(picture().items()).isEqualTo(seen.get(k));
            keys(KeyCode.LEFT);
        }
    }

    @Test
    void theSceneHasTheWholeScreenUntilTheMouseMovesOrDetailsAreAskedFor() {
        present("gub-paper");
        assertThat(ask(() -> view().getWidth())).isGreaterThan(0.99 * ask(window.scene()::getWidth));
        assertThat(ask(() -> view().getHeight())).isGreaterThan(0.99 * ask(window.scene()::getHeight));
        assertThat(ask(() -> view().getAccessibleText())).contains("The sets", "3 coupling rows");
        await(() -> descendants(window.scene().getRoot()).noneMatch(ButtonBase.class::isInstance));

        moveTo(view()).moveBy(30, 30);
        click("#forward");
        assertThat(caption()).contains("8 × 8");
        keys(KeyCode.D);
        assertThat(wordsIn("#title")).isEqualTo("The sets");
        keys(KeyCode.RIGHT, KeyCode.D);
        assertThat(frame().index()).isOne();
        assertThat(caption()).contains("key");
    }

    @Test
    void aClickPivotsAndARefusalIsExplained() {
        present("first-pivots");
        command(() -> state.goTo(1));
        clickOnItem("cell/0/y");
        assertThat(frame().index()).isOne();
        assertThat(picture().items())
                .filteredOn(item -> item.key().startsWith("caption"))
                .isNotEmpty()
                .allMatch(item -> ((Item.Text) item).text().runs().get(0).hue() == Hue.VIOLATED);

        clickOnItem("cell/0/x");
        assertThat(frame().step().title()).contains("pivot by hand");
        assertThat(caption()).startsWith("x takes over the row of s₁");
    }

    @Test
    void aClickOnACornerMakesTheOtherSwap() {
        present("gub-paper");
        command(() -> state.goTo(9));
        clickOnItem("swap/corner/3");
        assertThat(caption()).startsWith("So measure from x₃");
    }

    @Test
    void aClickOnAnOpenNodeSolvesIt() {
        present("first-tree");
        command(() -> state.goTo(2));

        clickOnItem("node/2");

        assertThat(frame().step().title()).isEqualTo("Node 2 · solve");
        assertThat(wordsAt("node/2/point")).isEqualTo("(3, 2/3)");
    }

    @Test
    void aClickOnARouteFillsIt() {
        present("transportation-tableau");

        clickOnItem("route/0/0");

        assertThat(wordsAt("route/0/0/amount")).isEqualTo("20");
        assertThat(wordsAt("source/0/amount")).isEqualTo("10");
    }

    @Test
    void theEnteringColumnBecomesAnEtaAndAReinversionEmptiesTheFile() {
        present("revised-simplex");
        command(() -> state.goTo(4));
        assertThat(wordsAt("d/2")).isEqualTo("3");

        keys(KeyCode.RIGHT);
        assertThat(picture().sources()).containsEntry("eta/0/2", "d/2");
        assertThat(wordsAt("file/count")).isEqualTo("+ 3 in 1 eta");

        command(() -> state.goTo(10));
        assertThat(picture().item("eta/0")).isEmpty();
        assertThat(wordsAt("form/count")).isEqualTo("7 numbers");
    }

    @Test
    void aCutTakesOffTheCornerWhereThePointIs() {
        present("same-by-cuts");
        command(() -> state.goTo(5));

        assertThat(wordsAt("cut/name")).isEqualTo("2x + y ≤ 6");
        assertThat(((Item.Stroke) picture().item("corner/cut 1").orElseThrow()).points())
                .anyMatch(corner -> corner.distanceTo(
                                picture().item("point").orElseThrow().bounds().centre())
                        < 0.01);
    }

    @Test
    void aKeyDoesNotWaitForTheMotion() {
        present("first-pivots");
        command(() -> state.display().motion().set(true));
        String reached = ask(() -> {
            IntStream.range(0, 7).forEach(any -> state.beats().forward());
            return view().getAccessibleText();
        });
        assertThat(reached).contains("lathe stops the rise first");
    }

    @Test
    void withAWindowForTheRoomANoteIsNoBeatButItsQuestionIs() {
        openText("max x\nx <= 1");
        command(() -> state.annotate("Go slowly here.\nQ: Why equations?"));
        keys(KeyCode.F5);
        assertThat(captionsOfTheStep()).contains("Go slowly here.", "Why equations?");

        command(() -> state.display().presentation().hasRoom.set(true));

        assertThat(captionsOfTheStep()).contains("Why equations?").doesNotContain("Go slowly here.");
    }

    @Test
    void aLecturersQuestionAndItsAnswerAreBeats() {
        openText("max x\nx <= 1");
        command(() -> state.annotate("Q: Why equations?\nA: They can be solved."));
        keys(KeyCode.F5, KeyCode.RIGHT, KeyCode.RIGHT);
        assertThat(caption()).isEqualTo("Why equations?");
        keys(KeyCode.RIGHT);
        assertThat(caption()).isEqualTo("They can be solved.");
    }
}
