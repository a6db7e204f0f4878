package org.pivotlab.tutor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.io.InputException;
import org.pivotlab.method.Failures;

/**
 * Marks each tableau against the student's own previous one, so that a slip that is carried forward is blamed once. A cell is
 * right if it follows from any of three readings of that tableau: what the student meant, which is exact wherever they were
 * right; the very figures that they wrote, which may be rounded; and the tableau with its slips mended.
 */
final class Marker {
    /** The signs that turn a student's objective row into z + Σ eⱼxⱼ = value. Textbooks have all four. */
    record Signs(int ofEntries, int ofValue) {
        static final List<Signs> ALL = List.of(new Signs(1, 1), new Signs(-1, -1), new Signs(-1, 1), new Signs(1, -1));

        int of(String column) {
            return column.equals(WrittenTableau.VALUE) ? ofValue : ofEntries;
        }
    }

    private static final Signs PLAIN = Signs.ALL.get(0);

    /** What a row should be, by each reading. */
    record Expectation(String key, Signs signs, List<Map<String, BigMNumber>> rows, boolean isPivoted) {
        Map<String, WrittenNumber> turned(Map<String, WrittenNumber> written) {
            Map<String, WrittenNumber> row = new LinkedHashMap<>(written);
            row.replaceAll((column, number) -> number.times(signs.of(column)));
            return row;
        }
    }

    record Pivot(String leaving, String entering) {}

    final StudentColumns columns;
    final List<Slip> slips = new ArrayList<>();

    /** What the student meant, for each tableau so far. */
    final List<NamedTableau> meant = new ArrayList<>();

    private final Signs costSigns;
    private final Signs phaseSigns;
    private List<NamedTableau> readings;
    private DecisionMarker last;

    Marker(StudentColumns columns, WrittenWork work, Signs costSigns, Signs phaseSigns) throws InputException {
        this.columns = columns;
        this.costSigns = costSigns;
        this.phaseSigns = phaseSigns;
        readings = List.of(columns.equations());
        last = new DecisionMarker(columns, columns.equations(), List.of(), 0);
        for (WrittenTableau tableau : work.tableaux()) {
            Failures.stopIfCancelled();
            mark(tableau);
        }
        List<Slip> ending = last.againstEnding(work);
        boolean fitsOwnFigures = new DecisionMarker(columns, readings.get(1), last.variables(), meant.size())
                .againstEnding(work)
                .isEmpty();
        slips.addAll(fitsOwnFigures || isDerailed() ? List.of() : ending);
    }

    /** Once a slip has made a value negative, the method has no rule left by which to judge a choice. */
    private boolean isDerailed() {
        return !slips.isEmpty() && !last.isFeasible();
    }

    DecisionMarker last() {
        return last;
    }

    static List<String> wrongCells(Map<String, WrittenNumber> found, List<Map<String, BigMNumber>> readings) {
        return found.entrySet().stream()
                .filter(cell -> readings.stream()
                        .noneMatch(row -> cell.getValue().shows(row.getOrDefault(cell.getKey(), BigMNumber.ZERO))))
                .map(Map.Entry::getKey)
                .toList();
    }

    private void mark(WrittenTableau tableau) throws InputException {
        for (String column : tableau.variables()) {
            if (!columns.knows(column)) {
                throw tableau.fault("The variable " + column + " is not in the first tableau.");
            }
        }
        if (tableau.objectives().isEmpty()) {
            throw tableau.fault("This tableau has no row for the objective. Label it z.");
        }
        NamedTableau before = readings.get(0);
        Map<String, Map<String, WrittenNumber>> rows = relabelled(tableau, before);
        List<String> entered = rows.keySet().stream()
                .filter(basic -> !before.basis().contains(basic))
                .toList();
        List<String> left = before.basis().stream()
                .filter(basic -> !rows.containsKey(basic))
                .toList();
        Optional<Pivot> pivot = !meant.isEmpty() && entered.size() == 1 && left.size() == 1
                ? Optional.of(new Pivot(left.get(0), entered.get(0)))
                : Optional.empty();
        pivot.ifPresent(this::judge);
        List<NamedTableau> expected = readings.stream()
                .flatMap(numbers -> numbers.at(rows.keySet()).stream())
                .toList();
        if (expected.isEmpty()) {
            throw tableau.fault("No pivots lead to the basis " + String.join(", ", rows.keySet())
                    + ": one would divide by 0. Check the rows' labels.");
        }
        Optional<Pivot> made =
                pivot.filter(any -> !before.entry(any.leaving, any.entering).isZero());
        RowMarker marker = new RowMarker(tableau, meant.size() + 1, made, readings, slips);
        // The pivot row comes first, since the others may have been worked from it.
        rows.keySet().stream()
                .sorted(Comparator.comparing(basic -> !entered.contains(basic)))
                .forEach(basic -> marker.mark(
                        basic,
                        Objects.requireNonNull(rows.get(basic)),
                        new Expectation(
                                basic,
                                PLAIN,
                                expected.stream()
                                        .map(numbers -> numbers.row(basic))
                                        .toList(),
                                true)));
        for (Map.Entry<String, Map<String, WrittenNumber>> row :
                tableau.objectives().entrySet()) {
            Expectation best = objectives(expected, marker).stream()
                    .min(Comparator.comparingInt(any -> wrongCells(any.turned(row.getValue()), marker.allowed(any))
                            .size()))
                    .orElseThrow(
                            () -> tableau.fault("This tableau has an objective's row too many: " + row.getKey() + "."));
            marker.mark(row.getKey(), row.getValue(), best);
        }
        readings = List.of(marker.intended, marker.figures, marker.mended);
        meant.add(marker.intended);
        last = new DecisionMarker(columns, marker.intended, tableau.variables(), meant.size());
    }

