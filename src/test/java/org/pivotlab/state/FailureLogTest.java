package org.pivotlab.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class FailureLogTest {
    @Test
    void aFaultOfOurOwnIsLoggedAndTheMessageSaysWhere() throws IOException {
        String cause = "planted " + UUID.randomUUID();
        Harness harness = new Harness();

        harness.after(state -> state.newLane()
                .submit(
                        () -> {
                            throw new IllegalStateException(cause);
                        },
                        result -> {}));

        assertThat(harness.state.notice().get().orElseThrow().plain())
                .contains(FailureLog.usualFile().toString())
                .doesNotContain("\tat ");
        assertThat(Files.readString(FailureLog.usualFile()))
                .contains(cause, Version.title(), Version.platform(), "at org.pivotlab.state.FailureLogTest");
    }

    @Test
    void cancelledWorkIsNotLogged() {
        assertThat(FailureLog.report(new CancellationException())).doesNotContain(".log");
    }
}
