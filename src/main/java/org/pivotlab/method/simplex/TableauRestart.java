package org.pivotlab.method.simplex;

import java.util.List;
import java.util.Optional;
import org.pivotlab.math.Rational;
import org.pivotlab.math.WorkCount;
import org.pivotlab.method.shared.AlgorithmState;
import org.pivotlab.method.shared.Choice;
import org.pivotlab.method.shared.Phase;
import org.pivotlab.method.shared.integer.Branch;
import org.pivotlab.method.shared.integer.Relaxation;
import org.pivotlab.method.simplex.SimplexAlgorithm.State;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.SlackNames;
import org.pivotlab.problem.StandardForm;
import org.pivotlab.problem.Verdict;

/**
 * Solves the nodes of a tree by the dual simplex method, each from its parent's last tableau. A branch is a new row, or a
 * new right-hand side where an earlier branch has made that row already.
 */
record TableauRestart(Problem original, Tableau last) implements Relaxation.Restart {
    private static final SimplexPolicy POLICY = SimplexPolicy.dual(PivotRule.DANTZIG, Optional.empty());

    static Relaxation root(Problem problem) {
        Tableau slacks = Tableau.of(StandardForm.withSlacksOnly(problem, SlackNames.S), Phase.TWO);
        return finish(problem, new SimplexAlgorithm.FirstTableau(SimplexProgress.start(slacks, POLICY)));
    }

    @Override
    public Relaxation solve(List<Branch> branches) {
        SimplexProgress parent = SimplexProgress.start(last, POLICY);
        List<Problem.Row> rows = Branch.asRows(original, branches).rows();
        for (RightSide side : RightSide.all(last.form())) {
            Rational limit =
                    rows.get(side.row()).limits().endTowards(side.side()).orElseThrow();
            if (!limit.equals(side.value())) {
                return finish(original, DualSimplexAlgorithm.changeRightSide(parent, side, limit));
            }
        }
        return finish(original, DualSimplexAlgorithm.addRow(parent, rows.get(rows.size() - 1)));
    }

    @Override
    public long size() {
        return last.storedNumbers();
    }

    /** Stops short of the last state, whose search for another optimum is of no use here. */
    private static Relaxation finish(Problem original, State first) {
        State end = AlgorithmState.run(first, SimplexAlgorithm::next)
                .filter(state -> state.choices().isEmpty() || state.choices().contains(Choice.Plain.STOP))
                .findFirst()
                .orElseThrow();
        Tableau tableau = end.tableau();
        TableauRestart restart = new TableauRestart(original, tableau);
        WorkCount.borrow(restart.size());
        Verdict verdict = end instanceof AlgorithmState.Concluded concluded
                ? concluded.verdict()
                : tableau.form().optimal(tableau.values(), tableau.prices(Rational.ZERO));
        List<String> nonBasic = tableau.nonBasicColumns()
                .mapToObj(j -> identity(tableau.form(), j))
                .toList();
        return Relaxation.of(
                original,
                verdict,
                end.progress().pivots(),
                (form, column) -> nonBasic.contains(identity(form, column)),
                restart);
    }

    /** Slacks are numbered by their place, which differs between forms, so they are known by their rows. */
    private static String identity(StandardForm form, int index) {
        StandardForm.Column column = form.columns().get(index);
        return column.kind()
                + (column.isStructural()
                        ? column.name()
                        : form.equations().get(column.source()).name());
    }
}
