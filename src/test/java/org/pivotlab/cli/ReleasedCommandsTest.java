package org.pivotlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.release.Released;

/** Scripts written against a release keep working. */
class ReleasedCommandsTest {
    @Test
    void noReleasedCommandFlagKeyOrJsonFieldHasGone(@TempDir Path scratch) throws IOException {
        Set<String> now = new CommandNames().list(scratch);

        assertThat(Released.lines("commands.txt").stream().filter(line -> !now.contains(line)))
                .isEmpty();
    }
}
