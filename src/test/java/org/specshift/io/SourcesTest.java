package org.specshift.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.io.write.RecordingWriter;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.prepare.Preparation;
import org.specshift.simulate.Scenario;
import org.specshift.task.Progress;
import org.specshift.text.Messages;

class SourcesTest {
    @TempDir
    Path folder;

    private Source open(String text, Charset charset) throws IOException {
        return Fixtures.open(Files.write(
                folder.resolve("table.csv"), text.replace("~", "\r\n").getBytes(charset)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,A~2024-01-12,1000.5~2024-01-15,2001~2024-01-16,1000.5~",
                "\ufeffDate;A~16.01.2024;1.000,5~15.01.2024;2.001~12.01.2024;1.000,5",
                "My prices~~Date\tA~Jan 12, 2024\t$1,000.50~Jan 15, 2024\t$2,001~Jan 16, 2024\t$1,000.50~~Source: me~",
                "Date,A~45303,1000.5~45306,2001~45307,1000.5~",
                "timestamp,A~1705017600,1000.5~1705276800,2001~1705363200,1000.5~",
                ",Values,~Date,A,Volume~2024-01-12,１０００．５,#DIV/0!~2024-01-15,2001 EUR,2~2024-01-16,US$1000.5,3~",
                ",A,,B,~Date,Open,Close,Open,Volume~2024-01-12,1,1000.5,1,1~2024-01-15,1,2001,1,1~2024-01-16,1,1000.5,1,1~",
                "Price,Close,Volume~Ticker,A,A~Date,,~2024-01-12,1000.5,1~2024-01-15,2001,2~2024-01-16,1000.5,3~",
                "Date,Ticker,Open,Close~01/12/2024,A,1,1000.5~01/15/2024,A,1,2001~01/16/2024,A,1,1000.5~"
            })
    void pricesInAnyLayoutGiveTheSameReturns(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            try (Source source = open(text, charset)) {
                Recording returns = Preparation.defaults().apply(source, Progress.NONE);
                assertThat(returns.channels()).extracting(Channel::name).containsExactly("A");
                assertThat(returns.read(0, 2)[0])
                        .containsExactly(new double[] {Math.log(2), -Math.log(2)}, within(1e-12));
                assertThat(((TimeAxis.Dated) returns.time()).label(0)).isEqualTo("2024-01-15");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Date,A~01/02/2024,1~01/03/2024,2~01/04/2024,3|day or month first",
                "Date,A~2024-01-02,1~2024-01-02,2~2024-01-04,3|occurs twice",
                "Date,A~453,1~454,2~455,3|not a known form of date",
                "a\tb~1,250\t2~3,500\t4~5,125\t1|--decimal",
                "a,b~1,2~3,4~oops~5,6~oh~no~7,8~dear~9,1|Line 4"
            })
    void whatIsUnclearIsRefused(String text, String cause) {
        assertThatThrownBy(() -> Preparation.defaults().apply(open(text, StandardCharsets.UTF_8), Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Date,A~01/02/2024,1~01/03/2024,2|Say which comes first (--date-order dmy or mdy).|Say which comes first (“Dates”, under File > Import with options).",
                "a\tb~1,250\t2~3,500\t4|decimal one (--decimal comma or point).|decimal one (“Decimal mark”, under File > Import with options).",
                "a,b~1,2~3,x~5,6|check --separator, --header and --decimal.|check “Separator”, “Header line” and “Decimal mark”."
            })
    void aRemedyNamesTheFlagOrTheControl(String text, String onCommandLine, String inWindow) {
        assertThatThrownBy(() -> open(text, StandardCharsets.UTF_8))
                .hasMessageEndingWith(onCommandLine)
                .satisfies(failure ->
                        assertThat(Messages.inWindow("table.csv", failure)).endsWith(inWindow));
    }

    @Test
    void aTimeColumnGivesTheRateAndHolesAreFilled() throws IOException {
        try (Source source = open("sep=,~Time,Cz (µV)~0,~0.25,4~0.5,NaN~0.75,6~", StandardCharsets.ISO_8859_1)) {
            Recording signal = Preparation.defaults().apply(source, Progress.NONE);
            assertThat(signal.time()).isEqualTo(new TimeAxis.Rated(4));
            assertThat(signal.channels()).containsExactly(new Channel("Cz", "µV"));
            assertThat(signal.read(0, 4)[0]).containsExactly(4, 4, 4, 6);
            assertThat(signal.read(2, 2)[0]).containsExactly(4, 6);
        }
    }

    @Test
    void aClockWithNoDateGivesTheRateAcrossMidnight() throws IOException {
        try (Source source = open(
                "Time;Cz~23:59:59.5;1,250~23:59:59.75;2,500~00:00:00.0;1,750~00:00:00.25;3,000",
                StandardCharsets.UTF_8)) {
            assertThat(source.time()).isEqualTo(new TimeAxis.Rated(4));
            assertThat(source.read(0, 0, 2)).containsExactly(1.25, 2.5);
        }
    }

    @Test
    void aMuseEventIsNoSampleAndRoughStampsGiveTheDevicesRate() throws IOException {
        String rows = IntStream.range(0, 2400)
                .mapToObj(t -> LocalDate.of(2024, 1, 2).atTime(9, 0, 1).plusNanos(t / 12 * 46_875_000L) + "," + t % 7
                        + ",~" + (t == 255 ? "2024-01-02 09:00:02,,/muse/elements/blink~" : ""))
                .collect(Collectors.joining());
        try (Source source = open("TimeStamp,RAW_TP9,Elements~" + rows, StandardCharsets.UTF_8)) {
            assertThat(source.time()).isEqualTo(new TimeAxis.Rated(256));
            assertThat(source.channels().get(0).samples()).isEqualTo(2400);
            assertThat(source.annotations()).containsExactly(new Annotation(1, null, "/muse/elements/blink", false));
        }
    }

    @Test
    void aJumpInTheTimeColumnIsAGap() throws IOException {
        String rows = IntStream.range(0, 200)
                .mapToObj(t -> (t / 100.0 + (t < 120 ? 0 : 30)) + "," + t % 7 + "~")
                .collect(Collectors.joining());
        try (Source source = open("Time,Cz~" + rows, StandardCharsets.UTF_8)) {
            assertThat(source.time())
                    .isEqualTo(new TimeAxis.Rated(100, null, List.of(new TimeAxis.Resumption(120, 31.2))));
            assertThat(source.annotations())
                    .singleElement()
                    .matches(gap -> gap.isBreak() && Math.abs(gap.duration() - 30) < 1e-9);
        }
    }

    @Test
    void edfReadsBackByWindowAndWarnsWhenTruncated() throws IOException {
        MemoryRecording written = Scenario.parse("seizure").generate(2).recording();
        Path file = folder.resolve("a.edf");
        RecordingWriter.write(written, file);
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 10));
        try (Source source = Fixtures.open(file)) {
            assertThat(source.read(3, 100, 300)).containsExactly(written.read(100, 300)[3], within(0.01));
            assertThat(source.annotations()).isEqualTo(written.annotations());
            assertThat(source.warnings()).singleElement().asString().contains("179 of its 180");
        }
    }

    @Test
    void aColumnOfTextIsNotDroppedSilently() throws IOException {
        try (Source source = open("Date,A,B~2024-01-12,1,x~2024-01-15,2,y~", StandardCharsets.UTF_8)) {
            assertThat(source.warnings()).containsExactly("Column 3 holds text, and is left out.");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "v~1,5~0,25~7,5~",
                "# Sample rate = 4 Hz~v,w~1.5,3~0.25,1~7.5,2~",
                "Title~v,w~1.5,3~0.25,1~7.5,2~"
            })
    void narrowTablesKeepTheirNamesAndDecimals(String text) throws IOException {
        try (Source source = open(text, StandardCharsets.UTF_8)) {
            assertThat(source.channels())
                    .extracting(stored -> stored.channel().name())
                    .isSubsetOf("v", "w");
            assertThat(source.read(0, 0, 3)).containsExactly(1.5, 0.25, 7.5);
        }
    }
}
