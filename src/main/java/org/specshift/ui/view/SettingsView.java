package org.specshift.ui.view;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.RangeSlider;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.specshift.detect.Band;
import org.specshift.detect.Detection;
import org.specshift.detect.FrequencyScale;
import org.specshift.detect.Method;
import org.specshift.detect.Scope;
import org.specshift.detect.Settings;
import org.specshift.detect.pca.PcaDetector;
import org.specshift.figure.Wording;
import org.specshift.io.CsvText;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.ui.model.Session;

/** The controls for the settings. Block length and threshold move on a logarithmic scale. */
final class SettingsView {
    private static final int LONGEST_BLOCK = 8192;

    private final Session session;
    private final ComboBox<Method> method = Parts.choice("method", List.of(Method.values()), Method::title);
    private final ComboBox<Scope> scope =
            Parts.choice("scope", List.of(Scope.values()), item -> item == Scope.BLOCK ? "Each block" : "Whole");
    private final ComboBox<Integer> component = Parts.choice("component", List.of(), String::valueOf);
    private final ComboBox<Integer> span =
            Parts.choice("span", List.of(1, 3, 5, 7, 9, 11, 15, 21), bins -> bins + " bins");
    private final Slider block = new Slider(Math.log(Settings.MIN_BLOCK), Math.log(LONGEST_BLOCK), 0);
    private final Slider threshold = new Slider(Math.log(0.5), Math.log(100), 0);
    private final RangeSlider band = new RangeSlider(0, 0.5, 0, 0.5);
    private final FlowPane presets = new FlowPane(4, 4);
    private final Label blockText = Parts.label("", "text-muted");
    private final Label thresholdText = Parts.label("", "text-muted");
    private final Label bandText = Parts.label("", "text-muted");
    private final GridPane grid = new GridPane();
    private final Node paperThreshold = new VBox(3, Parts.label("Threshold", "text-bold"), thresholdText, threshold);
    private final Node autoThreshold;
    private final Edits edits;

    SettingsView(Session session) {
        this.session = session;
        edits = new Edits(session);
        autoThreshold = new LevelView(session).node();
        Parts.explained(method, "Automatic needs no tuning. The others are the paper's method and its rivals.");
        Parts.explained(scope, "Whether the spectral components are estimated afresh in each block, or once.");
        Parts.explained(component, "Which principal component is searched; 1 holds the most variance.");
        Parts.explained(span, "How many neighbouring frequencies are averaged. More is steadier, but blurs rhythms.");
        Parts.explained(block, "Longer blocks resolve frequency better; shorter ones part close changes.");
        Parts.explained(threshold, "How high a CUSUM must be to count. Higher gives fewer points.");
        Parts.explained(band, "Only changes at these frequencies, or periods, are sought.");
        block.setId("block");
        threshold.setId("threshold");
        band.setId("band");
        block.setBlockIncrement(0.1);
        threshold.setBlockIncrement(0.05);
        band.setBlockIncrement(0.01);
        edits.on(settings -> settings.withMethod(method.getValue()), method.valueProperty());
        edits.on(settings -> settings.withScope(scope.getValue()), scope.valueProperty());
        edits.on(settings -> settings.withComponent(component.getValue()), component.valueProperty());
        edits.on(settings -> settings.withSpan(span.getValue()), span.valueProperty());
        edits.on(
                settings -> settings.withBlock((int) Edits.rounded(Math.rint(Math.exp(block.getValue())), 2)),
                block.valueProperty());
        edits.on(
                settings -> settings.withThreshold(Edits.rounded(Math.exp(threshold.getValue()), 2)),
                threshold.valueProperty());
        edits.on(
                settings -> settings.withBand(draggedBand(settings.band())),
                band.lowValueProperty(),
                band.highValueProperty());
        Parts.follow(this::fitRecording, session.document);
        Parts.follow(
                () -> edits.sync(this::sync), session.detection, session.settings, session.document, session.compared);
    }

