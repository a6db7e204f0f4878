package org.pivotlab.tutor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.io.InputException;
import org.pivotlab.math.Rational;
import org.pivotlab.method.Failures;
import org.pivotlab.problem.Problem;
import org.pivotlab.problem.Sense;
import org.pivotlab.problem.StandardForm;

/** The problem in the student's own names: which of their columns is which variable, slack or artificial. */
final class StudentColumns {
    private static final int RESTARTS = 40;
    private static final List<Long> USUAL_PENALTIES = List.of(10L, 100L, 1000L, 10_000L, 100_000L, 1_000_000L);

    final StandardForm form;
    private final WrittenTableau first;

    /** For each column of the standard form. One that the student lacks has a name that no one could write. */
    private final List<String> names = new ArrayList<>();

    StudentColumns(Problem problem, WrittenTableau first) throws InputException {
        this.first = first;
        form = StandardForm.of(problem);
        List<String> spare = new ArrayList<>(first.variables());
        List<StandardForm.Column> structural = form.columns().stream()
                .filter(StandardForm.Column::isStructural)
                .toList();
        boolean keepsNames = structural.stream()
                .anyMatch(column -> spare.stream().anyMatch(name -> key(name).equals(key(column.name()))));
        for (StandardForm.Column column : structural) {
            String name = spare.stream()
                    .filter(any -> !keepsNames || key(any).equals(key(column.name())))
                    .min(Comparator.comparing(any -> !any.equals(column.name())))
                    .orElseThrow(() -> first.fault(
                            "The first tableau has no column for the problem's variable " + column.name() + "."));
            spare.remove(name);
            names.add(name);
        }
        long slacks = form.columns().stream()
                .filter(column -> !column.isStructural() && !column.isArtificial())
                .count();
        if (first.rows().size() != form.equations().size()) {
            throw first.fault(
                    "The first tableau has " + first.rows().size() + " rows of constraints, but the problem has "
                            + form.equations().size() + ".");
        } else if (spare.size() < slacks
                || names.size() + spare.size() > form.columns().size()) {
            throw first.fault("The first tableau has " + spare.size()
                    + " columns beside the problem's variables. The problem needs " + slacks
                    + " for slacks and at most " + (form.columns().size() - names.size() - slacks)
                    + " for artificials.");
        }
        spare.sort(Comparator.comparing((String name) -> name.matches("(?i)[ar].*"))
                .thenComparing(String::length)
                .thenComparing(Comparator.naturalOrder()));
        names.addAll(spare);
        IntStream.range(names.size(), form.columns().size()).forEach(j -> names.add("?" + j));
        match(structural.size(), (int) slacks);
    }

    static String key(String name) {
        return name.replaceAll("[_\\[\\]]", "").toLowerCase(Locale.ROOT);
    }

    /** Swaps the names of the added columns while that makes the first tableau fit better, and tries again from other orders. */
    private void match(int from, int slacks) {
        Random random = new Random(1);
        List<String> best = List.copyOf(names);
        long least = Long.MAX_VALUE;
        for (int attempt = 0; attempt < RESTARTS && least > 0; attempt++) {
            long misfit = misfit(from + slacks);
            for (long before = -1; misfit != before && misfit > 0; ) {
                before = misfit;
                for (int j = from; j < names.size(); j++) {
                    Failures.stopIfCancelled();
                    for (int k = from; k < j; k++) {
                        Collections.swap(names, j, k);
                        long swapped = misfit(from + slacks);
                        if (swapped >= misfit) {
                            Collections.swap(names, j, k);
                        }
                        misfit = Math.min(misfit, swapped);
                    }
                }
            }
            if (misfit < least) {
                least = misfit;
                best = List.copyOf(names);
            }
            Collections.shuffle(names.subList(from, names.size()), random);
        }
        Collections.copy(names, best);
    }

    private long misfit(int needed) {
        Optional<NamedTableau> tableau = equations().at(first.rows().keySet());
        if (tableau.isEmpty() || !first.columns().containsAll(names.subList(0, needed))) {
            return Integer.MAX_VALUE;
        }
        return first.rows().entrySet().stream()
                .mapToLong(row -> Marker.wrongCells(
                                row.getValue(), List.of(tableau.get().row(row.getKey())))
                        .size())
                .sum();
    }

    NamedTableau equations() {
        Map<String, Map<String, BigMNumber>> rows = new LinkedHashMap<>();
        for (int i = 0; i < form.equations().size(); i++) {
            Map<String, BigMNumber> row = new HashMap<>();
            for (int j = 0; j < names.size(); j++) {
                row.put(
                        names.get(j),
                        BigMNumber.of(form.columns().get(j).entries().get(i)));
            }
            row.put(WrittenTableau.VALUE, BigMNumber.of(form.equations().get(i).rhs()));
            rows.put(names.get(form.equations().get(i).unitColumn()), row);
        }
        return new NamedTableau(rows);
    }

    /** The ways to write an objective before any basic variable is taken out of it. */
    List<Map<String, BigMNumber>> objectives(NamedTableau.Aim aim) {
        if (aim == NamedTableau.Aim.PHASE_ONE) {
            return form.hasArtificials() ? List.of(objective(false, BigMNumber.ONE)) : List.of();
        }
        return Stream.concat(
                        Stream.of(BigMNumber.ZERO, BigMNumber.M),
                        USUAL_PENALTIES.stream().map(penalty -> BigMNumber.of(Rational.of(penalty))))
                .map(penalty -> objective(true, penalty.times(-direction(aim))))
                .distinct()
                .toList();
    }

    private Map<String, BigMNumber> objective(boolean withCosts, BigMNumber penalty) {
        Map<String, BigMNumber> row = new HashMap<>(
                Map.of(WrittenTableau.VALUE, withCosts ? BigMNumber.of(form.constant()) : BigMNumber.ZERO));
        for (int j = 0; j < names.size(); j++) {
            StandardForm.Column column = form.columns().get(j);
            row.put(
                    names.get(j),
                    (column.isArtificial() ? penalty : withCosts ? BigMNumber.of(column.cost()) : BigMNumber.ZERO)
                            .times(-1));
        }
        return row;
    }

    /** +1 if more is better. */
    int direction(NamedTableau.Aim aim) {
        return aim == NamedTableau.Aim.COST && form.problem().sense() == Sense.MAXIMIZE ? 1 : -1;
    }

    boolean isArtificial(String name) {
        return column(name).isArtificial();
    }

    StandardForm.Column column(String name) {
        return form.columns().get(names.indexOf(name));
    }

    boolean knows(String name) {
        return names.contains(name);
    }

    /** The problem's own variables at a tableau's point. */
    List<Rational> point(NamedTableau tableau) {
        return form.point(names.stream().map(tableau::value).toList());
    }
}
