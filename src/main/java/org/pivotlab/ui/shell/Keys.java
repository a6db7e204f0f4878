package org.pivotlab.ui.shell;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import org.pivotlab.state.internal.Staging;

/** The keys that work anywhere in the window. A control that is being typed in, or was reached by Tab, keeps its own. */
final class Keys {
    private Keys() {}

    /** While a page covers the run, only Escape is taken. */
    static void bind(
            Scene scene,
            Transport transport,
            Presenter presenter,
            Lecture lecture,
            BooleanSupplier isCovered,
            Runnable escape) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() || event.isAltDown() || event.isShiftDown()) {
                return;
            }
            Node owner = scene.getFocusOwner();
            boolean isTyping = isCovered.getAsBoolean()
                    || owner instanceof TextInputControl
                    || (owner != null && "text".equals(owner.getId()));
            boolean isTaken = isTyping
                    || (owner != null && owner.isFocusVisible())
                    || (owner != null && owner.getStyleClass().contains("keeps-keys"));
            Optional<Runnable> command = Optional.ofNullable(
                    switch (event.getCode()) {
                        case ESCAPE -> isTaken && !isCovered.getAsBoolean() ? scene.getRoot()::requestFocus : escape;
                        case PAGE_DOWN -> isTyping ? null : transport::forward;
                        case PAGE_UP -> isTyping ? null : transport::back;
                        case RIGHT -> isTaken ? null : transport::forward;
                        case LEFT -> isTaken ? null : transport::back;
                        case HOME -> isTaken ? null : transport::first;
                        case END -> isTaken ? null : transport::last;
                        case SPACE -> isTaken ? null : transport::togglePlay;
                        case N -> isTyping ? null : transport::nextEvent;
                        case L -> isTyping ? null : () -> lecture.next(() -> {});
                        case P -> isTyping ? null : () -> presenter.toggle(Staging.Tool.PEN);
                        case O -> isTyping ? null : () -> presenter.toggle(Staging.Tool.POINTER);
                        case R ->
                            !isTyping && scene.lookup("#next-row") instanceof Button row && row.isVisible()
                                    ? row::fire
                                    : null;
                        default -> null;
                    });
            command.ifPresent(run -> {
                event.consume();
                run.run();
            });
        });
    }
}
