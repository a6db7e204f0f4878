package org.pivotlab.ui.tutor;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.function.Consumer;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.pivotlab.state.HandWork;
import org.pivotlab.state.UserFolderWriter;
import org.pivotlab.ui.kit.Controls;
import org.pivotlab.ui.kit.Layouts;

/** Offers the hand work that other windows have kept. It is there only if there is any. */
final class OtherHandWorkMenu extends MenuButton {

    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT).withZone(ZoneId.systemDefault());

    private final UserFolderWriter home;
    private final Consumer<String> show;

    OtherHandWorkMenu(UserFolderWriter home, Consumer<String> show) {
        super("Other work");
        this.home = home;
        this.show = show;
        setId("other-work");
        Layouts.reveal(this, false);
        refresh();
    }

    private void refresh() {
        home.otherHandWork(drafts -> {
            getItems().setAll(drafts.stream().map(this::item).toList());
            Layouts.reveal(this, !drafts.isEmpty());
        });
    }

    private MenuItem item(HandWork.Draft draft) {
        String line = draft.text().strip().lines().findFirst().orElse("");

        return Controls.item(WHEN.format(draft.changed()) + ": " + Controls.shortened(line), () -> {
            home.turnTo(draft);
            show.accept(draft.text());
            refresh();
        });
    }
}
