package org.pivotlab.scene.picture;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Explanation;

/**
 * What one press of → shows: a caption, and a picture that is drawn only when it is asked for.
 *
 * @param drawing draws all but the title and the caption
 */
public record Beat(String title, RichText caption, Consumer<PictureBuilder> drawing) {
    public static final int MOST_WORDS = 30;

    /** Whether → stops at a sweep of a long iteration: at 1, 2, 5, 10, 20, 50 and so on. */
    public static boolean isMilestone(int sweep) {
        return String.valueOf(sweep).matches("[125]0*");
    }

    /** One beat for each piece of a text that may be too long for one caption. */
    public static List<Beat> telling(String title, Object text, Consumer<PictureBuilder> drawing) {
        return RichText.from(text).inPieces(MOST_WORDS).stream()
                .map(piece -> new Beat(title, piece, drawing))
                .toList();
    }

    /** A step's own explanation and then its remarks, all over one picture. */
    public static List<Beat> explaining(Step step, Consumer<PictureBuilder> drawing) {
        Explanation why = step.explanation();
        Stream<RichText> remarks = why.remarks().stream()
                .map(remark -> RichText.of("{} {}", Hue.TEXT.bold(remark.name() + ":"), remark.text()));
        return Stream.concat(Stream.of(RichText.from(why.text())), remarks)
                .flatMap(text -> telling(step.title(), text, drawing).stream())
                .toList();
    }

    public Picture picture(double width, TextSetter setter) {
        PictureBuilder picture = new PictureBuilder(width, setter);
        drawing.accept(picture);
        Area room = picture.room;
        picture.fitLeft("title/" + title, Hue.MUTED.of(title), new Area(room.left(), 28, room.width() - 340, 36), 26);
        picture.paragraph(
                "caption/" + caption.plain().hashCode(),
                caption,
                Area.between(room.left(), room.bottom() + 8, room.right(), Picture.HEIGHT - 12),
                30);
        return picture.build();
    }
}
