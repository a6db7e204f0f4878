package org.pivotlab.scene.picture;

/** A colour named by its meaning. The window takes it from its theme, and a file has the light theme's. */
public enum Hue {
    TEXT(0x24292f),
    MUTED(0x57606a),
    PAPER(0xffffff),
    RULE(0x6e7781),
    REGION(0x1d8fc4),
    ENTERING(0x0072b2),
    LEAVING(0xc75400),
    PIVOT(0x6f42c1),
    FILL_IN(0xc2378b),
    KEY(0x00805c),
    VIOLATED(0xc9202c);

    public final int rgb;

    Hue(int rgb) {
        this.rgb = rgb;
    }

    /** A phrase, a number or words in this colour. */
    public RichText of(Object content) {
        return RichText.from(content).in(this, false);
    }

    public RichText bold(Object content) {
        return RichText.from(content).in(this, true);
    }
}
