package org.pivotlab.method.sparse;

import java.util.Arrays;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.shared.Tolerances;

/** A vertex in floating point: its factors, values and reduced costs, and the solves that the primal and dual methods share. */
final class FloatingBasis {
    /** The freedom of a variable that has no bound. */
    static final byte EITHER_WAY = 2;

    final ScaledProblem model;
    final Vertex vertex;
    final Factors factors;
    final double[] x;
    final double[] reduced;
    /** The way in which each variable can move: +1, −1, {@link #EITHER_WAY}, and 0 if it is basic or fixed. */
    final byte[] freedom;
    /** B⁻¹ times the column that was last solved for. */
    final double[] column;
    /** The prices, or a row of B⁻¹: whichever was last solved for. */
    final double[] prices;
    /** A row of the tableau. It must be all zero before {@link #solveRow}. */
    final double[] pivotRow;

    private final double[] work;

    FloatingBasis(ScaledProblem model, Vertex vertex) {
        this.model = model;
        this.vertex = vertex;
        factors = new Factors(model);
        x = new double[model.size];
        reduced = new double[model.size];
        freedom = new byte[model.size];
        pivotRow = new double[model.size];
        column = new double[model.rows];
        prices = new double[model.rows];
        work = new double[model.rows];
    }

    /** In the user's units. */
    double value(int variable) {
        return Math.scalb(x[variable], model.power[variable]);
    }

    /** How far a variable is outside its bounds: negative below the lower, positive above the upper. */
    double excess(int variable) {
        double above = x[variable] - vertex.upper[variable];
        return above > 0 ? above : Math.min(0, x[variable] - vertex.lower[variable]);
    }

    int violated() {
        return (int) Arrays.stream(vertex.basis)
                .filter(j -> Math.abs(excess(j)) > Tolerances.FEASIBLE)
                .count();
    }

    /** The rate at which the cost falls if a variable moves as it may. */
    double gain(int variable) {
        return freedom[variable] == EITHER_WAY ? Math.abs(reduced[variable]) : -freedom[variable] * reduced[variable];
    }

    /** Factors the basis again, and puts every other variable on its bound. */
    void factor() {
        vertex.mostStored = Math.max(vertex.mostStored, factors.nonZeros());
        factors.factor(vertex.basis);
        for (int j = 0; j < model.size; j++) {
            rest(j, vertex.atUpper.get(j));
        }
        for (int variable : vertex.basis) {
            x[variable] = 0;
            freedom[variable] = 0;
        }
    }

    /** Solves for the basic variables, which {@link #factor} has left at 0. */
    void computeValues() {
        for (int j = 0; j < model.size; j++) {
            if (x[j] != 0) {
                model.byColumn.addTo(work, j, -x[j]);
            }
        }
        factors.solve(work, column);
        for (int i = 0; i < model.rows; i++) {
            x[vertex.basis[i]] = column[i];
        }
    }

    /** c − c<sub>B</sub>B⁻¹A. */
    void computeReducedCosts(double[] cost) {
        Arrays.setAll(work, i -> cost[vertex.basis[i]]);
        factors.solveTransposed(work, prices);
        System.arraycopy(cost, 0, reduced, 0, cost.length);
        addRows(reduced, -1);
    }

    void solveColumn(int variable) {
        model.byColumn.addTo(work, variable, 1);
        factors.solve(work, column);
    }

    /** Makes the pivot row ±1 times the tableau's row in a place. */
    void solveRow(int place, int sign) {
        work[place] = sign;
        factors.solveTransposed(work, prices);
        addRows(pivotRow, 1);
    }

    /** Moves variables to their other bounds, and the basic ones with them. */
    void flip(int[] variables) {
        for (int j : variables) {
            double before = x[j];
            rest(j, freedom[j] > 0);
            model.byColumn.addTo(work, j, before - x[j]);
            WorkCount.add(model.byColumn.end(j) - model.byColumn.start(j));
        }
        factors.solve(work, column);
        for (int i = 0; i < model.rows; i++) {
            x[vertex.basis[i]] += column[i];
        }
    }

    /** The variable whose column was last solved for takes a place in the basis. */
    void exchange(int place, int entering, boolean leavesAtUpper) {
        rest(vertex.basis[place], leavesAtUpper);
        vertex.basis[place] = entering;
        freedom[entering] = 0;
        factors.update(place, column);
    }

    void rest(int variable, boolean atUpper) {
        vertex.atUpper.set(variable, atUpper);
        x[variable] = vertex.restingValue(variable);
        int side = vertex.side(variable);
        freedom[variable] = (byte) (vertex.span(variable) == 0 ? 0 : side == 0 ? EITHER_WAY : -side);
    }

    private void addRows(double[] sum, double sign) {
        long products = 0;
        for (int i = 0; i < prices.length; i++) {
            if (prices[i] != 0) {
                model.byRow.addTo(sum, i, sign * prices[i]);
                products += model.byRow.end(i) - model.byRow.start(i);
            }
        }
        WorkCount.add(products);
    }
}
