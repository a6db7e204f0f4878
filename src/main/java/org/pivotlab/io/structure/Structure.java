package org.pivotlab.io.structure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pivotlab.io.Formats;
import org.pivotlab.io.InputException;
import org.pivotlab.io.InputFormat;
import org.pivotlab.io.TextFiles;
import org.pivotlab.io.files.CompanionFiles;
import org.pivotlab.io.mathprog.MathProgReader;
import org.pivotlab.method.Method;
import org.pivotlab.method.OptionNames;

/**
 * A problem's blocks, as markers in its text: comment lines such as {@code # block A: labour, lathe}. A .dec file is
 * turned into markers when it is read, so that its blocks show in the editor and are saved with the text.
 */
public final class Structure {
    private static final String KEY = "blocks";
    private static final Pattern MARKER =
            Pattern.compile("(?m)^\\h*+(?:#|\\\\|\\*|//)\\h*+(block|stage|column)\\h++([^\\s:;]++):(.*)$");
    private static final Pattern PASSED_OVER =
            Pattern.compile("PRESOLVED|NBLOCKS|CONSDEFAULTMASTER|MASTERCONSS?|(BLOCK|MASTER|LINKING)VARS?");

    private Structure() {}

    /** The value that the markers in a text give to a method's option for blocks, if it has one. */
    public static Map<String, String> impliedBy(String text, Method method) {
        if (method.options().stream().noneMatch(option -> option.key().equals(KEY))) {
            return Map.of();
        }
        return Map.of(
                KEY,
                MARKER.matcher(text)
                        .results()
                        .map(marker -> (marker.group(1).equals("column") ? "column " : "") + marker.group(2) + ": "
                                + marker.group(3).strip())
                        .collect(Collectors.joining("; ")));
    }

    /** A file's text with markers for the blocks in the named file, or else in X.dec beside it, in place of its own. */
    public static String withBlocks(String text, Path file, Optional<Path> named) throws InputException {
        Path beside = CompanionFiles.beside(file, CompanionFiles.BLOCKS);
        if (named.isEmpty() && (!Files.isRegularFile(beside) || beside.equals(file))) {
            return text;
        }
        String sign = commentSign(text);
        StringBuilder marked =
                new StringBuilder(MARKER.matcher(text).replaceAll("").stripTrailing()).append('\n');
        blocksIn(named.orElse(beside))
                .forEach((name, rows) -> marked.append(sign)
                        .append(" block ")
                        .append(name)
                        .append(": ")
                        .append(rows.stream().map(OptionNames::written).collect(Collectors.joining(", ")))
                        .append('\n'));
        return marked.toString();
    }

    private static String commentSign(String text) {
        try {
            return switch (Formats.read(text).readAs().orElse(InputFormat.ALGEBRA)) {
                case MPS -> "*";
                case CPLEX -> "\\";
                case LP_SOLVE -> "//";
                default -> "#";
            };
        } catch (InputException reportedLater) {
            return MathProgReader.recognises(text) ? "#" : "\\";
        }
    }

    /** GCG's format. Rows that no block lists belong to the master, so its own section need not be kept. */
    private static SortedMap<Integer, List<String>> blocksIn(Path file) throws InputException {
        String name = String.valueOf(file.getFileName());
        List<String> lines;
        try {
            lines = TextFiles.read(file).lines().toList();
        } catch (InputException unreadable) {
            throw new InputException(name + ": " + unreadable.reason());
        }
        SortedMap<Integer, List<String>> blocks = new TreeMap<>();
        List<String> section = null;
        boolean awaitsNumber = false;
        for (int line = 0; line < lines.size(); line++) {
            for (Matcher word = Pattern.compile("\\S+").matcher(lines.get(line).replaceFirst("\\\\.*", ""));
                    word.find(); ) {
                String keyword = word.group().toUpperCase(Locale.ROOT);
                if (awaitsNumber && keyword.matches("[0-9]{1,9}")) {
                    section = blocks.computeIfAbsent(Integer.parseInt(keyword), number -> new ArrayList<>());
                    awaitsNumber = false;
                } else if (!awaitsNumber && keyword.matches("BLOCK(CONSS?)?")) {
                    awaitsNumber = true;
                } else if (!awaitsNumber && PASSED_OVER.matcher(keyword).matches()) {
                    section = new ArrayList<>();
                } else if (!awaitsNumber && section != null) {
                    section.add(word.group());
                } else {
                    String sentence = awaitsNumber
                            ? "In %s, the block's number is expected, not “%s”."
                            : "In %s, a keyword such as NBLOCKS is expected, not “%s”.";
                    throw new InputException(sentence.formatted(name, word.group()), line + 1, word.start() + 1, 1);
                }
            }
        }
        if (blocks.isEmpty() || awaitsNumber) {
            throw new InputException(name + " ends before it has listed its blocks.", Math.max(1, lines.size()), 1, 1);
        }
        return blocks;
    }
}
