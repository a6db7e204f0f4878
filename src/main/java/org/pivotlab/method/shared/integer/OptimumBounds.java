package org.pivotlab.method.shared.integer;

import java.util.Optional;
import org.pivotlab.math.Rational;

/**
 * Where the optimum is known to lie after some nodes or cuts.
 *
 * @param incumbent the objective at the best whole point so far
 * @param bound what no whole point beats
 */
public record OptimumBounds(int after, Optional<Rational> incumbent, Optional<Rational> bound) {}
