package org.specshift.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.jfree.chart.fx.ChartCanvas;
import org.junit.jupiter.api.Test;
import org.specshift.analysis.Analysis;
import org.specshift.detect.Band;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Method;
import org.specshift.figure.Wording;
import org.specshift.io.ImportOptions;
import org.specshift.recording.Annotation;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.ComponentSeries;
import org.specshift.simulate.Scenario;
import org.specshift.ui.model.Session;
import org.testfx.framework.junit5.Start;

class WindowTest extends WindowFixture {
    @Start
    void start(Stage stage) {
        show(stage);
    }

    private void detectSample() throws Exception {
        robot.clickOn("#sample-eeg");
        await(() -> session.chart.get() != null);
        robot.interact(() -> robot.lookup("#method").<Method>queryComboBox().setValue(Method.SPEC_PC_CP));
        robot.clickOn("#detect");
        await(() -> session.series.get() != null);
    }

    @Test
    void autoSaysWhatChangedAndFollowsItsControls() throws Exception {
        List<Double> fractions = new ArrayList<>();
        robot.clickOn("#sample-eeg");
        await(() -> session.chart.get() != null);
        robot.interact(() ->
                session.activity.addListener((source, before, now) -> fractions.add(now == null ? 0 : now.fraction())));
        robot.clickOn("#detect");
        await(() -> session.detection.get() != null);
        Detection usual = session.detection.get();
        assertThat(fractions).anyMatch(fraction -> fraction > 0);
        assertThat(usual.settings().method()).isEqualTo(Method.AUTO);
        assertThat(session.selected.get().rank()).isEqualTo(1);
        assertThat(robot.lookup("#change .label").<Label>queryAll())
                .extracting(Label::getText)
                .contains(
                        "95% interval",
                        String.join(
                                ", ", session.selected.get().detail().change().channels()));
        assertThat(robot.lookup("#spectra")
                        .<ChartCanvas>query()
                        .getChart()
                        .getXYPlot()
                        .getSeriesCount())
                .isEqualTo(2);

        drag("#alpha", ".thumb", -170);
        await(() -> session.detection.get().settings().alpha() < 1e-20);
        assertThat(session.detection.get().points().size())
                .isLessThan(usual.points().size());
        robot.interact(() -> robot.lookup("#strongest").<Integer>queryComboBox().setValue(1));
        await(() -> session.detection.get().points().size() == 1);
        drag("#shortest", ".thumb", 80);
        await(() -> session.detection.get().settings().minSegment() != null);
        robot.clickOn("#reset");
        await(() -> session.detection.get().settings().equals(usual.settings()));
        assertThat(session.detection.get().points()).isEqualTo(usual.points());
    }

    @Test
    void saysPlainlyThatNothingChanged() throws Exception {
        robot.clickOn("#simulate")
                .interact(() ->
                        robot.lookup("#scenario").<Scenario>queryComboBox().setValue(Scenario.parse("null-white")))
                .clickOn("OK");
        await(() -> session.chart.get() != null);
        robot.clickOn("#detect");
        await(() -> session.detection.get() != null);
        assertThat(robot.lookup("No change found").queryLabeled().isVisible()).isTrue();
    }

    private void drag(String control, String thumb, double by) {
        robot.drag(robot.lookup(control).query().lookup(thumb))
                .moveBy(by / 2, 0)
                .dropBy(by / 2, 0);
    }

    @Test
    void detectsAndJumpsToAClickedPoint() throws Exception {
        detectSample();
        ChangePoint first = session.detection.get().points().get(0);
        robot.clickOn(Wording.time(session.recording().orElseThrow(), first.sample()));
        assertThat(session.selected.get()).isEqualTo(first);
        assertThat(session.viewport.get().from()).isEqualTo(first.sample() - 1000.0);
    }

    @Test
    void slidersUpdateTheResultLive() throws Exception {
        detectSample();
        Detection before = session.detection.get();
        drag("#threshold", ".thumb", 70);
        await(() -> session.detection.get().statistic().threshold()
                > 2 * before.statistic().threshold());
        assertThat(session.detection.get().points().size())
                .isLessThan(before.points().size());
        drag("#block", ".thumb", 30);
        drag("#band", ".high-thumb", -90);
        await(() -> session.detection.get().settings().equals(session.settings.get()));
        assertThat(session.detection.get().components().block()).isGreaterThan(100);
        assertThat(session.detection.get().settings().band().high()).isLessThan(50);
        robot.clickOn("theta");
        await(() ->
                Band.parse("theta").equals(session.detection.get().settings().band()));
    }

