package org.pivotlab.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pivotlab.annotation.Internal;
import org.pivotlab.scene.picture.Beat;
import org.pivotlab.scene.picture.Picture;
import org.pivotlab.scene.picture.TextSetter;
import org.pivotlab.scene.picture.Tween;

/**
 * A run's beats as one page that needs nothing else. Each beat holds the tracks that lead to it, as two SVG elements
 * that differ only in their numbers, so the page's script has only to go from one set of numbers to the other.
 */
@Internal
public final class BeatPage {
    private BeatPage() {}

    public static ExportedFile of(String title, List<Beat> beats) {
        StringBuilder body = new StringBuilder();
        Picture before = new Picture(Picture.WIDEST, List.of(), Map.of(), Map.of(), List.of());
        for (Beat beat : beats) {
            Picture picture = beat.picture(Picture.WIDEST, TextSetter.USUAL);
            body.append("<svg viewBox=\"0 0 1366 768\" role=\"img\" aria-label=\"")
                    .append(HtmlMarkup.escaped(
                            beat.title() + ". " + beat.caption().plain()))
                    .append("\">");
            for (Tween.Track track : new Tween(before, picture).tracks()) {
                body.append(moving(track));
            }
            body.append("</svg>\n");
            before = picture;
        }
        String[] parts = template().split("\\{\\{(?:title|beats)}}", -1);
        return ExportedFile.text(parts[0] + HtmlMarkup.escaped(title) + parts[1] + body + parts[2], List.of());
    }

    /** The element as it ends, with the opening tag that it starts from. */
    private static String moving(Tween.Track track) {
        String end = PictureSvg.of(track.to());
        if (track.from().equals(track.to())) {
            return end;
        }
        String start = PictureSvg.of(track.from());
        String attributes =
                start.substring(start.indexOf(' ') + 1, start.indexOf('>')).replace('"', '\'');
        int name = end.indexOf(' ');
        return end.substring(0, name) + " data-from=\"" + attributes + "\"" + end.substring(name);
    }

    private static String template() {
        try (InputStream page = Objects.requireNonNull(BeatPage.class.getResourceAsStream("/fxml/beats.html"))) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
