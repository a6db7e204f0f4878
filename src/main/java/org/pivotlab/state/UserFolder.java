package org.pivotlab.state;

import java.nio.file.Path;
import java.util.Optional;
import org.pivotlab.annotation.Internal;
import org.pivotlab.io.InputException;
import org.pivotlab.tutor.Progress;

/** All that is kept for the user between runs: preferences, progress, hand work and the copy of unsaved work. */
@Internal
public final class UserFolder {
    /** The preference in which release 0.2.0 kept the hand work. */
    private static final String EARLIER_HAND_WORK = "homework";

    public final Preferences preferences;
    public final Progress progress;
    public final HandWork handWork;
    public final Optional<Recovery> recovery;

    /** Reads the folder, which may be slow. With none, nothing is kept. */
    public UserFolder(Optional<Path> home) {
        preferences = new Preferences(home);
        progress = new Progress(home);
        handWork = new HandWork(home);
        recovery = home.map(Recovery::new);
        preferences.text(EARLIER_HAND_WORK).ifPresent(this::moveHandWork);
    }

    private void moveHandWork(String text) {
        try {
            if (!text.isBlank()) {
                handWork.takeOver(text);
            }
            preferences.file().change(all -> all.remove(EARLIER_HAND_WORK));
            preferences.file().save();
        } catch (InputException unwritable) {
            // It stays in the preferences, and the first save that fails is reported.
        }
    }
}