    Node node() {
        grid.setHgap(8);
        grid.setVgap(6);
        grid.addRow(0, new Label("Component"), component);
        grid.addRow(1, new Label("Scope"), scope);
        grid.addRow(2, new Label("Smoothing"), span);
        grid.getColumnConstraints().add(new ColumnConstraints(84));
        GridPane.setHgrow(scope, Priority.ALWAYS);
        Button reset = Parts.button(
                "reset",
                "Reset to defaults",
                Feather.ROTATE_CCW,
                () -> session.change(settings -> Settings.of(settings.method())));
        reset.getStyleClass().add("small");
        VBox box = new VBox(
                8,
                Parts.label("Method", "text-bold"),
                method,
                grid,
                new VBox(3, Parts.label("Block length", "text-bold"), blockText, block),
                paperThreshold,
                autoThreshold,
                new VBox(3, Parts.label("Band", "text-bold"), bandText),
                band,
                presets,
                reset);
        box.getStyleClass().add("section");
        return box;
    }

    private FrequencyScale scale() {
        return new FrequencyScale(session.recording().map(Recording::time).orElseGet(TimeAxis.Unrated::new));
    }

    private @Nullable Band draggedBand(@Nullable Band unchanged) {
        if (band.getLowValue() <= 0 && band.getHighValue() >= 0.5) {
            return null;
        }
        double one = Edits.rounded(scale().fromCycles(band.getLowValue()), 2);
        double other = Edits.rounded(scale().fromCycles(band.getHighValue()), 2);
        return one == other ? unchanged : Band.of(Math.min(one, other), Math.max(one, other));
    }

    private void fitRecording() {
        presets.getChildren().setAll(preset("all", null));
        scale().presets().forEach(named -> presets.getChildren().add(preset(named.toString(), named)));
    }

    private Button preset(String name, @Nullable Band chosen) {
        Button button = new Button(name);
        button.getStyleClass().add("small");
        button.setOnAction(event -> session.change(settings -> settings.withBand(chosen)));
        return button;
    }

    /** Null while auto has yet to pick one. */
    private @Nullable Integer shownBlock(Settings settings) {
        if (settings.method() != Method.AUTO || settings.block() != null) {
            return PcaDetector.block(settings);
        }
        Detection detection = session.detection.get();
        return detection == null ? null : detection.settings().block();
    }

    /** Shows the settings, without moving a thumb that is being dragged. */
    private void sync() {
        Recording recording = session.recording().orElse(null);
        if (recording == null) {
            return;
        }
        Settings settings = session.settings.get();
        method.setValue(settings.method());
        scope.setValue(settings.scope());
        scope.setDisable(settings.method() != Method.SPEC_PC_CP);
        List<Method> used = Stream.concat(Stream.of(settings), session.compared.get().stream())
                .map(Settings::method)
                .toList();
        Stream.of(block, band, presets)
                .forEach(control -> control.setDisable(used.stream().noneMatch(Method::hasBlocks)));
        Stream.of(grid, paperThreshold)
                .forEach(part -> Parts.show(part, used.stream().anyMatch(Method::hasComponents)));
        Parts.show(autoThreshold, used.contains(Method.AUTO));
        span.setValue(settings.span());
        int most = Math.max(settings.component(), PcaDetector.mostComponents(recording, settings));
        if (component.getItems().size() != most) {
            component.getItems().setAll(IntStream.rangeClosed(1, most).boxed().toList());
        }
        component.setValue(settings.component());
        Integer length = shownBlock(settings);
        double level = PcaDetector.threshold(recording, settings);
        blockText.setText(
                length == null
                        ? "Picked when you detect"
                        : Wording.length(recording.time(), length)
                                + (settings.method() == Method.AUTO && settings.block() == null ? ", picked" : ""));
        thresholdText.setText(CsvText.number(level, 3) + (settings.threshold() == null ? " (default)" : ""));
        bandText.setText(Wording.band(recording.time(), settings.band()));
        block.setMax(Math.log(Math.max(
                Settings.MIN_BLOCK + 1,
                Math.min(LONGEST_BLOCK, (double) recording.samples() / (used.contains(Method.AUTO) ? 8.5 : 3.2)))));
        if (length != null) {
            Edits.place(block, Math.log(length));
        }
        Edits.place(threshold, Math.log(level));
        if (!band.isLowValueChanging() && !band.isHighValueChanging()) {
            Band chosen = settings.band();
            band.setLowValue(0);
            band.setHighValue(chosen == null ? 0.5 : scale().highCycles(chosen));
            band.setLowValue(chosen == null ? 0 : scale().lowCycles(chosen));
        }
    }
}
