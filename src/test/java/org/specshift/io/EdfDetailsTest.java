package org.specshift.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;

class EdfDetailsTest {
    @TempDir
    Path folder;

    private List<String> events(String file, IntUnaryOperator status) throws IOException {
        try (Source source = Fixtures.open(
                new EdfFixture().eeg("A1").add("Status", "", status).write(folder.resolve(file)))) {
            return source.annotations().stream()
                    .map(event -> event.onset() + " " + event.text())
                    .toList();
        }
    }

    @Test
    void everyHeldCodeIsATrigger() throws IOException {
        assertThat(events("a.bdf", t -> t < 500 ? 7 : t < 1000 ? 3 : 7))
                .containsExactly("0.0 Trigger 7", "5.0 Trigger 3", "10.0 Trigger 7");
    }

    @Test
    void theCodeThatPulsesReturnToIsIdle() throws IOException {
        assertThat(events("a.bdf", t -> 0xff00 | (t / 5 == 60 ? 1 : t / 5 == 300 ? 2 : 0)))
                .containsExactly("3.0 Trigger 65281", "15.0 Trigger 65282");
    }

    @Test
    void aNewEpochAfterTheFirstIsAJoin() throws IOException {
        assertThat(events("a.bdf", t -> t % 1500 < 100 ? 0x110000 : 0x100000))
                .containsExactly("15.0 join", "30.0 join");
        assertThat(events("a.edf", t -> t / 5 == 60 ? 0x8000 : 0)).containsExactly("3.0 Trigger 32768");
    }

    @ParameterizedTest
    @CsvSource({
        "02.03.yy, Startdate 02-MAR-2112 X X X, 2112",
        "02.03.79, Startdate 02-MAR-1979 X X X, 1979",
        "02.03.85, Startdate 02-MAR-2020 X X X, 1985",
        "02.03.84, Startdate X X X X, 2084"
    })
    void theWholeYearCountsWhereItAgrees(String date, String recording, int year) throws IOException {
        try (Source source =
                Fixtures.open(new EdfFixture().eeg("Cz").dated(date, recording).write(folder.resolve("a.edf")))) {
            assertThat(((TimeAxis.Rated) source.time()).start())
                    .isEqualTo(LocalDate.of(year, 3, 2).atTime(9, 30, 5));
        }
    }
}
