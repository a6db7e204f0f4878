package org.pivotlab.io.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pivotlab.io.workbook.CellContent.CellRange;
import org.pivotlab.problem.FreshNames;

/**
 * Names cells by the labels beside them. Solver joins the nearest text on the left to the nearest text above. Here one
 * of the two is left out wherever the other tells the cells apart.
 */
final class CellLabels {
    private static final int FARTHEST = 250;
    private static final int LONGEST = 40;
    private static final Pattern NO_LABEL = Pattern.compile("=.*|[^\\p{L}\\p{N}]*|(?i:s\\.?t\\.?|subject to)");

    private static final Pattern PERIOD = Pattern.compile("(?i)(t|period|year|quarter|month|week|day|hour|shift)s?");

    /** The cells of a range under their short names, and under their full ones. */
    private record Naming(List<CellLocation> cells, List<String> brief, List<String> full) {}

    private final Calculation calculation;

    CellLabels(Calculation calculation) {
        this.calculation = calculation;
    }

    /** A different name for each cell of these ranges. The letter goes before labels that are only numbers. */
    Map<CellLocation, String> namesOf(List<CellRange> ranges, String letter) {
        List<Naming> namings =
                inLines(ranges).stream().map(range -> naming(range, letter)).toList();
        Map<String, Set<CellLocation>> briefOwners = briefOwners(namings);
        Map<CellLocation, String> names = new LinkedHashMap<>();
        for (Naming naming : namings) {
            boolean isClear = naming.brief().stream()
                    .allMatch(name -> !name.isEmpty()
                            && briefOwners.getOrDefault(name, Set.of()).size() == 1);
            for (int k = 0; k < naming.cells().size(); k++) {
                names.putIfAbsent(naming.cells().get(k), (isClear ? naming.brief() : naming.full()).get(k));
            }
        }
        Map<String, Long> uses =
                names.values().stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        FreshNames fresh = new FreshNames(List.of());
        names.replaceAll((cell, name) -> fresh.take(
                !name.isEmpty() && uses.getOrDefault(name, 0L) == 1 ? name : joined(name, calculation.address(cell))));
        return names;
    }

