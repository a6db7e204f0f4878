package org.pivotlab.method.gub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pivotlab.math.Rational;
import org.pivotlab.math.RowOperations;
import org.pivotlab.math.SparseVector;

/** B⁻¹ of the working basis: written out, or as a product of elementary matrices. It is immutable. */
sealed interface WorkingInverse permits WorkingInverse.Explicit, ProductInverse {
    /** B⁻¹a. */
    List<Rational> times(SparseVector column);

    /** wB⁻¹, for weights that are 0, 1 or −1. */
    List<Rational> combination(List<Integer> weights);

    /** After the column that was solved for has taken a place in B. */
    WorkingInverse pivoted(int place, List<Rational> solved);

    /** After a key swap, which replaces the row in a place by such a combination. */
    WorkingInverse swapped(int place, List<Integer> weights);

    /** For the eye only, in the product form. */
    List<List<Rational>> rows();

    long storedNumbers();

    /** sum ± term, or sum. */
    static Rational added(Rational sum, int sign, Rational term) {
        return sign == 0 ? sum : sign > 0 ? sum.plus(term) : sum.minus(term);
    }

    record Explicit(List<List<Rational>> rows) implements WorkingInverse {
        @Override
        public List<Rational> times(SparseVector column) {
            return rows.stream().map(column::dot).toList();
        }

        @Override
        public List<Rational> combination(List<Integer> weights) {
            List<Rational> sum = new ArrayList<>(Collections.nCopies(rows.size(), Rational.ZERO));
            for (int place = 0; place < rows.size(); place++) {
                for (int i = 0; i < rows.size() && weights.get(place) != 0; i++) {
                    sum.set(
                            i,
                            added(
                                    sum.get(i),
                                    weights.get(place),
                                    rows.get(place).get(i)));
                }
            }
            return sum;
        }

        @Override
        public WorkingInverse pivoted(int place, List<Rational> solved) {
            return new Explicit(RowOperations.pivoted(rows, solved, place));
        }

        @Override
        public WorkingInverse swapped(int place, List<Integer> weights) {
            return new Explicit(RowOperations.replaced(rows, place, combination(weights)));
        }

        @Override
        public long storedNumbers() {
            return (long) rows.size() * rows.size();
        }
    }
}
