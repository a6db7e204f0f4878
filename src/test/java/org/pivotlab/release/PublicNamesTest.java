package org.pivotlab.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Programs written against a release keep compiling and linking. */
class PublicNamesTest {
    private static final SortedSet<String> NOW =
            PublicNames.of(Path.of("target", "classes").toUri());

    @Test
    void noReleasedNameHasGone() throws IOException {
        assertThat(Released.lines("names.txt").stream()
                        .filter(line -> !line.endsWith(PublicNames.MUST_BE_IMPLEMENTED) && !NOW.contains(line)))
                .isEmpty();
    }

    @Test
    void aReleasedTypeAsksNoNewMethodOfThoseWhoExtendIt() throws IOException {
        Set<String> released = Set.copyOf(Released.lines("names.txt"));

        assertThat(NOW.stream()
                        .filter(line -> line.endsWith(PublicNames.MUST_BE_IMPLEMENTED))
                        .filter(line -> released.contains(typeOf(line) + " can be extended")))
                .isNotEmpty()
                .isSubsetOf(released);
    }

    @Test
    void nothingThatIsOfferedMentionsWhatIsNot() {
        Set<String> offered = NOW.stream().map(PublicNamesTest::typeOf).collect(Collectors.toSet());
        Pattern ourType = Pattern.compile(
                "(?<![\\w.])(?:math|problem|method|io|lesson|tutor|scene|export|state|ui|cli)\\.[a-z.]*[A-Z][\\w$]*");
        assertThat(NOW)
                .allMatch(line -> ourType.matcher(line).results().allMatch(type -> offered.contains(type.group())));
    }

    private static String typeOf(String line) {
        return line.substring(0, line.indexOf(' '));
    }

    /** A public name becomes a promise, so a new one is either marked {@code @Internal} or listed here on purpose. */
    @Test
    void newPublicNamesAreMeant() throws IOException {
        Set<String> released = Set.copyOf(Released.lines("names.txt"));
        assertThat(NOW.stream().filter(line -> !released.contains(line))).isEmpty();
    }
}
