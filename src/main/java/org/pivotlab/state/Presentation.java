package org.pivotlab.state;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pivotlab.annotation.Internal;

/** How the run is put before a room. Like the display, it changes nothing that is computed. */
@Internal
public final class Presentation {
    public static final int ALL_ROWS = Integer.MAX_VALUE;

    /** What the mouse does over the views. */
    public enum Tool {
        NONE,
        PEN,
        POINTER
    }

    /** Which half of the views, if either, fills the screen. */
    public enum Alone {
        NEITHER,
        UPPER,
        LOWER
    }

    /** A place in the views, in shares of their width and height. */
    public record Share(double across, double down) {}

    public final ObjectProperty<Alone> alone = new SimpleObjectProperty<>(Alone.NEITHER);

    /** Whether this is the first problem of the very first start, which is shown with the algorithm folded away. */
    public final BooleanProperty sparesNewcomer = new SimpleBooleanProperty();

    /** Whether Present shows the views and the explanation in place of the scene. */
    public final BooleanProperty showsDetails = new SimpleBooleanProperty();

    public final BooleanProperty pinsProblem = new SimpleBooleanProperty();
    public final BooleanProperty showsOptions = new SimpleBooleanProperty();
    public final BooleanProperty hasRoom = new SimpleBooleanProperty();
    public final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.NONE);
    public final ObservableList<List<Share>> strokes = FXCollections.observableArrayList();
    public final ObjectProperty<Optional<Share>> pointer = new SimpleObjectProperty<>(Optional.empty());

    /** How many rows of a pivot's new tableau are written. */
    public final IntegerProperty rowsWritten = new SimpleIntegerProperty(ALL_ROWS);

    /** Whether the answer to the lecturer's own question is shown. */
    public final BooleanProperty showsAnswer = new SimpleBooleanProperty();

    /** The significant digits of a rounded number, or 0 for the usual. */
    public final IntegerProperty digits = new SimpleIntegerProperty();

    /** What belongs to one step ends with it. */
    public void leaveStep() {
        strokes.clear();
        rowsWritten.set(ALL_ROWS);
        showsAnswer.set(false);
    }
}
