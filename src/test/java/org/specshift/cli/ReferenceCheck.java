package org.specshift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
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

    /** The rivals give up to a hundred points, so one near the onset proves little: the strongest must be right too. */
    @ParameterizedTest
    @ValueSource(strings = {"sbs", "structural-break"})
    void theRivalsFindTheSeizureAndTheCrisis(String method) throws IOException {
        JsonNode seizure = points("michigan/michigan_21ch.csv", "--rate=100", "--method=" + method);
        assertThat(seizure.findValues("seconds")).anyMatch(found -> Math.abs(found.asDouble() - 355) < 10);
        assertThat(strongest(seizure).path("seconds").asDouble())
                .as("in the 50 s after the published onset")
                .isBetween(350.0, 400.0);

        JsonNode banks = points("stocks/banks9.csv", "--method=" + method);
        assertThat(banks.findValuesAsText("date")).anyMatch(date -> date.startsWith("2008"));
        assertThat(strongest(banks).path("date").asText())
                .as("from the month of Lehman's failure to that of the market's low")
                .isBetween("2008-09-01", "2009-03-31");
    }

    private static JsonNode strongest(JsonNode points) {
        return points.findParents("rank").stream()
                .filter(point -> point.path("rank").asInt() == 1)
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode points(String file, String... flags) throws IOException {
        Stream<Object> call = Stream.of("detect", Run.shared().resolve("data").resolve(file), "--format=json");
        return Run.of(Stream.concat(call, Arrays.stream(flags)).toArray())
                .json()
                .path("changePoints");
    }

    private static JsonNode points(String file, double top, String... flags) throws IOException {
        JsonNode points = points(file, flags);
        assertThat(points.findValues("score").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .max()
                        .orElse(0))
                .isCloseTo(top, withinPercentage(0.01));
        return points;
    }
}
