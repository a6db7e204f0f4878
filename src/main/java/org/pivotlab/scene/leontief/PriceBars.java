package org.pivotlab.scene.leontief;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pivotlab.math.Scalar;
import org.pivotlab.method.leontief.PriceFacts;
import org.pivotlab.scene.picture.Area;
import org.pivotlab.scene.picture.Hue;
import org.pivotlab.scene.picture.PictureBuilder;
import org.pivotlab.scene.picture.Viewport;
import org.pivotlab.scene.picture.Xy;

/** The prices of any number of goods as bars. A line across the bar that moves marks where it was. */
record PriceBars(PictureBuilder picture, PriceFacts facts, Area area) {
    private static final double LEAST_WIDTH = 104;

    /** @param moving the good whose price has just moved, or −1 */
    void draw(int placesDone, int moving) {
        Viewport goods = Viewport.around(moving, facts.goods(), (int) (area.width() / LEAST_WIDTH));
        List<Scalar> prices = facts.prices(placesDone);
        PriceRange range = PriceRange.of(facts, facts.prices(facts.places()), goods::shows);
        Area plot = Area.between(area.left(), area.top() + 44, area.right(), area.bottom() - 84);
        DoubleUnaryOperator height = price -> plot.bottom() - range.share(price) * plot.height();
        double base = height.applyAsDouble(0);
        double width = Math.min(200, plot.width() / goods.count());
        goods.places().forEach(good -> {
            double x = plot.centre().x() + (good - goods.first() - (goods.count() - 1) / 2.0) * width;
            double price = prices.get(good).toDouble();
            double top = height.applyAsDouble(price);
            Hue hue = good == moving ? Hue.ENTERING : Hue.TEXT;
            picture.fill(
                    "bar/" + good,
                    Area.between(x - 0.32 * width, Math.min(top, base), x + 0.32 * width, Math.max(top, base)),
                    0,
                    Hue.ENTERING,
                    good == moving ? 0.85 : 0.3);
            picture.fit(
                    "bar/" + good + "/value",
                    hue.of(prices.get(good)),
                    Area.around(new Xy(x, top + (price < 0 ? 22 : -22)), width - 6, 30),
                    30);
            picture.fit(
                    "bar/" + good + "/name",
                    hue.of(facts.good(good)),
                    Area.around(new Xy(x, area.bottom() - 22), width - 8, 30),
                    26);
            if (good == moving) {
                double was = height.applyAsDouble(facts.prices(0).get(good).toDouble());
                picture.line("bar/was", new Xy(x - 0.42 * width, was), new Xy(x + 0.42 * width, was), Hue.TEXT, 2, 1);
            }
        });
        picture.line("base", new Xy(plot.left(), base), new Xy(plot.right(), base), Hue.RULE, 2, 1);
        Viewport.map(picture, new Viewport(0, 1, 1), goods);
    }
}
