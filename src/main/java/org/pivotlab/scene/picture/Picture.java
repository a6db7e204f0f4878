package org.pivotlab.scene.picture;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.method.board.Cell;

/**
 * What one beat shows, as plain data. The window, the page and the slides all draw the same picture.
 *
 * @param items from the back to the front
 * @param sources for a thing that is new in this picture, the key of the thing in the one before that it comes out of
 * @param sinks for a thing that is gone from the next picture, the key of the thing there that it goes into
 * @param targets where the mouse does something
 */
public record Picture(
        double width, List<Item> items, Map<String, String> sources, Map<String, String> sinks, List<Target> targets) {
    /** Every picture is this high, and is scaled to its screen. So a size means the same on every screen. */
    public static final double HEIGHT = 768;

    public static final double NARROWEST = 1024;
    public static final double WIDEST = 1366;

    /** The cell says what lights up there, how its number came about, and which move a click makes. */
    public record Target(Area area, Cell cell) {}

    /** The width of the pictures for a screen of these proportions. */
    public static double widthFor(double screenWidth, double screenHeight) {
        return Math.max(NARROWEST, Math.min(WIDEST, Math.rint(HEIGHT * screenWidth / screenHeight)));
    }

    public Optional<Target> targetAt(Xy point) {
        return targets.stream().filter(target -> target.area.contains(point)).reduce((under, over) -> over);
    }

    public Optional<Item> item(String key) {
        return items.stream().filter(item -> item.key().equals(key)).findFirst();
    }
}
