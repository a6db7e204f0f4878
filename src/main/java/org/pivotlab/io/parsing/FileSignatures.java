package org.pivotlab.io.parsing;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** How the kinds of binary file begin. It lets Apache POI be loaded only for a workbook. */
public final class FileSignatures {
    public static final String ZIP = "PK\u0003\u0004";

    /** How the compound files of older Office programs start. */
    public static final String OLE = "\u00D0\u00CF\u0011\u00E0";

    /** Of Excel 97, of older releases, and of a workbook with a password. */
    private static final List<String> WORKBOOK_STREAMS = List.of("Workbook", "WORKBOOK", "Book\0", "EncryptedPackage");

    private FileSignatures() {}

    public static boolean isWorkbook(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, ZIP.length()), StandardCharsets.ISO_8859_1);
        if (!start.equals(ZIP) && !start.equals(OLE)) {
            return false;
        }
        String content = new String(bytes, StandardCharsets.ISO_8859_1);
        return start.equals(ZIP)
                ? content.contains("xl/workbook")
                : !content.contains(wide("WordDocument"))
                        && WORKBOOK_STREAMS.stream().map(FileSignatures::wide).anyMatch(content::contains);
    }

    /** A stream's name as a compound file spells it, in UTF-16. */
    public static String wide(String name) {
        return name.replaceAll("(?<=.)", "\0");
    }
}
