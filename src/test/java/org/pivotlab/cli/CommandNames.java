package org.pivotlab.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pivotlab.io.InputFormat;
import org.pivotlab.lesson.Catalogue;
import org.pivotlab.method.Method;
import org.pivotlab.method.Methods;
import org.pivotlab.method.Option;
import picocli.CommandLine;

/** What a script can rely on, as lines of text: commands, flags, methods with their keys, lessons, and JSON fields. */
public final class CommandNames {
    private static final List<String> PROBLEMS = List.of(
            "max 3x + 5y\na: x + y <= 4\nb: x + 2y <= 6",
            "max x + y\na: x - y <= 1\nb: 2x - 3y <= 4",
            "max x + y\na: x + y <= 1\nb: x + y >= 2",
            "max x + y\na: x + <= 1");
    private static final String INTEGER_PROBLEM = "max 5x + 8y\na: x + y <= 6\nb: 5x + 9y <= 45\nint x, y";
    private static final List<String> HAND_WORK = List.of(
            "basis x s1 rhs\ns1 2 1 8\nz -3 0 0\n\nx 1 1/2 4\nz 0 3/2 12",
            "basis x s1 rhs\ns1 2 1 8\nz -3 0 0\n\nx 1 1/2 4\nz 0 3/2 21",
            "basis x s1 rhs\ns1 2 1 8\nz -3 0 0",
            "no work");
    private static final List<String> MATRICES = List.of("1 2\n3 4", "1 2\n2 4");

    private final SortedSet<String> lines = new TreeSet<>();

    public SortedSet<String> list(Path scratch) throws IOException {
        addFlags(new CommandLine(new WindowCommand()));
        for (Method method : Methods.ALL) {
            for (Option<?> option : method.options()) {
                lines.add("--method " + method.id() + " --set " + option.key() + " is by default "
                        + option.defaultText() + ".");
                option.choices()
                        .forEach(choice ->
                                lines.add("--method " + method.id() + " --set " + option.key() + "=" + choice));
            }
            method.features()
                    .forEach(feature -> lines.add("exercise --method " + method.id() + " --feature " + feature.id()));
            for (String problem : PROBLEMS) {
                addFields("solve --method " + method.id(), "solve", "--method", method.id(), saved(scratch, problem));
            }
        }
        for (Catalogue.Entry entry : Catalogue.entries()) {
            lines.add("--lesson " + entry.id());
            addFields("trace --method " + entry.lesson().method(), "trace", "--lesson", entry.id());
        }
        for (String matrix : MATRICES) {
            addFields("factor", "factor", saved(scratch, matrix));
        }
        for (String work : HAND_WORK) {
            addFields("check", "check", saved(scratch, work));
        }
        String integers = saved(scratch, INTEGER_PROBLEM);
        addFields("solve, with integers,", "solve", integers);
        addFields("solve, at a limit of nodes,", "solve", "--method", "branch-and-bound", "--set", "nodes=3", integers);
        Stream.of(InputFormat.values()).forEach(format -> lines.add("--as " + format.id()));
        addFields("lessons", "lessons");
        return lines;
    }

    private void addFlags(CommandLine command) {
        command.getCommandSpec()
                .optionsMap()
                .keySet()
                .forEach(flag -> lines.add(command.getCommandName() + " " + flag));
        command.getSubcommands().values().forEach(this::addFlags);
    }

    private void addFields(String label, String... command) throws IOException {
        String output = Console.run(
                        Stream.concat(Stream.of(command), Stream.of("--json")).toArray())
                .out();
        for (String line : output.lines().toList()) {
            addFields(label + " --json gives ", new ObjectMapper().readTree(line));
        }
    }

    /** The keys of the other maps are the user's own names. */
    private void addFields(String path, JsonNode node) {
        lines.add(path + ": " + node.getNodeType());
        if (node.isArray()) {
            node.forEach(item -> addFields(path + "[]", item));
        } else if (path.matches(".*( |\\.stats|\\.steps\\[]|\\.slips\\[])")) {
            node.properties().forEach(field -> addFields(path + "." + field.getKey(), field.getValue()));
        } else {
            node.forEach(item -> addFields(path + ".*", item));
        }
        if (path.endsWith(".kind") || path.endsWith("integers, --json gives .method") || path.endsWith(".status")) {
            lines.add(path + " = " + node.asText());
        }
    }

    private static String saved(Path scratch, String text) throws IOException {
        return Files.writeString(scratch.resolve("input.txt"), text).toString();
    }
}
