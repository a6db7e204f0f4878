package org.pivotlab.scene.leontief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pivotlab.math.Real;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.leontief.PriceFacts;
import org.pivotlab.scene.picture.Area;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.PictureBuilder;
import org.pivotlab.scene.picture.RichText;
import org.pivotlab.scene.picture.Xy;

/** The path of two prices, between the lines on which the columns break even. */
final class Staircase {
    private static final List<Hue> HUES = List.of(Hue.ENTERING, Hue.LEAVING);

    private final PictureBuilder picture;
    private final PriceFacts facts;
    private final Area plot;
    private final PriceRange across;
    private final PriceRange up;

    Staircase(PictureBuilder picture, PriceFacts facts, Area area) {
        this.picture = picture;
        this.facts = facts;
        plot = Area.between(area.left() + 64, area.top() + 36, area.right() - 10, area.bottom() - 40);
        List<Scalar> newest = facts.prices(facts.places());
        across = PriceRange.of(facts, newest, good -> good == 0);
        up = PriceRange.of(facts, newest, good -> good == 1);
    }

    void draw(List<PriceFacts.BreakEven> lines, int placesDone) {
        axes();
        lines.forEach(this::breakEven);
        List<PriceFacts.Visit> path = facts.path();
        List<Xy> end = facts.limit().stream().map(this::place).toList();
        lines.forEach(line -> name(line, end));
        for (int k = 1; k < path.size(); k++) {
            Xy from = place(path.get(k - 1).prices());
            Xy to = place(path.get(k).prices());
            String key = "stair/" + path.get(k).sweeps() + "/";
            if (path.get(k).isStaircase()) {
                picture.path(key + 0, List.of(from, new Xy(to.x(), from.y())), HUES.get(0), 4, false);
                picture.path(key + 1, List.of(new Xy(to.x(), from.y()), to), HUES.get(1), 4, false);
            } else {
                picture.path(key + "to/" + k, List.of(from, to), Hue.TEXT, 3, false);
            }
        }
        for (int place = 0; place < placesDone; place++) {
            int good = facts.goodAt(place);
            String key = "stair/" + facts.sweepNumber().orElseThrow() + "/" + good;
            Xy from = place(facts.prices(place));
            Xy to = place(facts.prices(place + 1));
            if (place == placesDone - 1 && from.distanceTo(to) > 30) {
                picture.arrow(key, from, to.moved(from, 8), HUES.get(good), 6, false);
            } else {
                picture.path(key, List.of(from, to), HUES.get(good), 4, false);
            }
        }
        picture.disc("point", place(facts.prices(placesDone)), 10, Hue.TEXT);
    }

    private void axes() {
        picture.path(
                "axes",
                List.of(
                        new Xy(plot.left(), plot.top()),
                        new Xy(plot.left(), plot.bottom()),
                        new Xy(plot.right(), plot.bottom())),
                Hue.RULE,
                2,
                false);
        picture.fitLeft(
                "axis/1", HUES.get(1).of(facts.priceName(1)), new Area(plot.left() - 20, plot.top() - 38, 240, 30), 28);
        picture.fitRight(
                "axis/0",
                HUES.get(0).of(facts.priceName(0)),
                new Area(plot.right() - 240, plot.bottom() - 38, 240, 30),
                28);
        for (double tick : across.ticks()) {
            picture.fit(
                    "tick/0/" + tick,
                    Hue.MUTED.of(new Real(tick)),
                    Area.around(new Xy(place(tick, up.low()).x(), plot.bottom() + 24), 110, 28),
                    24);
        }
        for (double tick : up.ticks()) {
            picture.fitRight(
                    "tick/1/" + tick,
                    Hue.MUTED.of(new Real(tick)),
                    Area.around(
                            new Xy(plot.left() - 54, place(across.low(), tick).y()), 84, 28),
                    24);
        }
    }

    private void breakEven(PriceFacts.BreakEven line) {
        List<Xy> ends = endsOf(line);
        if (ends.size() < 2) {
            return;
        }
        String key = "line/" + line.column().name();
        boolean isChosen = line.isChosen() && line.good() >= 0;
        Hue hue = isChosen ? HUES.get(line.good()) : Hue.RULE;
        if (line.isStruck()) {
            picture.path(key, ends, hue, 1, true);
        } else {
            picture.line(key, ends.get(0), ends.get(1), hue, isChosen ? 2.5 : 1.5, isChosen ? 1 : 0.6);
        }
    }

    /** On the line itself, at the first place that is free and away from where the path ends. */
    private void name(PriceFacts.BreakEven line, List<Xy> goal) {
        List<Xy> ends = endsOf(line);
        if (ends.size() < 2 || (line.isStruck() && !facts.struck().contains(line.column()))) {
            return;
        }
        RichText name = line.isChosen() && line.good() >= 0
                ? HUES.get(line.good()).bold(line.column())
                : Hue.MUTED.of(line.column());
        double width = Math.min(200, 27 * picture.flat.line(name).width());
        List<Area> places = DoubleStream.of(0.96, 0.6, 0.45, 0.75, 0.3)
                .mapToObj(share -> ends.get(0).towards(ends.get(1), share))
                .map(centre -> new Xy(
                        Math.max(plot.left() + width / 2 + 8, Math.min(plot.right() - width / 2, centre.x())),
                        Math.max(plot.top() + 12, Math.min(plot.bottom() - 20, centre.y()))))
                .map(centre -> Area.around(centre, width, 30))
                .sorted(Comparator.comparing(place -> goal.stream().anyMatch(place.inset(-50, -50)::contains)))
                .toList();
        picture.label("line/" + line.column().name() + "/name", name, places, 26);
    }

    /** Where a line enters the plot and where it leaves it, from left to right. */
    private List<Xy> endsOf(PriceFacts.BreakEven line) {
        List<Xy> crossings = new ArrayList<>();
        for (double x : new double[] {across.low(), across.high()}) {
            double y = (line.level() - line.first() * x) / line.second();
            if (y >= up.low() && y <= up.high()) {
                crossings.add(place(x, y));
            }
        }
        for (double y : new double[] {up.low(), up.high()}) {
            double x = (line.level() - line.second() * y) / line.first();
            if (x >= across.low() && x <= across.high()) {
                crossings.add(place(x, y));
            }
        }
        crossings.sort(Comparator.comparingDouble(Xy::x).thenComparingDouble(Xy::y));
        return crossings.size() < 2 ? List.of() : List.of(crossings.get(0), crossings.get(crossings.size() - 1));
    }

    private Xy place(List<Scalar> prices) {
        return place(prices.get(0).toDouble(), prices.get(1).toDouble());
    }

    private Xy place(double first, double second) {
        return new Xy(
                plot.left() + across.share(first) * plot.width(), plot.bottom() - up.share(second) * plot.height());
    }
}
