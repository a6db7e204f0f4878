package org.pivotlab.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pivotlab.io.InputException;
import org.pivotlab.io.TextFiles;
import org.pivotlab.state.Opened;
import org.pivotlab.state.Workspace;

/** A workspace's file with the text that it had when it was last read or written, if that is known. */
record SavedFile(Path path, Optional<String> text) {
    /** The file that a workspace has just been read from. If it has changed since, its text is not known. */
    static Optional<SavedFile> of(Opened opened) {
        return opened.workspace()
                .flatMap(workspace -> opened.file()
                        .map(path -> new SavedFile(path, textOf(path).filter(text -> holds(text, workspace)))));
    }

    /** Contents are compared, since clocks are coarse and copying keeps dates. A deleted file counts as unchanged. */
    boolean hasChanged() {
        return Files.exists(path) && (text.isEmpty() || !text.equals(textOf(path)));
    }

    private static boolean holds(String text, Workspace workspace) {
        try {
            return Workspace.read(text).equals(workspace);
        } catch (InputException changed) {
            return false;
        }
    }

    private static Optional<String> textOf(Path path) {
        try {
            return Optional.of(TextFiles.read(path));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
