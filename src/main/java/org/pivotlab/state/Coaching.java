package org.pivotlab.state;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pivotlab.annotation.Internal;
import org.pivotlab.method.Move;
import org.pivotlab.method.Step;

/** How much practice asks for, and what it has to tell the tutor. */
@Internal
public final class Coaching {
    /** How much of a step the student works out. */
    public enum Level {
        DECIDE("Decide only"),
        KEY_NUMBERS("Also the numbers that matter"),
        WHOLE_STEP("The whole step");

        public final String words;

        Level(String words) {
            this.words = words;
        }
    }

    /** A move that is made once the student has worked out what it leads to. */
    public record Held(Step from, Move move, Runnable release) {}

    public final ObjectProperty<Level> level = new SimpleObjectProperty<>(Level.DECIDE);
    private Consumer<Held> holder = held -> held.release().run();
    private BiConsumer<String, Boolean> scorer = (skill, wasRight) -> {};

    /** The scorer is told each decision's skill, and whether it was right at once. */
    public void attach(Consumer<Held> newHolder, BiConsumer<String, Boolean> newScorer) {
        holder = newHolder;
        scorer = newScorer;
    }

    public void pass(Step from, Optional<Move> move, Runnable release) {
        if (level.get() == Level.DECIDE || move.isEmpty()) {
            release.run();
        } else {
            holder.accept(new Held(from, move.get(), release));
        }
    }

    public void score(String skill, boolean wasRightAtOnce) {
        scorer.accept(skill, wasRightAtOnce);
    }
}
