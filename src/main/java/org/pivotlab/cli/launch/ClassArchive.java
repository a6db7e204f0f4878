package org.pivotlab.cli.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * The window's classes, ready parsed, in a file that Java maps at its start. Java checks it against the jar, against itself and
 * by its checksum, and starts without one that fails.
 */
final class ClassArchive {
    private static final int MOST_KEPT = 3;

    private final File jar;
    private final File folder;
    private final File file;

    ClassArchive(File jar, File folder) {
        this.jar = jar;
        this.folder = folder;
        int key = Objects.hash(
                jar.getPath(),
                jar.length(),
                jar.lastModified(),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"));
        file = new File(folder, Integer.toHexString(key).concat(".jsa"));
    }

    /** The user's folder for files that may be deleted. On Windows it is the one that does not roam. */
    static File usualFolder() {
        String home = System.getProperty("pivotlab.home");
        String cache = System.getenv(File.separatorChar == '/' ? "XDG_CACHE_HOME" : "LOCALAPPDATA");
        File base = cache == null || cache.isBlank()
                ? new File(System.getProperty("user.home"), ".cache")
                : new File(cache);
        return (home == null ? new File(base, "pivotlab") : new File(home, "cache")).getAbsoluteFile();
    }

    boolean exists() {
        return file.isFile();
    }

    /** The options of a Java that starts from the archive. */
    List<String> using() {
        return List.of("-XX:SharedArchiveFile=".concat(file.getPath()), "-XX:+VerifySharedSpaces", "-Xlog:disable");
    }

    void discard() {
        boolean unused = file.delete();
    }

    /** An empty file, for Java to list in it the classes that it loads. */
    File newList() throws IOException {
        Files.createDirectories(folder.toPath());
        return File.createTempFile("classes", ".list", folder);
    }

    /** Starts a process that makes the archive, and does not wait for it. The list may still be growing. */
    void makeFrom(File list, String java) throws IOException {
        byte[] listed = Files.readAllBytes(list.toPath());
        int end = listed.length;
        while (end > 0 && listed[end - 1] != '\n') {
            end--;
        }
        File wholeLines = new File(folder, "classes.txt");
        Files.write(wholeLines.toPath(), Arrays.copyOf(listed, end));
        dropOldest();
        new ProcessBuilder(
                        java,
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + wholeLines,
                        "-XX:SharedArchiveFile=" + file,
                        "-cp",
                        jar.getPath())
                .directory(folder)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Each release and each Java has an archive of its own, of some 50 MB. */
    private void dropOldest() {
        File[] archives =
                Objects.requireNonNullElse(folder.listFiles((parent, name) -> name.endsWith(".jsa")), new File[0]);
        Arrays.stream(archives)
                .sorted(Comparator.comparing(File::lastModified).reversed())
                .skip(MOST_KEPT - 1)
                .forEach(File::delete);
    }
}
