package org.pivotlab.method.elimination;

/** How pivots are chosen. */
enum EliminationRule {
    MARKOWITZ("Markowitz's rule", "Markowitz's rule", Integer.MAX_VALUE),
    MIN_FILL("least local fill-in", "Least local fill-in", 1000),
    DIAGONAL("the diagonal rule", "The diagonal rule", Integer.MAX_VALUE),
    PARTIAL("partial pivoting", "Partial pivoting", Integer.MAX_VALUE),
    OPTIMAL("the best agenda", "The best agenda", BestAgenda.LARGEST_SIZE),
    /** Any entry that passes the test is right, and Markowitz's is the one suggested. */
    HAND("your choice", "Your choice", Integer.MAX_VALUE);

    private final String title;
    private final String heading;
    private final int largestSize;

    EliminationRule(String title, String heading, int largestSize) {
        this.title = title;
        this.heading = heading;
        this.largestSize = largestSize;
    }

    /** Its name within a sentence. */
    String title() {
        return title;
    }

    /** Its name at the start of a sentence. */
    String heading() {
        return heading;
    }

    /** The most rows on which it is fast enough. */
    int largestSize() {
        return largestSize;
    }

    /** Whether it can choose a whole agenda from the pattern alone. */
    boolean canPlan() {
        return this == MARKOWITZ || this == MIN_FILL || this == DIAGONAL;
    }
}
