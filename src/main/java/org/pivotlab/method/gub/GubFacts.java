package org.pivotlab.method.gub;

import java.util.List;
import java.util.Optional;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Move;
import org.pivotlab.method.Step;
import org.pivotlab.method.board.Phrase;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.method.gub.GubAlgorithm.Edge;
import org.pivotlab.method.gub.GubAlgorithm.Entering;
import org.pivotlab.method.gub.GubAlgorithm.Formed;
import org.pivotlab.method.gub.GubAlgorithm.KeyWanted;
import org.pivotlab.method.gub.GubAlgorithm.Leaving;
import org.pivotlab.method.gub.GubAlgorithm.OnEdge;
import org.pivotlab.method.gub.GubAlgorithm.PhaseBegun;
import org.pivotlab.method.gub.GubAlgorithm.Priced;
import org.pivotlab.method.gub.GubAlgorithm.State;
import org.pivotlab.method.gub.GubAlgorithm.Swapped;
import org.pivotlab.method.gub.GubAlgorithm.Unbounded;
import org.pivotlab.method.gub.GubAlgorithm.Updated;

/** The numbers of a step that its scene draws. Columns, rows and sets go by their numbers in the paper's form (1). */
@Internal
public final class GubFacts {
    /** What happens at a step. */
    public enum Event {
        FORMED,
        FIRST_BASIS,
        PRICED,
        ENTERING,
        /** A key that is alone in its set is about to leave. */
        CASE_A,
        /** A column that is not a key is about to leave. */
        CASE_B,
        /** The key of an essential set is about to leave. */
        CASE_C,
        KEY_WANTED,
        KEY_SWAPPED,
        NEW_BASIS,
        NEW_INVERSE,
        KEY_REPLACED,
        PIVOTED,
        OTHER
    }

    public static final int NONE = -1;

    /** A working basis. */
    public static final class Basis {
        private final WorkingBasis basis;

        private Basis(WorkingBasis basis) {
            this.basis = basis;
        }

        /** The column in each place of B. */
        public List<Integer> columns() {
            return basis.columns();
        }

        public int keyOf(int set) {
            return basis.keys().get(set);
        }

        public boolean isKey(int column) {
            return basis.isKey(column);
        }

        public Optional<Rational> value(int column) {
            return basis.isBasic(column) ? Optional.of(basis.value(column)) : Optional.empty();
        }

        /** Such as "A₂ − A₁". */
        public Phrase label(int column) {
            return new GubNames(basis).label(column);
        }

        public Rational entry(int row, int place) {
            return basis.difference(basis.columns().get(place)).get(row);
        }

        public List<List<Rational>> inverse() {
            return basis.inverse().rows();
        }
    }

    private final GubStep step;
    private final State state;
    private final GubForm form;

    private GubFacts(GubStep step) {
        this.step = step;
        state = step.state;
        form = step.form;
    }

    public static Optional<GubFacts> of(Step step) {
        return step instanceof GubStep own ? Optional.of(new GubFacts(own)) : Optional.empty();
    }

    public Event event() {
        if (state instanceof Formed) {
            return Event.FORMED;
        } else if (state instanceof PhaseBegun begun && begun.isFirst()) {
            return Event.FIRST_BASIS;
        } else if (state instanceof Priced) {
            return Event.PRICED;
        } else if (state instanceof Entering) {
            return Event.ENTERING;
        } else if (state instanceof Leaving leaving) {
            return switch (leaving.update()) {
                case A -> Event.CASE_A;
                case B -> Event.CASE_B;
                case C -> Event.CASE_C;
            };
        } else if (state instanceof KeyWanted) {
            return Event.KEY_WANTED;
        } else if (state instanceof Swapped swap) {
            return switch (swap.part()) {
                case KEY_SWAP -> Event.KEY_SWAPPED;
                case NEW_BASIS -> Event.NEW_BASIS;
                case NEW_INVERSE -> Event.NEW_INVERSE;
            };
        } else if (state instanceof Updated updated) {
            return updated.keepsB() ? Event.KEY_REPLACED : Event.PIVOTED;
        }
        return Event.OTHER;
    }

    /** M. */
    public int couplingRows() {
        return form.size();
    }

    /** L. */
    public int sets() {
        return form.sets();
    }

    public boolean isPhaseOne() {
        return step.progress.isPhaseOne();
    }

    /** The columns of a set, or of {@link #NONE}. */
    public List<Integer> members(int set) {
        return form.members(set);
    }

    public int setOf(int column) {
        return form.column(column).set();
    }

    public boolean isArtificial(int column) {
        return form.isArtificial(column);
    }

    public Symbol name(int column) {
        return step.names.symbol(column);
    }

    /** Such as "A₂". */
    public Phrase letter(int column) {
        return step.names.letter(column);
    }

    public Symbol rowName(int row) {
        return step.names.rowName(row);
    }

    public Phrase setName(int set) {
        return step.names.setName(set);
    }

    public Rational entry(int row, int column) {
        return form.column(column).coupling().get(row);
    }

    public Rational rightSide(int row) {
        return form.rhs.get(row);
    }

    /** A column's coefficient in its set: 1 or −1. */
    public int sign(int column) {
        return form.column(column).sign();
    }

    public Optional<Move> moveOn(int column) {
        return step.moveOn(column);
    }

    public Basis basis() {
        return new Basis(step.basis);
    }

    /** The basis before this step's swap or update, or else the present one. */
    public Basis before() {
        if (state instanceof Swapped swap) {
            return new Basis(swap.before());
        }
        return state instanceof Updated updated ? new Basis(updated.before()) : basis();
    }

    public int entering() {
        return edge().map(Edge::entering).orElse(NONE);
    }

    public int leaving() {
        return state instanceof Updated updated
                ? updated.leaving()
                : step.focus().leaving();
    }

    /** The columns that improve, the rule's choice first. */
    public List<Integer> improving() {
        return state instanceof Priced priced ? priced.improving() : List.of();
    }

    public List<Rational> pi() {
        return prices().pi();
    }

    public Rational mu(int set) {
        return prices().mu(set);
    }

    /** An artificial column is not priced. */
    public Optional<Rational> delta(int column) {
        return form.isArtificial(column) ? Optional.empty() : Optional.of(prices().delta(column));
    }

    /** By how much a basic variable falls for each unit of the entering one. */
    public Rational fall(int column) {
        return edge().orElseThrow().entry(column);
    }

    public Optional<Rational> ratio(int column) {
        return edge().map(edge -> edge.test().ratios().get(column));
    }

    /** Whether several basic variables have the least ratio. */
    public boolean isTie() {
        return edge().orElseThrow().test().tied().size() > 1;
    }

    /** The place in B that a swap gives to the old key. */
    public int swappedPlace() {
        return ((Swapped) state).place();
    }

    /** An entry of T, Eq. (12). */
    public Rational transformation(int row, int place) {
        return before().basis.transformation(swappedPlace(), row, place);
    }

    /** An entry of T⁻¹, which is the T of the swap back. */
    public Rational inverseTransformation(int row, int place) {
        return step.basis.transformation(swappedPlace(), row, place);
    }

    private GubPrices prices() {
        return ((Priced) state).prices();
    }

    private Optional<Edge> edge() {
        if (state instanceof Updated updated) {
            return Optional.of(updated.edge());
        } else if (state instanceof Unbounded ray) {
            return Optional.of(ray.edge());
        }
        return state instanceof OnEdge on ? Optional.of(on.edge()) : Optional.empty();
    }
}
