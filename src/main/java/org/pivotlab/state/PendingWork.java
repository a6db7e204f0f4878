package org.pivotlab.state;

import java.util.Optional;
import org.pivotlab.annotation.Internal;

/**
 * Work that the user is waiting for.
 *
 * @param words such as "Opening “diet”…"
 * @param cancel how to give it up, if it can be given up
 */
@Internal
public record PendingWork(String words, Optional<Runnable> cancel) {}
