package org.pivotlab.method.shared;

/** Names of the remarks by which a refusal offers a way on. The window puts a button under each. */
public final class Offers {
    /** The problem's dual fits the method that has refused it. */
    public static final String DUAL = "Its dual fits";

    private Offers() {}
}
