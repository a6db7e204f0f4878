package org.pivotlab.tutor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.pivotlab.tutor.Marker.Expectation;
import org.pivotlab.tutor.Marker.Pivot;

/** Marks the rows of one tableau, and makes its three readings as it goes. */
final class RowMarker {
    private final WrittenTableau tableau;
    private final Optional<Pivot> pivot;
    private final List<NamedTableau> readings;
    private final List<Slip> slips;
    private final int position;
    private final boolean followsSlip;
    NamedTableau intended = new NamedTableau(Map.of());
    NamedTableau figures = intended;
    NamedTableau mended = intended;

    /** The readings are those of the previous tableau. Slips are added to the list. */
    RowMarker(
            WrittenTableau tableau,
            int position,
            Optional<Pivot> pivot,
            List<NamedTableau> readings,
            List<Slip> slips) {
        this.position = position;
        this.readings = readings;
        this.slips = slips;
        followsSlip = !slips.isEmpty();
        this.tableau = tableau;
        this.pivot = pivot;
    }

    /** Also what follows from the student's own new pivot row, and the zeros and ones of the basic columns. */
    List<Map<String, BigMNumber>> allowed(Expectation expectation) {
        List<Map<String, BigMNumber>> rows = new ArrayList<>(expectation.rows());
        if (expectation.isPivoted()) {
            pivot.filter(made -> !made.entering().equals(expectation.key())).ifPresent(made -> {
                for (int k = 0; k < 2; k++) {
                    NamedTableau before = readings.get(k);
                    rows.add(
                            k + 1,
                            NamedTableau.less(
                                    before.row(expectation.key()),
                                    before.at(expectation.key(), made.entering()),
                                    (k == 0 ? intended : figures).row(made.entering())));
                }
            });
            Map<String, BigMNumber> tidy = new HashMap<>(rows.get(0));
            tableau.rows()
                    .keySet()
                    .forEach(basic ->
                            tidy.put(basic, basic.equals(expectation.key()) ? BigMNumber.ONE : BigMNumber.ZERO));
            rows.add(tidy);
        }
        return rows;
    }

    void mark(String label, Map<String, WrittenNumber> written, Expectation expectation) {
        Map<String, WrittenNumber> found = expectation.turned(written);
        if (followsSlip) {
            found.replaceAll((column, number) -> number.loosened());
        }
        List<Map<String, BigMNumber>> allowed = allowed(expectation);
        Map<String, BigMNumber> right = allowed.get(0);
        List<String> wrong = Marker.wrongCells(found, allowed);
        Map<String, BigMNumber> own = new HashMap<>(right);
        Map<String, BigMNumber> exact = new HashMap<>(right);
        found.forEach((column, number) -> {
            own.put(column, number.value());
            boolean hasOnlyDrifted = slips.isEmpty() && !wrong.contains(column);
            if (!hasOnlyDrifted) {
                exact.put(
                        column,
                        allowed.stream()
                                .map(row -> row.getOrDefault(column, BigMNumber.ZERO))
                                .filter(number::shows)
                                .findFirst()
                                .orElse(number.value()));
            }
        });
        intended = intended.with(expectation.key(), exact);
        figures = figures.with(expectation.key(), own);
        mended = mended.with(
                expectation.key(), expectation.rows().get(expectation.rows().size() - 1));
        Optional<RowDiagnosis> diagnosis = pivot.filter(any -> expectation.isPivoted())
                .map(made ->
                        new RowDiagnosis(readings.get(0), made.leaving(), made.entering(), expectation.key(), found));
        Optional<Slip.Cause> shared = diagnosis.filter(any -> wrong.size() > 1).flatMap(row -> row.ofWholeRow(wrong));
        ToIntFunction<String> signs = column -> expectation.signs().of(column) * tableau.signOf(column);
        for (String column : shared.isPresent() ? wrong.subList(0, 1) : wrong) {
            int sign = signs.applyAsInt(column);
            BigMNumber value = right.getOrDefault(column, BigMNumber.ZERO);
            WrittenNumber number = Objects.requireNonNull(found.get(column));
            Slip.Cause plainly = number.shows(value.times(-1))
                    ? Slip.Cause.SIGN
                    : position == 1 ? Slip.Cause.COPYING : Slip.Cause.ARITHMETIC;
            String working = diagnosis
                    .map(row -> row.working(column, signs, tableau.signOf(column)))
                    .orElse(
                            position == 1
                                    ? "That is what the problem gives for this basis."
                                    : "That is what the previous tableau gives for this basis.");
            slips.add(new Slip(
                    position,
                    label,
                    column,
                    number.times(sign).toString(),
                    value.times(sign).toString(),
                    shared.or(() -> diagnosis.map(row -> row.ofCell(column, value)))
                            .orElse(plainly),
                    working
                            + (number.places() > 0 && !value.plain().isWhole()
                                    ? String.format(
                                            Locale.ROOT,
                                            " That is about %.3f.",
                                            value.times(sign).plain().toDouble())
                                    : "")
                            + (shared.isPresent()
                                    ? " The same goes for the entries under "
                                            + String.join(", ", wrong.subList(1, wrong.size())) + "."
                                    : "")));
        }
    }
}
