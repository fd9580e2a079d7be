package org.specshift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the results on public recordings against those of an independent NumPy implementation. */
class ReferenceCheck {
    @ParameterizedTest
    @CsvSource({
        "--method=spec-pc-cp, 354 361 414 435, 106.2916",
        "--component=2, 361 416, 97.2874",
        "--scope=whole, 318 353 361 414 417 431, 124.4958",
        "--method=contemporaneous, 354 361 414 416 436, 120.3974"
    })
    void seizure(String flag, String seconds, double top) throws IOException {
        JsonNode points = points("michigan/michigan_21ch.csv", top, flag, "--rate=100", "--band=0-4");
        assertThat(points.findValuesAsText("seconds"))
                .isEqualTo(Arrays.stream(seconds.split(" ", -1))
                        .map(second -> second + ".0")
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "--method=spec-pc-cp, 2003-03-17 2007-07-30 2007-12-19 2009-07-23 2011-07-18 2011-12-07, 306.9828",
        "--component=2, 2002-10-21 2003-03-17 2007-12-19 2008-05-14 2008-10-06 2009-12-14, 286.1143",
        "--scope=whole, 2003-03-17 2007-07-30 2007-12-19 2009-07-23 2011-07-18 2011-12-07 2015-11-30, 331.6916",
        "--method=contemporaneous, 2003-03-17 2007-07-30 2007-12-19 2009-07-23 2011-07-18 2011-12-07, 306.6164"
    })
    void banks(String flag, String dates, double top) throws IOException {
        assertThat(String.join(" ", points("stocks/banks9.csv", top, flag).findValuesAsText("date")))
                .isEqualTo(dates);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sbs", "structural-break"})
    void theRivalsFindTheSeizureAndTheCrisis(String method) throws IOException {
        Path data = Run.shared().resolve("data");
        assertThat(Run.of(
                                "detect",
                                data.resolve("michigan/michigan_21ch.csv"),
                                "--rate=100",
                                "--format=json",
                                "--method",
                                method)
                        .json()
                        .findValues("seconds"))
                .anyMatch(found -> Math.abs(found.asDouble() - 355) < 10);
        assertThat(Run.of("detect", data.resolve("stocks/banks9.csv"), "--format=json", "--method", method)
                        .json()
                        .findValuesAsText("date"))
                .anyMatch(date -> date.startsWith("2008"));
    }

    private static JsonNode points(String file, double top, String... flags) throws IOException {
        Stream<Object> call = Stream.of("detect", Run.shared().resolve("data").resolve(file), "--format=json");
        JsonNode points = Run.of(Stream.concat(call, Arrays.stream(flags)).toArray())
                .json()
                .path("changePoints");
        assertThat(points.findValues("score").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .max()
                        .orElse(0))
                .isCloseTo(top, withinPercentage(0.01));
        return points;
    }
}
