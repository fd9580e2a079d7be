package org.specshift.ui.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.prepare.Conditioning;
import org.specshift.signal.prepare.Reference;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Session;

/** The range, filters and reference. A field takes effect on Enter, or when it is left. */
final class ConditioningView {
    private final Session session;
    private final Actions actions;
    private final TextField from =
            field("from", "start", "Where the analysis starts: seconds, or a date such as 2008-09.");
    private final TextField to = field("to", "end", "Where it ends: seconds, or the last date.");
    private final TextField highPass =
            field("high-pass", "off", "Removes slower drift, without shifting anything in time.");
    private final TextField lowPass =
            field("low-pass", "off", "Removes faster activity, without shifting anything in time.");
    private final TextField notch = field("notch", "off", "Removes a line 2 Hz wide, such as mains hum at 50 or 60.");
    private final ComboBox<Reference> reference = Parts.explained(
            Parts.choice(
                    "reference",
                    List.of(Reference.values()),
                    choice -> choice.name().toLowerCase(Locale.ROOT)),
            "Measure each channel as stored, against the average, or against its neighbour (longitudinal bipolar).");
    private final CheckBox standardise = Parts.explained(
            new CheckBox("Standardise"),
            "Gives each channel the same variance. It matters to the paper's methods, not to auto.");
    private boolean syncing;

    ConditioningView(Session session, Actions actions) {
        this.session = session;
        this.actions = actions;
        for (TextField field : List.of(from, to, highPass, lowPass, notch)) {
            field.setOnAction(event -> apply());
            Parts.follow(this::apply, field.focusedProperty());
        }
        Parts.follow(this::apply, reference.valueProperty(), standardise.selectedProperty());
        Parts.follow(this::sync, session.document);
    }

    Node node() {
        GridPane grid = new GridPane();
        grid.setHgap(8);
        grid.setVgap(4);
        Map<String, Node> rows = new LinkedHashMap<>();
        rows.put("From", from);
        rows.put("To", to);
        rows.put("High-pass Hz", highPass);
        rows.put("Low-pass Hz", lowPass);
        rows.put("Notch Hz", notch);
        rows.put("Reference", reference);
        rows.forEach((name, control) -> {
            Label label = new Label(name);
            label.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setHgrow(control, Priority.ALWAYS);
            grid.addRow(grid.getRowCount(), label, control);
        });
        grid.add(standardise, 0, grid.getRowCount(), 2, 1);
        TitledPane pane = new TitledPane("Range and filters", grid);
        pane.setId("conditioning");
        pane.getStyleClass().add("dense");
        pane.setAnimated(false);
        pane.setExpanded(false);
        VBox box = new VBox(pane);
        box.getStyleClass().add("section");
        return box;
    }

    private void sync() {
        Session.Document open = session.document.get();
        if (open != null) {
            Conditioning steps = open.preparation().conditioning();
            syncing = true;
            from.setText(Objects.toString(steps.from(), ""));
            to.setText(Objects.toString(steps.to(), ""));
            highPass.setText(Objects.toString(steps.highPass(), ""));
            lowPass.setText(Objects.toString(steps.lowPass(), ""));
            notch.setText(Objects.toString(steps.notch(), ""));
            reference.setValue(steps.reference());
            standardise.setSelected(steps.standardise());
            Stream.of(highPass, lowPass, notch)
                    .forEach(field -> field.setDisable(!(open.recording().time() instanceof TimeAxis.Rated)));
            syncing = false;
        }
    }

    private void apply() {
        Session.Document open = session.document.get();
        if (open == null || syncing) {
            return;
        }
        try {
            Conditioning steps = new Conditioning(
                    typed(from).orElse(null),
                    typed(to).orElse(null),
                    hertz(highPass),
                    hertz(lowPass),
                    hertz(notch),
                    reference.getValue(),
                    standardise.isSelected());
            if (!steps.equals(open.preparation().conditioning())) {
                actions.prepare(open.preparation().withConditioning(steps));
            }
        } catch (IllegalArgumentException e) {
            session.status.set(
                    e instanceof NumberFormatException
                            ? "A filter's frequency must be a number of Hz."
                            : e.getMessage());
        }
    }

    private static Optional<String> typed(TextField field) {
        return Optional.of(field.getText().strip().replace(',', '.')).filter(text -> !text.isEmpty());
    }

    private static @Nullable Double hertz(TextField field) {
        return typed(field).map(Double::valueOf).orElse(null);
    }

    private static TextField field(String id, String prompt, String tip) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText(prompt);
        field.setPrefColumnCount(4);
        field.getStyleClass().add("small");
        return Parts.explained(field, tip);
    }
}
