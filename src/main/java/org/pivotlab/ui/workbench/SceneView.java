package org.pivotlab.ui.workbench;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.pivotlab.scene.picture.Beat;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.Item;
import org.pivotlab.scene.picture.Picture;
import org.pivotlab.scene.picture.TextSetter;
import org.pivotlab.scene.picture.Tween;
import org.pivotlab.scene.picture.Xy;
import org.pivotlab.state.BeatPlayer;
import org.pivotlab.state.SolverState;
import org.pivotlab.ui.kit.Hint;
import org.pivotlab.ui.kit.Ink;
import org.pivotlab.ui.kit.Pen;
import org.pivotlab.ui.kit.Surface;

/** Shows the current beat as large as it fits, and moves from each picture to the next. A key never waits for that. */
public final class SceneView extends Surface {
    private static final Duration MOTION = Duration.millis(550);
    private static final double PROGRESS_LINE = 6;

    private final Hint hint;
    private final DoubleProperty time = new SimpleDoubleProperty(1);
    private final Timeline clock = new Timeline(
            new KeyFrame(Duration.ZERO, new KeyValue(time, 0)),
            new KeyFrame(MOTION, new KeyValue(time, 1, Interpolator.EASE_BOTH)));
    private Optional<Picture> picture = Optional.empty();
    private Optional<Picture.Target> pointed = Optional.empty();
    private DoubleFunction<List<Item>> motion = any -> List.of();

    SceneView(SolverState state) {
        super(state);
        hint = new Hint(this, state);
        setId("scene");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        state.beats().position().addListener((property, was, is) -> show(was.isPresent()));
        state.notice().addListener((property, was, is) -> {
            if (time.get() >= 1) {
                show(false);
            }
        });
        Stream.<ObservableValue<?>>of(
                        layoutBoundsProperty(),
                        state.display().numbers(),
                        state.display().presentation().digits)
                .forEach(source -> source.addListener((property, was, is) -> show(false)));
        state.navigator().extent().addListener((property, was, is) -> repaint());
        time.addListener((property, was, is) -> repaint());
        setOnMouseMoved(event -> point(targetAt(event)));
        setOnMouseExited(event -> point(Optional.empty()));
        setOnMouseClicked(
                event -> targetAt(event).flatMap(target -> target.cell().move()).ifPresent(state::play));
    }

    /** The picture of the beat, at rest. */
    public Optional<Picture> picture() {
        return picture;
    }

    /** Where a point of the picture lies in this view. */
    public Point2D placeOf(Xy point) {
        double scale = scale();
        return new Point2D(
                getWidth() / 2 + scale * (point.x() - pictureWidth() / 2),
                getHeight() / 2 + scale * (point.y() - Picture.HEIGHT / 2));
    }

    @Override
    protected void paint(Pen pen) {
        if (picture.isEmpty()) {
            return;
        }
        pen.fill(new Rectangle2D(0, getHeight() - PROGRESS_LINE, getWidth(), PROGRESS_LINE), pen.tint(Ink.RULE, 0.3));
        pen.fill(
                new Rectangle2D(0, getHeight() - PROGRESS_LINE, shareShown() * getWidth(), PROGRESS_LINE),
                pen.colour(Ink.ENTERING));
        Point2D corner = placeOf(new Xy(0, 0));
        pen.graphics().translate(corner.getX(), corner.getY());
        pen.graphics().scale(scale(), scale());
        picture.get().targets().stream()
                .filter(target -> pen.isPointed(target.cell().about()))
                .map(Picture.Target::area)
                .forEach(area -> pen.fill(
                        new Rectangle2D(area.left(), area.top(), area.width(), area.height()),
                        pen.tint(Ink.POINTED, 0.25)));
        (time.get() < 1 ? motion.apply(time.get()) : picture.get().items()).forEach(new ItemPainter(pen)::paint);
    }

    private void show(boolean moves) {
        Optional<Picture> before = picture;
        Optional<BeatPlayer.Position> position = state.beats().position().get();
        picture = position.filter(any -> getWidth() >= 1 && getHeight() >= 1).map(here -> pictureOf(here.beat()));
        position.ifPresent(here -> setAccessibleText(
                here.beat().title() + ". " + here.beat().caption().plain()));
        clock.stop();
        time.set(1);
        if (moves
                && before.isPresent()
                && picture.isPresent()
                && state.display().motion().get()) {
            boolean isBackwards = position.orElseThrow().isReachedBackwards();
            Tween tween = isBackwards ? new Tween(picture.get(), before.get()) : new Tween(before.get(), picture.get());
            motion = at -> tween.at(isBackwards ? 1 - at : at);
            time.set(0);
            clock.playFromStart();
        }
        hint.hide();
        repaint();
    }

    /** The reason why a click was refused stands in the caption's place. */
    private Picture pictureOf(Beat beat) {
        int digits = state.display().presentation().digits.get();
        TextSetter setter =
                new TextSetter(state.display().numbers().get(), digits == 0 ? TextSetter.DIGITS : digits, false);
        return state.notice()
                .get()
                .map(notice -> new Beat(beat.title(), Hue.VIOLATED.of(notice), beat.drawing()))
                .orElse(beat)
                .picture(pictureWidth(), setter);
    }

    private double shareShown() {
        double part = state.beats()
                .position()
                .get()
                .map(here -> (here.index() + 1.0) / here.beats().size())
                .orElse(1.0);
        return Math.min(
                1,
                (state.frame().index() + part)
                        / state.navigator().extent().get().length());
    }

    private void point(Optional<Picture.Target> target) {
        if (target.map(Picture.Target::area).equals(pointed.map(Picture.Target::area))) {
            return;
        }
        pointed = target;
        hint.hide();
        state.point(target.map(any -> any.cell().about()).orElse(Set.of()));
        setCursor(target.flatMap(any -> any.cell().move()).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        target.ifPresent(any -> hint.show(
                any.cell().derivation(),
                placeOf(new Xy(any.area().left(), any.area().bottom()))));
    }

    private Optional<Picture.Target> targetAt(MouseEvent event) {
        Point2D corner = placeOf(new Xy(0, 0));
        return picture.flatMap(shown -> shown.targetAt(
                new Xy((event.getX() - corner.getX()) / scale(), (event.getY() - corner.getY()) / scale())));
    }

    private double pictureWidth() {
        return Picture.widthFor(getWidth(), getHeight());
    }

    private double scale() {
        return Math.min(getWidth() / pictureWidth(), getHeight() / Picture.HEIGHT);
    }
}
