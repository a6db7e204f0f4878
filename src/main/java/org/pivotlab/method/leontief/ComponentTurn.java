package org.pivotlab.method.leontief;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.pivotlab.method.iteration.Pace;

/**
 * A sweep that is about to show one of its components.
 *
 * @param progress as it was before the sweep
 * @param preferred the columns that the user chose in its ties
 */
record ComponentTurn(LeontiefProgress progress, LeontiefSweep sweep, int place, Set<Integer> preferred) {

    static ComponentTurn first(LeontiefProgress progress) {
        return new ComponentTurn(progress, LeontiefAlgorithm.nextSweep(progress, Set.of()), 0, Set.of());
    }

    Optional<ComponentTurn> following() {
        return place + 1 < sweep.components().size()
                ? Optional.of(new ComponentTurn(progress, sweep, place + 1, preferred))
                : Optional.empty();
    }

    ComponentTurn at(Pace pace) {
        return new ComponentTurn(progress.at(pace), sweep, place, preferred);
    }

    LeontiefSweep.Component component() {
        return sweep.components().get(place);
    }

    boolean selects() {
        return progress.count().selectsNext();
    }

    /** The sweep made again, with this column winning its tie. */
    ComponentTurn preferring(int column) {
        Set<Integer> chosen = new HashSet<>(preferred);
        chosen.add(column);
        return new ComponentTurn(progress, LeontiefAlgorithm.nextSweep(progress, chosen), place, chosen);
    }
}
