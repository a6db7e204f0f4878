package org.pivotlab.ui.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativesTest {
    @ParameterizedTest
    @CsvSource({
        "LINUX, Windows 11, amd64, windows.zip",
        "WINDOWS, Linux, amd64, linux.zip",
        "MAC_INTEL, Mac OS X, aarch64, mac-apple-silicon.zip",
        "MAC_APPLE_SILICON, Mac OS X, x86_64, mac-intel.zip",
        "WINDOWS, Windows 10, x86, 64-bit Java",
        "WINDOWS, Windows 11, aarch64, x64"
    })
    void theWrongLibrariesAreAnsweredWithWhatToGet(Natives packed, String system, String processor, String advice) {
        assertThat(packed.misfit(system, processor).orElseThrow()).contains(advice);
    }

    @ParameterizedTest
    @CsvSource({
        "LINUX, Linux, amd64",
        "WINDOWS, Windows 11, amd64",
        "MAC_INTEL, Mac OS X, x86_64",
        "MAC_APPLE_SILICON, Mac OS X, aarch64"
    })
    void theRightOnesPass(Natives packed, String system, String processor) {
        assertThat(packed.misfit(system, processor)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"cffaedfe0c000001, MAC_APPLE_SILICON", "cffaedfe07000001, MAC_INTEL"})
    void theTwoMacsAreToldApartByTheHeader(String header, Natives expected) {
        assertThat(Natives.packed(name -> name.endsWith(".dylib")
                        ? new ByteArrayInputStream(HexFormat.of().parseHex(header))
                        : null))
                .contains(expected);
    }
}
