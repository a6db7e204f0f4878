package org.pivotlab.scene.picture;

import java.util.stream.IntStream;

/** The part of a problem that is shown when the whole is too large, and the small map that says where it lies. */
public record Viewport(int first, int count, int total) {
    /** At most so many places, among them the one in focus. It moves by whole pages, so that it seldom moves. */
    public static Viewport around(int focus, int total, int most) {
        int count = Math.max(1, Math.min(total, most));
        return new Viewport(
                Math.max(0, Math.min(Math.max(0, focus) / count * count, total - count)),
                Math.min(count, total),
                total);
    }

    public boolean shows(int place) {
        return place >= first && place < first + count;
    }

    public IntStream places() {
        return IntStream.range(first, first + count);
    }

    /** Draws the map at the top right, unless everything is shown. */
    public static void map(PictureBuilder picture, Viewport rows, Viewport columns) {
        if (rows.count == rows.total && columns.count == columns.total) {
            return;
        }
        Area whole = new Area(picture.room.right() - 96, 16, 96, 56);
        picture.fill("map", whole, 0, Hue.RULE, 0.2);
        picture.fill(
                "map/part",
                new Area(
                        whole.left() + whole.width() * columns.first / columns.total,
                        whole.top() + whole.height() * rows.first / rows.total,
                        Math.max(3, whole.width() * columns.count / columns.total),
                        Math.max(3, whole.height() * rows.count / rows.total)),
                0,
                Hue.ENTERING,
                0.8);
        picture.fitRight(
                "map/size",
                Hue.MUTED.of("part of " + rows.total + " × " + columns.total),
                new Area(whole.left() - 250, 30, 240, 28),
                PictureBuilder.SMALL);
    }
}