    @Test
    void exportsTheFigureAndThePoints() throws Exception {
        detectSample();
        Path figure = folder.resolve("simulated-seizure-changes.png");
        Path points = folder.resolve("simulated-seizure-changes.csv");
        robot.clickOn("#export").clickOn("Figure…").clickOn("Save figure…");
        await(() -> Files.exists(figure));
        robot.clickOn("#export").clickOn("Change points as CSV…");
        await(() -> Files.exists(points));
        assertThat(ImageIO.read(figure.toFile()).getWidth()).isEqualTo(2400);
        assertThat(Files.readAllLines(points))
                .hasSize(session.detection.get().points().size() + 1);
    }

    @Test
    void aBadFileLeavesWhatWasOpen() throws Exception {
        detectSample();
        Detection before = session.detection.get();
        for (String text : List.of("", "\1\2\3", "a,b\n" + "1,2\n3,1\n".repeat(5))) {
            errors.clear();
            toOpen = List.of(Files.writeString(folder.resolve("bad.csv"), text));
            robot.clickOn("#open");
            await(() -> !errors.isEmpty());
            assertThat(errors).singleElement().asString().contains("bad.csv");
            assertThat(session.detection.get()).isSameAs(before);
        }
    }

    @Test
    void anUnsureGuessOpensTheImportDialog() throws Exception {
        String rows = IntStream.range(0, 144)
                .mapToObj(i -> (1 + i % 12) + "/" + (1 + i / 12) + "/2020," + (100 + i % 7) + "\n")
                .collect(Collectors.joining());
        toOpen = List.of(Files.writeString(folder.resolve("a.csv"), "Date,A\n" + rows));
        robot.clickOn("#open");
        await(() -> session.preview.get() != null);
        assertThat(robot.lookup("#import-message").queryLabeled().getText()).contains("day or month first");
        assertThat(robot.lookup("Open with these settings").query().isDisabled())
                .isTrue();
        robot.interact(
                () -> robot.lookup("#date-order").queryComboBox().setValue(Optional.of(ImportOptions.DateOrder.DMY)));
        await(() -> session.preview.get() != null);
        assertThat(robot.lookup("#preview")
                        .<List<String>>queryTableView()
                        .getItems()
                        .get(0))
                .startsWith("2020-01-02");
        robot.clickOn("Open with these settings");
        await(() -> session.document.get() != null);
        assertThat(session.recording().orElseThrow().samples()).isEqualTo(143);

        robot.clickOn("#file").clickOn("Import with options…");
        await(() -> session.preview.get() != null);
        assertThat(session.importing.get().options().dateOrder()).isEqualTo(ImportOptions.DateOrder.DMY);
        robot.clickOn("#header").write("x");
        assertThat(robot.lookup("#import-message").queryLabeled().getText()).contains("must be numbers");
        assertThat(errors).isEmpty();
    }

    @Test
    void asksForAMissingRateAndRemembersTheFile() throws Exception {
        toOpen = List.of(Files.writeString(folder.resolve("a.csv"), "a,b\n" + "1,2\n3,1\n".repeat(200)));
        robot.clickOn("#open");
        await(() -> session.document.get() != null);
        assertThat(session.recording().orElseThrow().time()).isEqualTo(new TimeAxis.Rated(250));
        assertThat(Files.readAllLines(folder.resolve("recent.txt")))
                .containsExactly("specshift-recent 1", toOpen.get(0).toString());
    }

    @Test
    void simulatesComparesAndExportsTheLanes() throws Exception {
        robot.clickOn("#simulate")
                .interact(() ->
                        robot.lookup("#scenario").<Scenario>queryComboBox().setValue(Scenario.parse("var-flip")))
                .clickOn("OK");
        await(() -> session.chart.get() != null);
        assertThat(session.recording().orElseThrow().annotations())
                .extracting(Annotation::onset)
                .containsExactly(5.0);
        robot.clickOn("#compare")
                .clickOn("Spec PC-CP, component 2")
                .clickOn("Structural break")
                .type(KeyCode.ESCAPE);
        await(() -> session.lanes.get().size() == 2);
        Path points = folder.resolve("Simulated var-flip, seed 1-changes.csv");
        robot.clickOn("#export").clickOn("Change points as CSV…");
        await(() -> Files.exists(points));
        assertThat(Files.readString(points)).contains(",spec-pc-cp,500,", ",structural-break,500,");
    }

    @Test
    void cancelStopsARunAndShowsNoResult() throws Exception {
        robot.clickOn("#sample-eeg");
        await(() -> session.chart.get() != null);
        Session.Document open = session.document.get();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        Recording stalled = new ComponentSeries(
                open.recording(), open.recording().channels().size(), (start, length) -> {
                    released.join();
                    return open.recording().read(start, length);
                });
        robot.interact(() -> session.document.set(new Session.Document(
                open.files(), open.options(), open.source(), open.preparation(), new Analysis(stalled))));
        robot.clickOn("#detect").clickOn("#cancel");
        assertThat(session.activity.get()).isNull();
        released.complete(true);
        await(() -> session.status.get().equals("Cancelled."));
        assertThat(session.detection.get()).isNull();
    }
}
