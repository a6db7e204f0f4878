package org.pivotlab.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlab.io.InputException;
import org.pivotlab.method.Methods;
import org.pivotlab.release.Released;

/** What a release saved opens as it did in that release, which wrote the outline and the numbers beside each file. */
class ReleasedFilesTest {
    static List<Path> workspacesAndLessons() {
        return Released.files("saved/*.{pivotlab,lesson}");
    }

    @ParameterizedTest
    @MethodSource("workspacesAndLessons")
    void opensAtTheSameStepWithEveryBranchAndNote(Path file) throws InputException, IOException {
        Harness harness = new Harness();

        harness.after(Opened.read(file, Optional.empty())::showIn);

        assertThat(harness.state.notice().get()).isEmpty();
        assertThat(StepNumbers.of(harness.state)).containsAll(Files.readAllLines(Path.of(file + ".numbers")));
        assertThat(Outline.of(harness)).isEqualTo(released(file));
    }

    @ParameterizedTest
    @MethodSource("workspacesAndLessons")
    void losesNothingByBeingSavedAgain(Path file) throws InputException, IOException {
        Harness first = new Harness();
        first.after(Opened.read(file, Optional.empty())::showIn);
        Workspace again = Workspace.read(first.state.workspace().write());
        Harness second = new Harness();

        second.after(state -> state.restore(again));

        assertThat(StepNumbers.of(second.state)).containsAll(Files.readAllLines(Path.of(file + ".numbers")));
        assertThat(Outline.of(second)).isEqualTo(released(file));
    }

    /** What the release showed. The files of the first release also get the options that keep their method's steps. */
    private static List<String> released(Path file) throws IOException {
        List<String> outline = Files.readAllLines(Path.of(file + ".outline"));
        if (!Released.versionOf(file).equals("0.1.0")) {
            return outline;
        }
        Pattern heading = Pattern.compile("(.* by ([a-z-]+) )\\{(.*)}");
        return outline.stream()
                .map(line -> {
                    Matcher parts = heading.matcher(line);
                    if (!parts.matches()
                            || Methods.withId(parts.group(2))
                                    .optionsOfFormatOne()
                                    .isEmpty()) {
                        return line;
                    }
                    Stream<String> added = Methods.withId(parts.group(2)).optionsOfFormatOne().entrySet().stream()
                            .map(Object::toString);
                    Stream<String> stated = Stream.of(parts.group(3).split(", (?=[a-z-]+=)", -1))
                            .filter(option -> !option.isEmpty());
                    return Stream.concat(stated, added)
                            .sorted()
                            .collect(Collectors.joining(", ", parts.group(1) + "{", "}"));
                })
                .toList();
    }
}
