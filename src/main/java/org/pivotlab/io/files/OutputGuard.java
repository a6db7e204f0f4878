package org.pivotlab.io.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.io.InputException;
import org.pivotlab.io.TextFiles;

/** The one way by which a command or the window writes a file for the user. It never replaces a file that was read. */
public record OutputGuard(List<Path> inputs) {
    public static final OutputGuard NONE = new OutputGuard(List.of());

    /** For a problem's file, and all that may be read with it because they lie beside it. */
    public static OutputGuard sparing(Path file) {
        Stream<Path> companions = Stream.concat(Stream.of(CompanionFiles.BLOCKS), CompanionFiles.DATA.stream())
                .map(extension -> CompanionFiles.beside(file, extension));
        return new OutputGuard(Stream.concat(Stream.of(file), companions).toList());
    }

    public OutputGuard and(List<Path> files) {
        return new OutputGuard(Stream.concat(inputs.stream(), files.stream()).toList());
    }

    /** Refuses an output that is one of the inputs under any name: a link, or another spelling of its path. */
    public void check(Path output) throws InputException {
        if (inputs.stream().anyMatch(file -> isSame(file, output))) {
            throw new InputException(
                    output + " is a file that this problem was read from, and is left as it is. Choose another name.");
        }
    }

    public void write(Path output, byte[] content) throws InputException {
        check(output);
        TextFiles.write(output, content);
    }

    public void write(Path output, String text) throws InputException {
        write(output, text.getBytes(StandardCharsets.UTF_8));
    }

    private static boolean isSame(Path file, Path output) {
        try {
            return Files.exists(file) && Files.isSameFile(file, output);
        } catch (IOException noSuchOutput) {
            return false;
        }
    }
}
