package org.pivotlab.method.decomposition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pivotlab.math.SparseVector;
import org.pivotlab.method.Misfit;
import org.pivotlab.method.OptionNames;
import org.pivotlab.method.board.Symbol;
import org.pivotlab.problem.Problem;

/** Rows that the user has put together, or that were found to belong together. */
record Grouping(String name, List<Integer> rows, boolean isColumn) {

    /** Reads "A: r1, r2; B: r3", in which the names are optional. */
    static List<Grouping> read(Problem problem, String text) throws Misfit {
        List<String> known = problem.rows().stream().map(Problem.Row::name).toList();
        Set<Integer> taken = new HashSet<>();
        List<Grouping> groups = new ArrayList<>();
        for (String piece : OptionNames.split(text, ';')) {
            List<String> parts = OptionNames.split(piece, ':');
            String label = parts.size() > 1 ? parts.get(0) : String.valueOf(groups.size() + 1);
            String list = parts.size() > 1
                    ? piece.substring(piece.indexOf(':', label.length()) + 1).strip()
                    : piece;
            List<Integer> rows = new ArrayList<>();
            for (String name : known.contains(list) ? List.of(list) : OptionNames.read(list)) {
                if (!known.contains(name) || !taken.add(known.indexOf(name))) {
                    throw new Misfit(
                            known.contains(name) ? "Row {} is in two blocks." : "There is no row {} to put in a block.",
                            Symbol.row(name));
                }
                rows.add(known.indexOf(name));
            }
            String name = label.replaceFirst("^column ", "");
            if (groups.stream().anyMatch(group -> group.name().equals(name))) {
                throw new Misfit("Two blocks are called {}.", name);
            } else if (!rows.isEmpty()) {
                groups.add(new Grouping(name, rows, !name.equals(label)));
            }
        }
        return groups;
    }

    static List<Integer> support(Problem problem, int row) {
        return problem.rows().get(row).coefficients().entries().stream()
                .map(SparseVector.Entry::index)
                .toList();
    }
}
