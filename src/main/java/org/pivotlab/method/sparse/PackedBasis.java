package org.pivotlab.method.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pivotlab.method.shared.integer.Branch;
import org.pivotlab.method.shared.integer.Relaxation;
import org.pivotlab.problem.Interval;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.StandardForm;

/** A node's last basis as two bits for each variable, and its translation into a tableau that has the branches as rows. */
final class PackedBasis implements Relaxation.CompactBasis {
    private final Problem original;
    private final BitSet atLower = new BitSet();
    private final BitSet atUpper = new BitSet();
    private final BitSet basic = new BitSet();
    /** Bit 2j is set if a branch has raised variable j's lower bound, and bit 2j + 1 if one has lowered its upper. */
    private final BitSet branched = new BitSet();

    PackedBasis(Problem original, Vertex vertex, List<Branch> branches) {
        this.original = original;
        Arrays.stream(vertex.basis).forEach(basic::set);
        for (int j = basic.nextClearBit(0); j < vertex.lower.length; j = basic.nextClearBit(j + 1)) {
            atLower.set(j, vertex.side(j) < 0);
            atUpper.set(j, vertex.side(j) > 0);
        }
        branches.forEach(branch -> branched.set(bit(branch.variable(), branch.side())));
    }

    Vertex unpackedIn(ScaledProblem model) {
        Vertex vertex = new Vertex(model);
        System.arraycopy(basic.stream().toArray(), 0, vertex.basis, 0, model.rows);
        vertex.atUpper.clear();
        vertex.atUpper.or(atUpper);
        return vertex;
    }

    @Override
    public boolean isNonBasic(StandardForm form, int index) {
        StandardForm.Column column = form.columns().get(index);
        if (column.isStructural()) {
            int j = column.source();
            boolean isPlus = column.kind() == StandardForm.Kind.PLUS;
            return original.variables().get(j).bounds().equals(Interval.FREE)
                    ? !isPlus || !(basic.get(j) || rests(j, -1) || rests(j, 1))
                    : restsOnOwnBound(j, isPlus ? -1 : 1);
        }
        StandardForm.Equation equation = form.equations().get(column.source());
        if (equation.isBound()) {
            return restsOnOwnBound(equation.source(), 1);
        } else if (equation.source() < original.rows().size()) {
            return rests(original.variables().size() + equation.source(), equation.side());
        }
        int j = form.problem()
                .rows()
                .get(equation.source())
                .coefficients()
                .entries()
                .get(0)
                .index();
        return rests(j, equation.side()) && branched.get(bit(j, equation.side()));
    }

    private boolean restsOnOwnBound(int variable, int side) {
        return rests(variable, side) && !branched.get(bit(variable, side));
    }

    private boolean rests(int variable, int side) {
        return (side > 0 ? atUpper : atLower).get(variable);
    }

    private static int bit(int variable, int side) {
        return 2 * variable + (side > 0 ? 1 : 0);
    }
}
