package org.pivotlab.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Move;
import org.pivotlab.method.Question;
import org.pivotlab.method.board.Phrase;

/** A student's answers. While it is on, the run goes past a decision only when the student has made it. */
public final class Practice {
    /** How one kind of decision has gone. */
    public record Score(String topic, int asked, int rightAtOnce) {}

    /**
     * The decision in hand.
     *
     * @param objection why the last answer was wrong
     */
    public record Attempt(Question question, int mistakes, Optional<Phrase> objection, int hintsShown) {}

    private final BooleanProperty active = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<Attempt>> attempt = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Map<String, Score> scores = new LinkedHashMap<>();
    private final ReadOnlyObjectProperty<Frame> frame;
    private final Coaching coaching = new Coaching();
    private final Consumer<Move> play;
    private final Runnable forward;

    Practice(ReadOnlyObjectProperty<Frame> frame, Consumer<Move> play, Runnable forward) {
        this.frame = frame;
        this.play = move -> coaching.pass(frame.get().step(), Optional.of(move), () -> play.accept(move));
        this.forward = () -> coaching.pass(
                frame.get().step(), frame.get().step().moves().stream().findFirst(), forward);
        active.addListener((property, was, is) -> restart());
        frame.addListener((property, was, is) -> {
            if (!was.run().equals(is.run())) {
                restart();
            } else if (was.index() != is.index() || !was.step().equals(is.step())) {
                ask();
            }
        });
    }

    /** The levels of practice. They are not offered to other programs. */
    @Internal
    public Coaching coaching() {
        return coaching;
    }

    /** Goes on from a step that asks nothing. */
    void goOn() {
        forward.run();
    }

    public BooleanProperty active() {
        return active;
    }

    public ReadOnlyObjectProperty<Optional<Attempt>> attempt() {
        return attempt.getReadOnlyProperty();
    }

    public List<Score> scores() {
        return List.copyOf(scores.values());
    }

    public void choose(Question.Choice choice) {
        judge(choice.objection().get(), () -> play.accept(choice.move()));
    }

    /** Answers a question that asks for a number. Text that is no number is not counted as a mistake. */
    public void answer(String text) {
        Attempt now = attempt.get().orElseThrow();
        if (now.question() instanceof Question.Compute compute) {
            Rational value;
            try {
                value = Rational.parse(text);
            } catch (NumberFormatException unreadable) {
                Phrase why = Phrase.of("{} Type it like 7/2 or 3.5.", String.valueOf(unreadable.getMessage()));
                attempt.set(Optional.of(new Attempt(compute, now.mistakes(), Optional.of(why), now.hintsShown())));
                return;
            }
            judge(compute.objection().apply(value), forward);
        }
    }

    public void hint() {
        attempt.set(attempt.get()
                .map(now -> new Attempt(
                        now.question(),
                        now.mistakes(),
                        now.objection(),
                        Math.min(now.hintsShown() + 1, now.question().hints().size()))));
    }

    /** Gives the decision up, and shows the method's. */
    public void skip() {
        attempt.get().ifPresent(now -> score(now.question(), false));
        forward.run();
    }

    /** The answer that a click on the board stands for. */
    Optional<Question.Choice> choiceFor(Move move) {
        return attempt.get().map(Attempt::question).orElse(null) instanceof Question.Choose choose
                ? choose.choices().stream()
                        .filter(choice -> choice.move().equals(move))
                        .findFirst()
                : Optional.empty();
    }

    private void judge(Optional<Phrase> objection, Runnable onRight) {
        Attempt now = attempt.get().orElseThrow();
        if (objection.isEmpty()) {
            score(now.question(), now.mistakes() == 0 && now.hintsShown() == 0);
            onRight.run();
            return;
        }
        attempt.set(Optional.of(new Attempt(now.question(), now.mistakes() + 1, objection, now.hintsShown())));
        if (now.mistakes() > 0) {
            hint();
        }
    }

    private void score(Question question, boolean rightAtOnce) {
        coaching.score(question.topic(), rightAtOnce);
        scores.merge(
                question.topic(),
                new Score(question.topic(), 1, rightAtOnce ? 1 : 0),
                (old, added) -> new Score(old.topic(), old.asked() + 1, old.rightAtOnce() + added.rightAtOnce()));
    }

    /** Forgets the scores. */
    public void restart() {
        scores.clear();
        ask();
    }

    private void ask() {
        Optional<Question> question = active.get() ? frame.get().step().question() : Optional.empty();
        attempt.set(question.map(asked -> new Attempt(asked, 0, Optional.empty(), 0)));
    }
}