    private void judge(Pivot pivot) {
        List<Optional<Slip>> objections = readings.stream()
                .map(numbers -> new DecisionMarker(columns, numbers, last.variables(), meant.size())
                        .againstPivot(pivot.leaving, pivot.entering))
                .toList();
        if (!isDerailed() && objections.stream().allMatch(Optional::isPresent)) {
            slips.add(objections.get(0).orElseThrow());
        }
    }

    /** A pivot whose row has kept the old label is one slip, and not a tableau full of them. */
    private Map<String, Map<String, WrittenNumber>> relabelled(WrittenTableau tableau, NamedTableau before) {
        Map<String, Map<String, WrittenNumber>> rows = new LinkedHashMap<>(tableau.rows());
        if (meant.isEmpty() || !before.basis().containsAll(rows.keySet()) || fits(rows, before)) {
            return rows;
        }
        for (String leaving : tableau.rows().keySet()) {
            for (String entering : tableau.variables()) {
                if (!rows.containsKey(entering)
                        && !before.entry(leaving, entering).isZero()) {
                    Map<String, Map<String, WrittenNumber>> renamed = new LinkedHashMap<>(rows);
                    renamed.put(entering, renamed.remove(leaving));
                    if (fits(renamed, before.pivot(leaving, entering))) {
                        slips.add(new Slip(
                                meant.size() + 1,
                                leaving,
                                "",
                                leaving,
                                entering,
                                Slip.Cause.LABEL,
                                "The pivot row now belongs to the variable that entered."));
                        return renamed;
                    }
                }
            }
        }
        return rows;
    }

    private static boolean fits(Map<String, Map<String, WrittenNumber>> rows, NamedTableau numbers) {
        return rows.entrySet().stream()
                .allMatch(row -> wrongCells(row.getValue(), List.of(numbers.row(row.getKey())))
                        .isEmpty());
    }

    /** An objective goes on from the last tableau, or is new: from the problem, with its basic variables taken out or not yet. */
    private List<Expectation> objectives(List<NamedTableau> expected, RowMarker marker) {
        List<Expectation> all = new ArrayList<>();
        for (NamedTableau.Aim aim : Stream.of(NamedTableau.Aim.values())
                .filter(any -> !marker.intended.has(any))
                .toList()) {
            Signs signs = aim == NamedTableau.Aim.COST ? costSigns : phaseSigns;
            if (expected.get(0).has(aim)) {
                all.add(
                        0,
                        new Expectation(
                                aim.key(),
                                signs,
                                expected.stream()
                                        .map(numbers -> numbers.pricedOut(numbers.row(aim.key())))
                                        .toList(),
                                false));
                all.add(
                        0,
                        new Expectation(
                                aim.key(),
                                signs,
                                expected.stream()
                                        .map(numbers -> numbers.row(aim.key()))
                                        .toList(),
                                true));
            } else if (aim == NamedTableau.Aim.COST || meant.isEmpty()) {
                for (Map<String, BigMNumber> row : columns.objectives(aim)) {
                    all.add(new Expectation(
                            aim.key(),
                            signs,
                            Stream.of(marker.intended, marker.figures, marker.mended)
                                    .map(numbers -> numbers.pricedOut(row))
                                    .toList(),
                            false));
                    all.add(new Expectation(aim.key(), signs, List.of(row), false));
                }
            }
        }
        return all;
    }
}
