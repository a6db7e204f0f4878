package org.pivotlab.ui.shell;

import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import org.pivotlab.state.SolverState;
import org.pivotlab.state.WhatIfs;
import org.pivotlab.state.Workspace;
import org.pivotlab.ui.kit.Controls;

/** Lists the what-ifs that were left with work in them. */
final class WhatIfMenu {

    private WhatIfMenu() {}

    static void fill(Menu menu, SolverState state) {
        WhatIfs whatIfs = state.whatIfs();
        menu.setDisable(true);
        whatIfs.setAside().addListener((property, was, is) -> {
            menu.setDisable(is.isEmpty());
            menu.getItems().clear();
            for (Workspace kept : is) {
                menu.getItems().add(Controls.item(label(menu.getItems().size() + 1, kept), () -> whatIfs.enter(kept)));
            }
            menu.getItems().addAll(new SeparatorMenuItem(), Controls.item("Delete them all", whatIfs::discardAll));
        });
    }

    /** With its first note, or else its first line, since most are just called "What if". */
    private static String label(int number, Workspace kept) {
        String words = Stream.concat(kept.notes().stream(), Stream.of(kept.problem()))
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
        return number + ". " + kept.name() + ": " + Controls.shortened(words);
    }
}
