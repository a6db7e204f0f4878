package org.pivotlab.io.parsing;

/** Whether a reader allows for the habits of people and programs, such as bullets, units or a sense in a comment. */
public enum ReadingMode {
    AS_MEANT,
    /** For {@code LiteralReader}, on whose readings saved files depend. */
    LITERAL
}
