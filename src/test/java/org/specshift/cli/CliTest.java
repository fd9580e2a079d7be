package org.specshift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.io.write.CsvText;

class CliTest {
    private static final String EEG = "sample-data/simulated-seizure.edf";
    private static final String PRICES = "sample-data/simulated-prices.csv";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"seizure, simulated-seizure.edf", "prices, simulated-prices.csv"})
    void theGeneratorReproducesTheSamples(String scenario, String name) {
        assertThat(Run.of("simulate", scenario, "--out", folder.resolve(name)).code())
                .isZero();
        assertThat(folder.resolve(name)).hasSameBinaryContentAs(Path.of("sample-data", name));
    }

    @Test
    void findsEachStageOfTheSimulatedSeizure() throws IOException {
        JsonNode json = Run.of("detect", EEG, "--format=json").json();
        assertThat(json.path("rate").asDouble()).isEqualTo(128);
        for (int truth : new int[] {70, 95, 130}) {
            assertThat(json.path("changePoints").findValues("seconds"))
                    .anyMatch(found -> Math.abs(found.asDouble() - truth) < 1);
        }
    }

    @Test
    void aPointInPricesNamesTheRowThatEndsTheFirstNewReturn() throws IOException {
        JsonNode point = Run.of("detect", PRICES, "--format=json", "--method=spec-pc-cp")
                .json()
                .path("changePoints")
                .get(0);
        int row = point.path("sample").asInt();
        assertThat(row % 100).isEqualTo(1);
        assertThat(Files.readAllLines(Path.of(PRICES)).get(row + 1))
                .startsWith(point.path("date").asText() + ",");
    }

    @Test
    void autoIsTheDefaultUnlessAFlagBelongsToThePapersMethod() throws IOException {
        JsonNode json = Run.of("detect", PRICES, "--format=json").json();
        JsonNode crisis = json.path("changePoints").get(0);
        assertThat(json.path("method").asText()).isEqualTo("auto");
        assertThat(590)
                .isBetween(crisis.path("low").asInt(), crisis.path("high").asInt());
        assertThat(crisis.path("direction").asText()).isEqualTo("up");
        assertThat(crisis.at("/volatility/before").asDouble()).isBetween(0.15, 0.22);
        assertThat(crisis.at("/correlation/after").asDouble())
                .isGreaterThan(crisis.at("/correlation/before").asDouble());
        assertThat(Run.of("detect", PRICES, "--band=long", "--format=json")
                        .json()
                        .at("/settings/block")
                        .asInt())
                .isEqualTo(20);
        assertThat(Run.of("detect", PRICES, "--strongest=1", "--format=csv")
                        .out()
                        .lines())
                .hasSize(2);
        assertThat(Run.of("detect", PRICES, "--threshold=9", "--format=json")
                        .json()
                        .path("method")
                        .asText())
                .isEqualTo("spec-pc-cp");
        assertThat(Run.of("detect", PRICES, "--threshold=9", "--method=auto").err())
                .contains("--alpha");
    }

    @Test
    void withNoRateItWarnsAndSpeaksInSamples() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "a,b\n" + "1,2\n3,1\n".repeat(200));
        Run run = Run.of("detect", file, "--format=json");
        assertThat(run.err()).contains("no sampling rate");
        assertThat(run.json().path("rate").isNull()).isTrue();
        assertThat(Run.of("detect", file).out()).contains("No change found");
    }

    @Test
    void aFailedFileLetsTheOthersRun() {
        Run run = Run.of("detect", "absent.edf", PRICES, "--format=json");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("\"error\":\"absent.edf"),
                        line -> assertThat(line).contains("changePoints"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--block=1",
                "--band=purple",
                "--method=x",
                "--span=4",
                "--rate=0",
                "--figure=a.gif",
                "--report=" + PRICES
            })
    void aWrongCallExitsWithTwo(String flag) {
        assertThat(Run.of("detect", PRICES, flag).code()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|The file is empty.|Export or copy it again.",
                "a,b;x,y;|The file holds no rows of numbers.|Give a table with a column of numbers",
                "a,b;1,2;3,oops;5,6;|Line 3 holds 'oops' in column 2|Correct or remove it",
                "a,b;1,2;3,1;5,6;|too short|Use a longer recording.",
                "'0       X'|truncated within its EDF header.|Copy or export it again."
            })
    void aBadFileGetsItsCause(String text, String cause, String remedy) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.csv"), text.replace(';', '\n'));
        Run run = Run.of("detect", file);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err())
                .containsSubsequence("bad.csv: ", cause, remedy)
                .doesNotContain("Exception", "unexpectedly");
    }

    @Test
    void aStudyWritesItsTableAndHistograms() throws IOException {
        Run run = Run.of("study", "--scenarios=var-flip", "--runs=2", "--components=1,2", "--out", folder);
        assertThat(run.err()).contains("var-flip: 100%");
        assertThat(Files.readAllLines(folder.resolve("study.csv")))
                .hasSize(8)
                .last()
                .asString()
                .startsWith("var-flip,structural-break,,2,1.000,");
        assertThat(ImageIO.read(folder.resolve("var-flip.png").toFile()).getWidth())
                .isEqualTo(900);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a:b~1:2~3:4~5:7|--separator=:|/channels/1/first/2|7.0",
                "10,20~1,2~3,4~5,7|--header=1|/channels/1/name|20",
                "a,b~1,2~3,4~5,7|--header=0|/channels/1/name|Column 2",
                "a,clock~1,2~3,4~5,6|--time-column=clock|/channels/0/rate|0.5",
                "Date,b~x,2~y,4~z,7|--time-column=none|/channels/0/name|b",
                "1,2,3~4,5,6~7,8,0~1,1,1|--orientation=rows|/channels/1/first/2|6.0",
                "Date,A~01/02/2024,1~02/01/2024,2|--date-order=dmy|/channels/0/first/0|2.0",
                "Date,A~01/02/2024,1~02/01/2024,2|--date-order=mdy|/channels/0/first/0|1.0",
                "a;b~1.234;2~3.456;4|--decimal=comma|/channels/0/first/0|1234.0",
                "³,b~1,2~3,4|--encoding=windows-1250|/channels/0/name|ł"
            })
    void eachImportFlagSettlesItsGuess(String text, String flag, String field, String expected) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), text.replace('~', '\n'), StandardCharsets.ISO_8859_1);
        Run run = Run.of("info", file, flag, "--format=json");
        assertThat(run.json().at(field).asText()).as(run.out()).isEqualTo(expected);
    }

    @Test
    void joinsFilesByDate() throws IOException {
        List<String> lines = Files.readAllLines(Path.of(PRICES));
        Path shorter = Files.write(folder.resolve("b.csv"), lines.subList(0, 1001));
        JsonNode json =
                Run.of("detect", PRICES, shorter, "--join", "--format=json").json();
        assertThat(json.path("samples").asInt()).isEqualTo(1000);
        assertThat(json.path("channels")).hasSize(16);
    }

    @Test
    void exportsKeepUsersTextAsText() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a&b.csv"), Files.readString(Path.of(PRICES)).replace("ALDER", "<b>τ"));
        for (String name : List.of("f.png", "f.svg", "f.pdf")) {
            assertThat(Run.of("detect", file, "--figure", folder.resolve(name), "--report", folder.resolve("r.html"))
                            .code())
                    .isZero();
        }
        assertThat(ImageIO.read(folder.resolve("f.png").toFile()).getWidth()).isEqualTo(2400);
        assertThat(Files.readString(folder.resolve("f.svg")))
                .contains("&lt;b&gt;", "data:image/png")
                .doesNotContain("<b>");
        assertThat(Files.readString(folder.resolve("f.pdf"), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF");
        assertThat(Files.readString(folder.resolve("r.html")))
                .contains("a&amp;b.csv")
                .doesNotContain("a&b");
        assertThat(CsvText.line(List.of("=1+1", "-2", "a,b"))).isEqualTo("'=1+1,-2,\"a,b\"\n");
    }

    @Test
    void infoDescribesAFileTooShortToAnalyse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "a,b\n1,5\n,5\n3,5\n");
        JsonNode channel =
                Run.of("info", file, "--format=json").json().path("channels").get(0);
        assertThat(channel.path("mean").asDouble()).isEqualTo(2);
        assertThat(channel.path("std").asDouble()).isEqualTo(1);
        assertThat(channel.path("first").toString()).isEqualTo("[1.0,null,3.0]");
    }
}
