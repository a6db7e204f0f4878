package org.pivotlab.io.files;

import java.nio.file.Path;
import java.util.List;

/** The files that are read along with a problem when they lie beside it. */
public final class CompanionFiles {

    public static final String BLOCKS = ".dec";
    public static final List<String> DATA = List.of(".dat", ".DAT", ".dat.gz");

    private CompanionFiles() {}

    /** The file of the same name with another extension. */
    public static Path beside(Path file, String extension) {
        return file.resolveSibling(
                String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?(\\.gz)?$", "") + extension);
    }
}
