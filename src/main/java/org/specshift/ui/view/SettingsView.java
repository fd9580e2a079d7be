package org.specshift.ui.view;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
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
    private boolean syncing;

    SettingsView(Session session) {
        this.session = session;
        block.setId("block");
        threshold.setId("threshold");
        band.setId("band");
        block.setBlockIncrement(0.1);
        threshold.setBlockIncrement(0.05);
        band.setBlockIncrement(0.01);
        edit(settings -> settings.withMethod(method.getValue()), method.valueProperty());
        edit(settings -> settings.withScope(scope.getValue()), scope.valueProperty());
        edit(settings -> settings.withComponent(component.getValue()), component.valueProperty());
        edit(settings -> settings.withSpan(span.getValue()), span.valueProperty());
        edit(
                settings -> settings.withBlock((int) rounded(Math.rint(Math.exp(block.getValue())), 2)),
                block.valueProperty());
        edit(settings -> settings.withThreshold(rounded(Math.exp(threshold.getValue()), 2)), threshold.valueProperty());
        edit(
                settings -> settings.withBand(draggedBand(settings.band())),
                band.lowValueProperty(),
                band.highValueProperty());
        Parts.follow(this::fitRecording, session.document);
        Parts.follow(this::sync, session.settings, session.document, session.compared);
    }

    Node node() {
        GridPane grid = new GridPane();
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
                new VBox(3, Parts.label("Threshold", "text-bold"), thresholdText, threshold),
                new VBox(3, Parts.label("Band", "text-bold"), bandText),
                band,
                presets,
                reset);
        box.getStyleClass().add("section");
        return box;
    }

    private void edit(UnaryOperator<Settings> change, ObservableValue<?>... controls) {
        Parts.follow(
                () -> {
                    if (!syncing) {
                        session.change(change);
                    }
                },
                controls);
    }

    private FrequencyScale scale() {
        return new FrequencyScale(session.recording().map(Recording::time).orElseGet(TimeAxis.Unrated::new));
    }

    private @Nullable Band draggedBand(@Nullable Band unchanged) {
        if (band.getLowValue() <= 0 && band.getHighValue() >= 0.5) {
            return null;
        }
        double one = rounded(scale().fromCycles(band.getLowValue()), 2);
        double other = rounded(scale().fromCycles(band.getHighValue()), 2);
        return one == other ? unchanged : Band.of(Math.min(one, other), Math.max(one, other));
    }

    private static double rounded(double value, int digits) {
        return Double.isFinite(value) ? Double.parseDouble(CsvText.number(value, digits)) : value;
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

    /** Shows the settings, without moving a thumb that is being dragged. */
    private void sync() {
        Recording recording = session.recording().orElse(null);
        if (recording == null) {
            return;
        }
        Settings settings = session.settings.get();
        syncing = true;
        method.setValue(settings.method());
        scope.setValue(settings.scope());
        scope.setDisable(settings.method() != Method.SPEC_PC_CP);
        boolean inBlocks = Stream.concat(Stream.of(settings), session.compared.get().stream())
                .anyMatch(used -> used.method().hasComponents());
        Stream.of(component, span, block, threshold, band, presets).forEach(control -> control.setDisable(!inBlocks));
        span.setValue(settings.span());
        int most = Math.max(settings.component(), PcaDetector.mostComponents(recording, settings));
        if (component.getItems().size() != most) {
            component.getItems().setAll(IntStream.rangeClosed(1, most).boxed().toList());
        }
        component.setValue(settings.component());
        int length = PcaDetector.block(settings);
        double level = PcaDetector.threshold(recording, settings);
        blockText.setText(Wording.length(recording.time(), length));
        thresholdText.setText(CsvText.number(level, 3) + (settings.threshold() == null ? " (default)" : ""));
        bandText.setText(Wording.band(recording.time(), settings.band()));
        block.setMax(Math.log(
                Math.max(Settings.MIN_BLOCK + 1, Math.min(LONGEST_BLOCK, (double) recording.samples() / 3.2))));
        if (!block.isValueChanging()) {
            block.setValue(Math.log(length));
        }
        if (!threshold.isValueChanging()) {
            threshold.setValue(Math.log(level));
        }
        if (!band.isLowValueChanging() && !band.isHighValueChanging()) {
            Band chosen = settings.band();
            band.setLowValue(0);
            band.setHighValue(chosen == null ? 0.5 : scale().highCycles(chosen));
            band.setLowValue(chosen == null ? 0 : scale().lowCycles(chosen));
        }
        syncing = false;
    }
}
