package org.pivotlab.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pivotlab.cli.CommandNames;
import org.pivotlab.io.InputException;
import org.pivotlab.state.SavedSamples;
import org.pivotlab.ui.workbench.ReleasedViewsTest;

/** Writes what this build offers and saves into a folder, as the record of a release. */
public final class ReleaseRecorder {
    private ReleaseRecorder() {}

    public static void main(String[] arguments) throws IOException, InputException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Files.write(
                folder.resolve("names.txt"),
                PublicNames.of(Path.of("target", "classes").toUri()));
        Files.write(
                folder.resolve("commands.txt"),
                new CommandNames().list(Files.createTempDirectory(Path.of("target"), "record")));
        Files.write(folder.resolve("views.txt"), ReleasedViewsTest.titles());
        SavedSamples.writeTo(folder.resolve("saved"));
    }
}
