package org.pivotlab.ui.startup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The systems for which JavaFX has native libraries, and what to tell someone who has the wrong ones. */
enum Natives {
    WINDOWS("windows", "Windows"),
    LINUX("linux", "Linux"),
    MAC_INTEL("mac-intel", "a Mac with Java for Intel processors"),
    MAC_APPLE_SILICON("mac-apple-silicon", "a Mac with Java for Apple silicon");

    private static final int MACH_O_ARM64 = 0x0100000c;

    private final String download;
    private final String system;

    Natives(String download, String system) {
        this.download = download;
        this.system = system;
    }

    /** Why the libraries on the class path cannot open a window here, if that can be told before trying. */
    static Optional<String> misfit() {
        return packed(Natives.class::getResourceAsStream)
                .flatMap(natives ->
                        natives.misfit(System.getProperty("os.name", ""), System.getProperty("os.arch", "")));
    }

    /** The two Macs' libraries have the same names, and differ in the processor that their header gives. */
    static Optional<Natives> packed(Function<String, InputStream> resources) {
        try (InputStream windows = resources.apply("/glass.dll");
                InputStream linux = resources.apply("/libglass.so");
                InputStream mac = resources.apply("/libglass.dylib")) {
            if (Stream.of(windows, linux, mac).filter(found -> found != null).count() != 1) {
                return Optional.empty();
            } else if (mac == null) {
                return Optional.of(windows == null ? LINUX : WINDOWS);
            }
            int processor = ByteBuffer.wrap(Arrays.copyOf(mac.readNBytes(8), 8))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt(4);
            return Optional.of(processor == MACH_O_ARM64 ? MAC_APPLE_SILICON : MAC_INTEL);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** It is Java's processor that counts, not the computer's: an Intel Java runs on Apple silicon and on ARM Windows. */
    Optional<String> misfit(String osName, String osArch) {
        Optional<Natives> needed = neededBy(osName, osArch);
        if (needed.equals(Optional.of(this))) {
            return Optional.empty();
        }
        return Optional.of(needed.map(other -> "This copy of Pivot Lab is for " + system + ", and this is "
                        + other.system + ". Get the download whose name ends in " + other.download + ".zip.")
                .orElse("Pivot Lab has no window for Java on " + osName + " (" + osArch + "). Get a 64-bit Java for"
                        + " Intel processors (x64) if this computer can run one, or a JDK that includes JavaFX 21."
                        + " The commands solve and trace work as it is."));
    }

    private static Optional<Natives> neededBy(String osName, String osArch) {
        boolean isIntel = List.of("amd64", "x86_64").contains(osArch);
        if (osName.startsWith("Mac")) {
            return Optional.of(isIntel ? MAC_INTEL : MAC_APPLE_SILICON);
        } else if (isIntel && osName.startsWith("Windows")) {
            return Optional.of(WINDOWS);
        }
        return isIntel && osName.startsWith("Linux") ? Optional.of(LINUX) : Optional.empty();
    }
}
