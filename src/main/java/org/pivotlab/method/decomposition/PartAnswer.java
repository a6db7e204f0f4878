package org.pivotlab.method.decomposition;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;

/**
 * What a part says to some charges.
 *
 * @param offer its best plan, or a ray; nothing if it has no feasible point
 * @param multipliers by row of the whole problem: those that prove the plan the best, or that there is none
 */
record PartAnswer(Part part, Optional<Proposal> offer, List<Rational> multipliers) {
    Proposal proposal() {
        return offer.orElseThrow();
    }
}
