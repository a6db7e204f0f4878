package org.pivotlab.scene.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The motion from one picture to another. A thing that is in both moves, and fades over if its look changes. A thing
 * that is in one alone fades in or out, from its source or into its sink. Going back is the same motion run backwards.
 */
public final class Tween {
    /** How one thing begins and ends. The two are alike but for their place and opacity. */
    public record Track(Item from, Item to) {}

    private final List<Track> tracks = new ArrayList<>();

    public Tween(Picture before, Picture after) {
        Map<String, Item> old = byKey(before);
        Map<String, Item> fresh = byKey(after);
        for (Item item : before.items()) {
            if (!fresh.containsKey(item.key())) {
                tracks.add(new Track(item, unseen(item, fresh.get(before.sinks().get(item.key())))));
            }
        }
        for (Item item : after.items()) {
            Item twin = old.get(item.key());
            if (twin == null) {
                tracks.add(new Track(unseen(item, old.get(after.sources().get(item.key()))), item));
            } else if (looksAlike(twin, item)) {
                tracks.add(new Track(twin, item));
            } else {
                tracks.add(new Track(twin, unseen(twin, item)));
                tracks.add(new Track(unseen(item, twin), item));
            }
        }
    }

    public List<Track> tracks() {
        return List.copyOf(tracks);
    }

    /** What is seen at a time from 0 to 1. */
    public List<Item> at(double time) {
        return tracks.stream()
                .map(track -> between(track.from, track.to, time))
                .filter(item -> item.opacity() > 0)
                .toList();
    }

    private static Map<String, Item> byKey(Picture picture) {
        Map<String, Item> items = new HashMap<>();
        picture.items().forEach(item -> items.put(item.key(), item));
        return items;
    }

    private static boolean looksAlike(Item one, Item other) {
        if (one instanceof Item.Text a && other instanceof Item.Text b) {
            return a.text().equals(b.text());
        } else if (one instanceof Item.Patch a && other instanceof Item.Patch b) {
            return a.hue() == b.hue() && (a.lineWidth() == 0) == (b.lineWidth() == 0);
        }
        return one instanceof Item.Stroke a
                && other instanceof Item.Stroke b
                && a.hue() == b.hue()
                && a.isDashed() == b.isDashed()
                && a.points().size() == b.points().size()
                && (a.lineWidth() == 0) == (b.lineWidth() == 0);
    }

    /** A thing that has faded out, at the place of another if there is one. */
    private static Item unseen(Item item, @Nullable Item place) {
        if (item instanceof Item.Text text) {
            return new Item.Text(
                    text.key(), (place == null ? item : place).bounds().centre(), text.size(), text.text(), 0);
        } else if (item instanceof Item.Patch patch) {
            return new Item.Patch(
                    patch.key(),
                    (place == null ? item : place).bounds(),
                    patch.radius(),
                    patch.hue(),
                    patch.lineWidth(),
                    0);
        }
        Item.Stroke stroke = (Item.Stroke) item;
        List<Xy> points = place instanceof Item.Stroke other
                        && other.points().size() == stroke.points().size()
                ? other.points()
                : stroke.points();
        return new Item.Stroke(stroke.key(), points, stroke.hue(), stroke.lineWidth(), stroke.isDashed(), 0);
    }

    private static Item between(Item from, Item to, double time) {
        if (time <= 0 || time >= 1 || from.equals(to)) {
            return time <= 0 ? from : to;
        }
        double opacity = mix(from.opacity(), to.opacity(), time);
        if (from instanceof Item.Text a && to instanceof Item.Text b) {
            return new Item.Text(
                    b.key(), a.centre().towards(b.centre(), time), mix(a.size(), b.size(), time), b.text(), opacity);
        } else if (from instanceof Item.Patch a && to instanceof Item.Patch b) {
            return new Item.Patch(
                    b.key(),
                    a.bounds().towards(b.bounds(), time),
                    mix(a.radius(), b.radius(), time),
                    b.hue(),
                    mix(a.lineWidth(), b.lineWidth(), time),
                    opacity);
        }
        Item.Stroke a = (Item.Stroke) from;
        Item.Stroke b = (Item.Stroke) to;
        List<Xy> points = IntStream.range(0, b.points().size())
                .mapToObj(k -> a.points().get(k).towards(b.points().get(k), time))
                .toList();
        return new Item.Stroke(
                b.key(), points, b.hue(), mix(a.lineWidth(), b.lineWidth(), time), b.isDashed(), opacity);
    }

    private static double mix(double from, double to, double time) {
        return from + time * (to - from);
    }
}
