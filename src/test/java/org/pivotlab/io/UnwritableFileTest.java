package org.pivotlab.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UnwritableFileTest {
    /** The JDK's Windows file system turns error 5 into the first of these, and error 32 into the second. */
    static List<IOException> refusalsOfAnOpenFile() {
        return List.of(
                new AccessDeniedException(".draft.tmp", "table.csv", null),
                new FileSystemException(
                        ".draft.tmp",
                        "table.csv",
                        "The process cannot access the file because it is being used by another process"));
    }

    @ParameterizedTest
    @MethodSource("refusalsOfAnOpenFile")
    void aFileThatIsOpenElsewhereGetsAdviceAndNoTalkOfDrafts(IOException refusal) {
        assertThat(TextFiles.whyUnwritable(Path.of("plan.lp"), refusal))
                .contains(". If another program has it open, close it there")
                .doesNotContain("draft");
    }
}
