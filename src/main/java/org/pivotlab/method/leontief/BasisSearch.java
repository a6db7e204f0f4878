package org.pivotlab.method.leontief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.pivotlab.math.Scalar;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.iteration.Iterates;
import org.pivotlab.method.leontief.LeontiefOptions.Split;
import org.pivotlab.method.leontief.LeontiefSweep.Candidate;
import org.pivotlab.method.leontief.LeontiefSweep.Component;
import org.pivotlab.method.leontief.LeontiefSweep.Priced;

/**
 * Eq. (6), vⁿ⁺¹ = max over J of R⁻¹(Svⁿ + c), under a triangular B.
 *
 * <p>B mixes the rows above into each row of R and S. A column that loses its own row may then be the best one to stand
 * above another, so no one J need give the maximum in every row. Each row therefore takes its maximum over all the
 * choices of columns down to it. The J that Step 2 holds has each row's own column from the choice that won it.
 */
final class BasisSearch {
    /** The most choices of columns that a sweep tries, over all of its rows. */
    static final int MOST_CHOICES = 4096;

    private final Splitting splitting;
    private final Block block;
    private final List<Scalar> before;

    /** The prices under the choice that is being tried: those that its next row uses, and those after correction. */
    private final List<Scalar> inputs;

    private final List<Scalar> corrected;

    BasisSearch(Splitting splitting, List<Scalar> before) {
        this.splitting = splitting;
        this.before = before;
        block = splitting.block();
        inputs = new ArrayList<>(before);
        corrected = new ArrayList<>(before);
    }

    static boolean fits(Block block) {
        return choices(block) <= MOST_CHOICES;
    }

    /** Each choice holds a row of the mixed matrix, its gain and its price. */
    static long storedNumbers(Block block) {
        return choices(block) * (block.size() + 2);
    }

    /** The choices of columns down to each row, added over the rows, and counted no further than the limit. */
    private static long choices(Block block) {
        long ofRow = 1;
        long all = 0;
        for (int place = 0; place < block.size() && all <= MOST_CHOICES; place++) {
            ofRow *= block.groups(true).get(place).size();
            all += ofRow;
        }
        return all;
    }

    /** The arguments are those of {@link LeontiefAlgorithm#sweep}. Of equal choices above a row, that of the winners is taken. */
    LeontiefSweep sweep(IntPredicate allowed, Set<Integer> preferred) {
        long counted = WorkCount.now().operations();
        List<Scalar> after = new ArrayList<>(before);
        List<Component> components = new ArrayList<>();
        List<List<Priced>> choices = List.of(List.of());
        for (List<DualRow> group : block.groups(Iterates.areExact(before))) {
            List<List<Candidate>> byColumn = new ArrayList<>();
            for (DualRow column : group) {
                if (allowed.test(column.column())) {
                    byColumn.add(
                            choices.stream().map(above -> under(above, column)).toList());
                }
            }
            List<Candidate> candidates = byColumn.stream()
                    .map(offers -> LeontiefAlgorithm.best(offers, Set.of()))
                    .toList();
            Candidate winner = LeontiefAlgorithm.best(candidates, preferred);
            after.set(winner.line().row(), winner.merit());
            components.add(new Component(winner.line().row(), candidates, winner, winner.merit()));
            choices = winnersFirst(byColumn, winner.line().column());
        }
        return new LeontiefSweep(
                before, Iterates.kept(after), components, WorkCount.now().operations() - counted);
    }

    private static List<List<Priced>> winnersFirst(List<List<Candidate>> byColumn, int winner) {
        return byColumn.stream()
                .sorted(Comparator.comparing(offers -> offers.get(0).line().column() != winner))
                .flatMap(List::stream)
                .map(Candidate::basis)
                .toList();
    }

    /** The next component of R⁻¹(Sv + c), for the bases that begin with these columns and this one. */
    private Candidate under(List<Priced> above, DualRow column) {
        int place = above.size();
        for (Priced row : above) {
            corrected.set(row.line().row(), row.corrected());
            if (splitting.plain() == Split.GAUSS_SEIDEL) {
                inputs.set(row.line().row(), row.value());
            }
        }
        DualRow line = splitting.premultiplied(
                column, place, above.stream().map(Priced::line).toList());
        Scalar value = LeontiefAlgorithm.price(splitting, line, place, inputs);
        Priced own = new Priced(
                splitting.mixedIn(List.of(column), line),
                value,
                LeontiefAlgorithm.corrected(splitting, place, value, before, corrected));
        return new Candidate(
                line, value, Stream.concat(above.stream(), Stream.of(own)).toList());
    }
}
