package org.specshift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private static String shown(boolean onTerminal) {
        StringWriter text = new StringWriter();
        try (ProgressLine line = new ProgressLine(new PrintWriter(text), onTerminal)) {
            line.update("Reading", 0.5);
            line.update("Reading", 0.501);
        }
        return text.toString();
    }

    @Test
    void aTerminalGetsOneLineThatIsWipedAndALogGetsNone() {
        assertThat(shown(true)).isEqualTo("Reading 50%\r           \r");
        assertThat(shown(false)).isEmpty();
    }
}