    /** The label of a cell that stands alone: the one that touches it, or else the one on its row. */
    String nameOf(CellLocation cell) {
        return Stream.of(label(cell.moved(0, -1)), label(cell.moved(-1, 0)))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> labels(cell, 0, -1).findFirst())
                .orElse("");
    }

    private static Map<String, Set<CellLocation>> briefOwners(List<Naming> namings) {
        Map<String, Set<CellLocation>> owners = new HashMap<>();
        for (Naming naming : namings) {
            for (int k = 0; k < naming.cells().size(); k++) {
                owners.computeIfAbsent(naming.brief().get(k), any -> new HashSet<>())
                        .add(naming.cells().get(k));
            }
        }
        return owners;
    }

    /** Cells that were entered one by one are joined to the row or column that they continue. */
    private static List<CellRange> inLines(List<CellRange> ranges) {
        List<CellRange> lines = new ArrayList<>();
        for (CellRange range : new LinkedHashSet<>(ranges)) {
            CellRange last = lines.isEmpty() ? range : lines.get(lines.size() - 1);
            if (range.size() == 1
                    && last.columns() == 1
                    && range.corner().equals(last.corner().moved(last.rows(), 0))) {
                lines.set(lines.size() - 1, last.part(0, 0, last.rows() + 1, 1));
            } else if (range.size() == 1
                    && last.rows() == 1
                    && range.corner().equals(last.corner().moved(0, last.columns()))) {
                lines.set(lines.size() - 1, last.part(0, 0, 1, last.columns() + 1));
            } else {
                lines.add(range);
            }
        }
        return lines;
    }

    private Naming naming(CellRange range, String letter) {
        List<String> sides = headings(
                IntStream.range(0, range.rows())
                        .mapToObj(row -> range.corner().moved(row, 0))
                        .toList(),
                0,
                -1);
        List<String> tops = headings(
                IntStream.range(0, range.columns())
                        .mapToObj(column -> range.corner().moved(0, column))
                        .toList(),
                -1,
                0);
        List<String> brief = new ArrayList<>();
        List<String> full = new ArrayList<>();
        for (String side : sides) {
            for (String top : tops) {
                String both = both(side, top, letter);
                String telling = tops.size() == 1 ? side : sides.size() == 1 ? top : both;
                brief.add(isNumber(telling) || telling.isEmpty() ? both : telling);
                full.add(both);
            }
        }
        return new Naming(
                LongStream.range(0, range.size()).mapToObj(range::cell).toList(), brief, full);
    }

    /** "Seattle Chicago", "Hire 3", "x3" or "x[2,3]". */
    private static String both(String side, String top, String letter) {
        if (isNumber(side) && isNumber(top)) {
            return letter + "[" + side + "," + top + "]";
        }
        String words = isNumber(side) ? joined(top, side) : joined(side, top);
        return isNumber(words) ? letter + words : words;
    }

    /**
     * The headings of a range's rows or columns, found by looking in one direction: numbers that count 1, 2, 3, or the
     * nearest labels, or the nearest two, as for arcs listed by their ends.
     */
    private List<String> headings(List<CellLocation> edge, int down, int right) {
        List<String> nearest = nearest(edge, down, right, 1);
        if (edge.size() == 1) {
            return nearest;
        }
        return IntStream.rangeClosed(1, FARTHEST)
                .takeWhile(distance -> label(edge.get(0).moved((distance - 1) * down, (distance - 1) * right))
                        .isEmpty())
                .filter(distance ->
                        !tellsApart(nearest) || isHeaded(edge.get(0).moved(distance * down, distance * right), down))
                .mapToObj(distance -> counting(edge, distance * down, distance * right))
                .filter(CellLabels::tellsApart)
                .findFirst()
                .or(() -> Stream.of(nearest, nearest(edge, down, right, 2))
                        .filter(CellLabels::tellsApart)
                        .findFirst())
                .orElse(nearest);
    }

    /** Whether a line that starts at this cell is called a period, say, and so is not data that happens to count. */
    private boolean isHeaded(CellLocation first, int down) {
        return label(down == 0 ? first.moved(-1, 0) : first.moved(0, -1))
                .filter(heading -> PERIOD.matcher(heading).matches())
                .isPresent();
    }

    private List<String> nearest(List<CellLocation> edge, int down, int right, int count) {
        return edge.stream()
                .map(cell -> labels(cell, down, right).limit(count).reduce("", (near, far) -> joined(far, near)))
                .toList();
    }

    /** The line of cells at this distance, as far as it counts on from its first number. Labels may stand among them. */
    private List<String> counting(List<CellLocation> edge, int down, int right) {
        List<String> headings = new ArrayList<>();
        String first =
                stored(edge.get(0).moved(down, right)).map(CellContent::text).orElse("");
        boolean starts = first.matches(edge.size() > 2 ? "[0-9]{1,4}" : "[01]|[0-9]{4}");
        for (CellLocation cell : edge) {
            String expected = starts ? String.valueOf(Integer.parseInt(first) + headings.size()) : "";
            boolean counts = starts
                    && stored(cell.moved(down, right)).map(CellContent::text).equals(Optional.of(expected));
            String heading = counts ? expected : label(cell.moved(down, right)).orElse("");
            headings.add(heading);
            if (heading.isEmpty()) {
                break;
            }
        }
        return headings;
    }

    private Stream<String> labels(CellLocation from, int down, int right) {
        int room = Math.min(FARTHEST, down < 0 ? from.row() : from.column());
        return IntStream.rangeClosed(1, room)
                .mapToObj(distance -> label(from.moved(distance * down, distance * right)))
                .flatMap(Optional::stream);
    }

    private Optional<String> label(CellLocation cell) {
        return stored(cell)
                .filter(CellContent.CellText.class::isInstance)
                .map(words -> words.text().substring(0, Math.min(words.text().length(), 4 * LONGEST)))
                .map(text -> text.replaceAll("[\\s\\p{Z}\\p{C}]+", " ").strip())
                .filter(text -> !NO_LABEL.matcher(text).matches())
                .map(text -> shortened(text.replaceFirst("[ :=]+$", "")));
    }

    private Optional<CellContent> stored(CellLocation cell) {
        calculation.budget().spend(1);
        try {
            return cell.row() < 0 || cell.column() < 0
                    ? Optional.empty()
                    : calculation.cells().saved(cell);
        } catch (CellFault errorValue) {
            return Optional.empty();
        }
    }

    private static String shortened(String label) {
        return label.codePointCount(0, label.length()) <= LONGEST
                ? label
                : label.substring(0, label.offsetByCodePoints(0, LONGEST)).strip();
    }

    private static boolean tellsApart(List<String> labels) {
        return !labels.contains("") && new HashSet<>(labels).size() == labels.size();
    }

    private static boolean isNumber(String label) {
        return label.matches("[0-9]+");
    }

    private static String joined(String first, String second) {
        return (first + " " + second).strip();
    }
}
