package org.pivotlab.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.pivotlab.method.Option;
import org.pivotlab.method.Settings;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Layouts;

/** The method and its options, as the method declares them. The first few are always in view. */
public final class Toolbar {
    private static final int MOST_LETTERS = 66;
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final SolverState state;
    private final Runnable browser;
    private final Consumer<String> lessons;
    private int builtFor = MOST_LETTERS;
    private final List<Consumer<Settings>> followers = new ArrayList<>();

    @FXML
    private ToggleButton watch;

    @FXML
    private ToggleButton practise;

    @FXML
    private MenuButton method;

    @FXML
    private HBox firstOptions;

    @FXML
    private ToggleButton more;

    @FXML
    private FlowPane otherOptions;

    /** @param lessons opens the lesson with an id */
    public Toolbar(SolverState state, Runnable browser, Consumer<String> lessons) {
        this.lessons = lessons;
        this.state = state;
        this.browser = browser;
    }

    @FXML
    void browse() {
        browser.run();
    }

    @FXML
    void openPaper(ActionEvent event) {
        lessons.accept(((MenuItem) event.getSource()).getUserData().toString());
    }

    @FXML
    void watch() {
        watch.setSelected(true);
        state.practice().active().set(false);
    }

    @FXML
    void present() {
        state.display().presenting().set(true);
    }

    @FXML
    void initialize() {
        method.setUserData(new MethodMenu(state, method));
        Stream.of(otherOptions.getParent().layoutBoundsProperty(), method.fontProperty())
                .forEach(source -> source.addListener((property, was, is) -> {
                    if (lettersInFirstRow() != builtFor) {
                        Platform.runLater(() -> build(state.frame().settings()));
                        builtFor = lettersInFirstRow();
                    }
                }));
        practise.selectedProperty().bindBidirectional(state.practice().active());
        practise.selectedProperty().addListener((property, was, is) -> watch.setSelected(!is));
        otherOptions.visibleProperty().bind(more.selectedProperty().and(more.visibleProperty()));
        otherOptions.managedProperty().bind(otherOptions.visibleProperty());
        state.frameProperty().addListener((property, was, is) -> {
            if (!was.settings().method().equals(is.settings().method())) {
                build(is.settings());
            } else if (!was.settings().equals(is.settings())) {
                followers.forEach(follower -> follower.accept(is.settings()));
            }
        });
        build(state.frame().settings());
    }

    /** Fewer in a narrow window or in large type, where they would push the buttons out. */
    private int lettersInFirstRow() {
        double ems = otherOptions.getParent().getLayoutBounds().getWidth()
                / method.getFont().getSize();
        return ems <= 0 ? MOST_LETTERS : (int) Math.min(MOST_LETTERS, 10 * Math.floor((ems - 42) * 0.15));
    }

    private void build(Settings settings) {
        method.setText(settings.method().name());
        followers.clear();
        firstOptions.getChildren().clear();
        otherOptions.getChildren().clear();
        int letters = settings.method().name().length();
        for (Option<?> option : settings.method().options()) {
            letters += option.label().length()
                    + 3
                    + option.choices().stream().mapToInt(String::length).max().orElse(8);
            (letters <= lettersInFirstRow() ? firstOptions : otherOptions)
                    .getChildren()
                    .add(field(option));
        }
        Layouts.reveal(more, !otherOptions.getChildren().isEmpty());
        followers.forEach(follower -> follower.accept(settings));
    }

    private Node field(Option<?> option) {
        Control control = option.choices().isEmpty() ? typed(option) : chosen(option);
        control.setId("option-" + option.key());
        control.setTooltip(new Tooltip(option.help()));
        control.setAccessibleHelp(option.help());
        control.setMinWidth(option.choices().isEmpty() ? 50 : Region.USE_PREF_SIZE);
        Label label = new Label(option.label());
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        HBox field = new HBox(label, control);
        field.getStyleClass().add("option");
        return field;
    }

    private Control chosen(Option<?> option) {
        MenuButton button = new MenuButton();
        option.choices()
                .forEach(choice -> button.getItems()
                        .add(Controls.item(Option.spoken(choice), () -> state.set(option.key(), choice))));
        followers.add(settings -> button.setText(Option.spoken(settings.text(option))));
        return button;
    }

    private Control typed(Option<?> option) {
        TextField field = new TextField();
        field.setPrefColumnCount(4);
        Runnable commit = () -> {
            boolean isSame =
                    field.getText().strip().equals(state.frame().settings().text(option));
            field.pseudoClassStateChanged(DANGER, !isSame && !state.set(option.key(), field.getText()));
        };
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused && field.getScene() != null) {
                commit.run();
            }
        });
        field.textProperty()
                .addListener((property, was, is) ->
                        field.setPrefColumnCount(Math.max(4, Math.min(16, 1 + 2 * is.length() / 3))));
        followers.add(settings -> {
            field.setText(settings.text(option));
            // A long value does not fit its field.
            field.getTooltip().setText((settings.text(option) + "\n" + option.help()).strip());
        });
        return field;
    }
}
