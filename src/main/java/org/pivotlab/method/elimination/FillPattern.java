package org.pivotlab.method.elimination;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.annotation.Internal;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.problem.NamedMatrix;

/** Where a matrix has its non-zeros after some pivots, and how each came to be: the paper's Table 2. Immutable. */
public final class FillPattern {
    /** What stands at a place. */
    public enum Entry {
        ZERO,
        /** The paper's X. */
        ORIGINAL,
        /** The paper's M. */
        FILL_IN,
        CANCELLED
    }

    private final NamedMatrix matrix;
    private final List<Spot> agenda;
    private final int made;
    private final BitSet[] original;
    private final BitSet[] present;
    private final BitSet[] marked;
    private final int[] rho;
    private final int[] sigma;
    private final int[] rowTurns;
    private final int[] columnTurns;

    /**
     * @param applied the pivots whose fill-in is shown
     * @param agenda the places of the pivots that are made or planned
     * @param made how many of those are made
     */
    FillPattern(NamedMatrix matrix, List<Pivot> applied, List<Spot> agenda, int made) {
        this.matrix = matrix;
        this.agenda = agenda;
        this.made = made;
        int size = matrix.rows().size();
        original = new BitSet[size];
        present = new BitSet[size];
        marked = new BitSet[size];
        rho = new int[size];
        sigma = new int[size];
        for (int row = 0; row < size; row++) {
            present[row] = new BitSet(size);
            marked[row] = new BitSet(size);
            for (SparseVector.Entry entry : matrix.rows().get(row).entries()) {
                change(new Spot(row, entry.index()), 1);
            }
            original[row] = (BitSet) present[row].clone();
        }
        applied.forEach(this::apply);
        rowTurns = new int[size];
        columnTurns = new int[size];
        for (int k = 0; k < agenda.size(); k++) {
            rowTurns[agenda.get(k).row()] = k + 1;
            columnTurns[agenda.get(k).column()] = k + 1;
        }
    }

    /** A matrix after these pivots. */
    public static FillPattern of(NamedMatrix matrix, List<Pivot> pivots) {
        return new FillPattern(matrix, pivots, pivots.stream().map(Pivot::spot).toList(), pivots.size());
    }

    /** A⁻¹, whose rows are named for the variables and whose columns for the equations. */
    static FillPattern ofInverse(EliminationForm form) {
        NamedMatrix matrix = form.elimination().matrix();
        FillPattern inverse = of(
                new NamedMatrix(
                        matrix.columnNames(),
                        matrix.rowNames(),
                        Collections.nCopies(matrix.rows().size(), new SparseVector(List.of()))),
                List.of());
        List<BitSet> columns = Residues.inverseColumns(matrix, form.pivots());
        for (int j = 0; j < columns.size(); j++) {
            int column = j;
            columns.get(j).stream().forEach(row -> inverse.change(new Spot(row, column), 1));
        }
        System.arraycopy(inverse.present, 0, inverse.original, 0, columns.size());
        return inverse;
    }

    public int size() {
        return rho.length;
    }

    public Symbol rowName(int row) {
        return new MatrixNames(matrix).row(row);
    }

    public Symbol columnName(int column) {
        return new MatrixNames(matrix).column(column);
    }

    public Entry at(int row, int column) {
        if (present[row].get(column)) {
            return original[row].get(column) ? Entry.ORIGINAL : Entry.FILL_IN;
        }
        return marked[row].get(column) ? Entry.CANCELLED : Entry.ZERO;
    }

    /** The first column from this one on at which a row is not {@link Entry#ZERO}, or −1. */
    public int nextInRow(int row, int from) {
        return marked[row].nextSetBit(from);
    }

    public int nonZeros() {
        return Arrays.stream(present).mapToInt(BitSet::cardinality).sum();
    }

    /** The entries left in a row; for an eliminated row, those that were left when its turn came. */
    public int rho(int row) {
        return rho[row];
    }

    /** The same for a column. */
    public int sigma(int column) {
        return sigma[column];
    }

    /** The number k of the pivot made or planned here, counted from 1, or 0. */
    public int turnAt(int row, int column) {
        return rowTurns[row] == columnTurns[column] ? rowTurns[row] : 0;
    }

    /** The number of pivots made. */
    public int made() {
        return made;
    }

    /** The number of the pivot that is made or planned in a row, or 0. */
    @Internal
    public int turnOfRow(int row) {
        return rowTurns[row];
    }

    public boolean isRowEliminated(int row) {
        return rowTurns[row] > 0 && rowTurns[row] <= made;
    }

    public boolean isColumnEliminated(int column) {
        return columnTurns[column] > 0 && columnTurns[column] <= made;
    }

    /** The rows in the order of their pivots, and then the others. */
    public List<Integer> rowsInPivotOrder() {
        return inOrder(Spot::row, rowTurns);
    }

    public List<Integer> columnsInPivotOrder() {
        return inOrder(Spot::column, columnTurns);
    }

    /** The number of the pivot that eliminated a place, or 0 if none has. */
    @Internal
    public int eliminatedBy(Spot spot) {
        int byRow = isRowEliminated(spot.row()) ? rowTurns[spot.row()] : 0;
        int byColumn = isColumnEliminated(spot.column()) ? columnTurns[spot.column()] : 0;
        return byRow > 0 && byColumn > 0 ? Math.min(byRow, byColumn) : Math.max(byRow, byColumn);
    }

    private List<Integer> inOrder(Function<Spot, Integer> line, int[] turns) {
        return Stream.concat(
                        agenda.stream().map(line),
                        IntStream.range(0, size()).filter(i -> turns[i] == 0).boxed())
                .toList();
    }

    private void apply(Pivot pivot) {
        pivot.gammas().forEach(term -> rho[term.index()]--);
        pivot.etas().forEach(term -> sigma[term.index()]--);
        pivot.created().forEach(spot -> change(spot, 1));
        pivot.cancelled().forEach(spot -> change(spot, -1));
    }

    private void change(Spot spot, int by) {
        present[spot.row()].set(spot.column(), by > 0);
        marked[spot.row()].set(spot.column());
        rho[spot.row()] += by;
        sigma[spot.column()] += by;
    }
}
