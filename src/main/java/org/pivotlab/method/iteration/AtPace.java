package org.pivotlab.method.iteration;

import org.pivotlab.annotation.Internal;
import org.pivotlab.method.shared.Choice;

/** The choice to go on, by whole sweeps or by their parts from here on. */
@Internal
public record AtPace(Pace pace) implements Choice {}
