package org.pivotlab.state;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import org.pivotlab.annotation.Internal;

/** Which release this is, and what it runs on. */
@Internal
public final class Version {
    private Version() {}

    /** The number that the build took from pom.xml. */
    public static String number() {
        try (InputStream stream = Version.class.getResourceAsStream("/org/pivotlab/build.properties")) {
            Properties build = new Properties();
            build.load(Objects.requireNonNull(stream, "build.properties"));
            return build.getProperty("version", "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String title() {
        return "Pivot Lab " + number();
    }

    public static String platform() {
        return "Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.version") + " (" + System.getProperty("os.arch") + ")";
    }
}
