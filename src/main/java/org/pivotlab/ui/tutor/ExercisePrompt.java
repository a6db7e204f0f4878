package org.pivotlab.ui.tutor;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.pivotlab.io.InputException;
import org.pivotlab.lesson.Exercise;
import org.pivotlab.method.Feature;
import org.pivotlab.method.Method;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Option;
import org.pivotlab.state.Opened;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.document.Documents;
import org.pivotlab.ui.kit.Prompt;

/** Asks for a method, a feature and a seed, and opens that exercise for practice. */
public final class ExercisePrompt {
    private ExercisePrompt() {}

    public static void show(SolverState state, Window owner, Documents documents) {
        List<Method> methods = Methods.ALL.stream()
                .filter(method -> !method.features().isEmpty())
                .toList();
        Prompt prompt = new Prompt(owner, "New exercise");
        ComboBox<String> method =
                prompt.choice("Method", methods.stream().map(Method::name).toList());
        ComboBox<String> feature = prompt.choice("What it should show", List.of());
        TextField seed = prompt.field("Seed: one number gives everyone the same problem", "1");
        Supplier<Method> chosen = () -> methods.get(method.getSelectionModel().getSelectedIndex());
        Runnable listFeatures = () -> {
            feature.getItems()
                    .setAll(chosen.get().features().stream()
                            .map(each -> Option.spoken(each.id()))
                            .toList());
            feature.getSelectionModel().selectFirst();
        };
        method.getSelectionModel()
                .select(Math.max(0, methods.indexOf(state.frame().settings().method())));
        method.setOnAction(event -> listFeatures.run());
        listFeatures.run();
        prompt.show(() -> {
            if (!seed.getText().strip().matches("-?[0-9]{1,18}")) {
                throw new InputException("The seed is a whole number.");
            }
            long number = Long.parseLong(seed.getText().strip());
            Method wanted = chosen.get();
            Feature shown = wanted.features().get(feature.getSelectionModel().getSelectedIndex());
            state.newLane()
                    .submit(
                            () -> Exercise.draw(wanted, shown, number),
                            exercise -> documents.replace(
                                    Opened.of(exercise.job()),
                                    () -> state.practice().active().set(true)));
        });
    }
}
