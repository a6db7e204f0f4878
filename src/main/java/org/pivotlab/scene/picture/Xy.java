package org.pivotlab.scene.picture;

/** A point of a picture, with y downwards. */
public record Xy(double x, double y) {
    public Xy plus(double dx, double dy) {
        return new Xy(x + dx, y + dy);
    }

    /** The point that lies this share of the way to another. */
    public Xy towards(Xy other, double share) {
        return new Xy(x + share * (other.x - x), y + share * (other.y - y));
    }

    /** The point at this distance on the way to another. */
    public Xy moved(Xy other, double distance) {
        return equals(other) ? this : towards(other, distance / distanceTo(other));
    }

    public double distanceTo(Xy other) {
        return Math.hypot(other.x - x, other.y - y);
    }
}
