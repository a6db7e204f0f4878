package org.pivotlab.export.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** The content of a file, and what its author should be told about it. */
public final class Published {
    private final byte[] content;
    private final List<String> warnings;

    Published(byte[] content, List<String> warnings) {
        this.content = content;
        this.warnings = List.copyOf(warnings);
    }

    public static Published text(String text, List<String> warnings) {
        return new Published(text.getBytes(StandardCharsets.UTF_8), warnings);
    }

    public byte[] content() {
        return content;
    }

    public List<String> warnings() {
        return warnings;
    }

    public Published warning(List<String> more) {
        return new Published(
                content, Stream.concat(warnings.stream(), more.stream()).toList());
    }
}
