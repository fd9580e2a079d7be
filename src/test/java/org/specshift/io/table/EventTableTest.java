package org.specshift.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specshift.recording.Annotation;
import org.specshift.recording.TimeAxis;

class EventTableTest {
    private final TableFixture table;

    EventTableTest(@TempDir Path folder) {
        table = new TableFixture(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "onset_ms,duration,text|90000,500",
                "Time (min),Duration (s),text|1.5,0.5",
                "sample,duration,text|18000,100",
                "onset,duration,text|0:01:30,500 ms",
                "onsetMs,durationSec,text|90000,0.5"
            })
    void timesAreReadInTheirUnits(String header, String times) throws IOException {
        EventTable read = EventTable.read(
                table.write("events.csv", header, 2, row -> row == 0 ? "n/a,n/a,missed" : times + ",go"),
                new TimeAxis.Rated(200));
        assertThat(read.events()).containsExactly(new Annotation(90, 0.5, "go", false));
        assertThat(read.warnings()).singleElement().asString().contains("line 2");
    }
}
