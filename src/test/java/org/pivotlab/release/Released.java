package org.pivotlab.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What each release offered and saved, in src/test/resources/released. Its files are never rewritten. */
public final class Released {
    private static final Path FOLDER = Path.of("src", "test", "resources", "released");

    private Released() {}

    /** The files of every release whose path within its folder matches a glob. */
    public static List<Path> files(String glob) {
        PathMatcher wanted = FOLDER.getFileSystem().getPathMatcher("glob:*/" + glob);
        try (Stream<Path> all = Files.walk(FOLDER)) {
            List<Path> files = all.filter(file -> wanted.matches(FOLDER.relativize(file)))
                    .sorted()
                    .toList();
            assertThat(files).as(glob).isNotEmpty();
            return files;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String versionOf(Path file) {
        return FOLDER.relativize(file).getName(0).toString();
    }

    public static List<String> lines(String name) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path file : files(name)) {
            lines.addAll(Files.readAllLines(file));
        }
        return lines;
    }
}
