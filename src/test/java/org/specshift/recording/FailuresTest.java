package org.specshift.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.specshift.task.Installation;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

class FailuresTest {
    @Test
    void runningShortOfMemoryInAnyThreadGivesAdvice() {
        assertThatThrownBy(() -> Parallel.forEach(50, "", Progress.NONE, i -> {
                    if (i == 33) {
                        throw new OutOfMemoryError();
                    }
                }))
                .satisfies(failure -> assertThat(InputException.explain("a.edf", failure))
                        .startsWith("a.edf: There is not enough memory")
                        .contains("fewer channels", "-Xmx"));
    }

    @Test
    void anUnexpectedFailureGoesToALogThatTheMessageNames() {
        String cause = "trial " + System.nanoTime();
        Path log = Installation.userFolder().resolve("errors.log");
        assertThat(InputException.explain("a.edf", new IllegalStateException(cause)))
                .contains("a.edf", log.toString())
                .hasLineCount(1);
        assertThat(log)
                .content()
                .contains(cause, "at org.specshift.recording.FailuresTest", "SpecShift " + Installation.version());
    }
}
