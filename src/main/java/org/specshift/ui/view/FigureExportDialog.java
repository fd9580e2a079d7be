package org.specshift.ui.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.specshift.export.PageSize;
import org.specshift.figure.Part;
import org.specshift.ui.model.Exports;

/** Chooses a figure's panels, size and format, over a preview. */
final class FigureExportDialog {
    private final Exports exports;
    private final Map<Part, CheckBox> parts = new LinkedHashMap<>();
    private final TextField width = field("figure-width", PageSize.USUAL.width());
    private final TextField height = field("figure-height", PageSize.USUAL.height());
    private final TextField dpi = field("figure-dpi", PageSize.USUAL.dpi());
    private final ComboBox<String> format =
            Parts.choice("figure-format", List.of("png", "svg", "pdf"), name -> name.toUpperCase(Locale.ROOT));
    private final ImageView preview = new ImageView();
    private final Label note = Parts.label("", "text-muted");
    private final BooleanProperty invalid = new SimpleBooleanProperty();

    FigureExportDialog(Exports exports, List<Part> offered) {
        this.exports = exports;
        for (Part part : offered) {
            CheckBox box = new CheckBox(part.title());
            box.setMnemonicParsing(false);
            box.setSelected(true);
            parts.put(part, box);
            Parts.follow(this::refresh, box.selectedProperty());
        }
        format.setValue("png");
        preview.setId("figure-preview");
        preview.setPreserveRatio(true);
        preview.setFitWidth(720);
        preview.setFitHeight(440);
        Parts.follow(this::refresh, width.textProperty(), height.textProperty(), dpi.textProperty());
    }

    void show(Node owner) {
        HBox sizes = new HBox(8, format, new Label("Width"), width, new Label("Height"), height, new Label("DPI"), dpi);
        sizes.setAlignment(Pos.CENTER_LEFT);
        FlowPane panels = new FlowPane(14, 6, parts.values().toArray(Node[]::new));
        panels.setPrefWrapLength(720);
        StackPane frame = new StackPane(preview);
        frame.setMinSize(720, 440);
        ButtonType save = new ButtonType("Save figure…", ButtonType.OK.getButtonData());
        ButtonType copy = new ButtonType("Copy figure");
        Dialog<ButtonType> dialog = Parts.dialog(
                owner, "Export the figure", Parts.form(panels, sizes, note, frame), save, copy, ButtonType.CANCEL);
        Stream.of(save, copy)
                .forEach(button -> dialog.getDialogPane()
                        .lookupButton(button)
                        .disableProperty()
                        .bind(invalid));
        dialog.setOnHidden(event -> {
            if (save.equals(dialog.getResult())) {
                exports.figure(format.getValue(), chosen(), size());
            } else if (copy.equals(dialog.getResult())) {
                exports.copyFigure(chosen(), size());
            }
        });
        refresh();
        dialog.show();
    }

    private Set<Part> chosen() {
        return parts.entrySet().stream()
                .filter(part -> part.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private PageSize size() {
        return new PageSize(
                Integer.parseInt(width.getText().strip()),
                Integer.parseInt(height.getText().strip()),
                Integer.parseInt(dpi.getText().strip()));
    }

    private void refresh() {
        try {
            PageSize size = size();
            note.setText(String.format(
                    Locale.ROOT,
                    "Sizes are in points: %.0f × %.0f mm on paper, and %d × %d pixels as PNG.",
                    size.width() * 25.4 / 72,
                    size.height() * 25.4 / 72,
                    size.pixels(size.width()),
                    size.pixels(size.height())));
            invalid.set(chosen().isEmpty());
            exports.preview(chosen(), size, image -> preview.setImage(SwingFXUtils.toFXImage(image, null)));
        } catch (IllegalArgumentException e) {
            note.setText(e instanceof NumberFormatException ? "Give whole numbers." : e.getMessage());
            invalid.set(true);
        }
    }

    private static TextField field(String id, int value) {
        TextField field = new TextField(String.valueOf(value));
        field.setId(id);
        field.setPrefColumnCount(5);
        return field;
    }
}
