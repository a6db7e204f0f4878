package org.pivotlab.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.pivotlab.annotation.Internal;

/** The content of a file, and what its author should be told about it. */
@Internal
public final class ExportedFile {
    private final byte[] content;
    private final List<String> warnings;

    public ExportedFile(byte[] content, List<String> warnings) {
        this.content = content;
        this.warnings = List.copyOf(warnings);
    }

    public static ExportedFile text(String text, List<String> warnings) {
        return new ExportedFile(text.getBytes(StandardCharsets.UTF_8), warnings);
    }

    public byte[] content() {
        return content;
    }

    public List<String> warnings() {
        return warnings;
    }

    public ExportedFile warning(List<String> more) {
        return new ExportedFile(
                content, Stream.concat(warnings.stream(), more.stream()).toList());
    }
}
