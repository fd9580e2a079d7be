package org.specshift.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.specshift.figure.Wording;
import org.specshift.io.ImportOptions;
import org.specshift.signal.prepare.Preparation;
import org.specshift.signal.prepare.Transform;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.ImportRequest;
import org.specshift.ui.model.Preview;
import org.specshift.ui.model.Session;

/** Lets the user settle how a file is read, over a preview of the result. An empty field leaves the guess. */
final class ImportDialog {
    private static final String GUESS = "Guess";

    private final Session session;
    private final List<String> files;
    private final ComboBox<String> separator =
            Parts.choice("separator", List.of(GUESS, "comma", "semicolon", "tab", "space", "bar"), name -> name);
    private final TextField header = field("header", "Line number; 0 for none");
    private final TextField timeColumn = field("time-column", "Name, number or none");
    private final TextField rate = field("import-rate", "As the file states");
    private final TextField item = field("item", "Name");
    private final TextField encoding = field("encoding", "Such as windows-1250");
    private final ComboBox<Optional<ImportOptions.Orientation>> orientation =
            optional("orientation", ImportOptions.Orientation.values(), "Rows", "Columns");
    private final ComboBox<Optional<ImportOptions.DateOrder>> dateOrder =
            optional("date-order", ImportOptions.DateOrder.values(), "Day first", "Month first");
    private final ComboBox<Optional<ImportOptions.Decimal>> decimal =
            optional("decimal", ImportOptions.Decimal.values(), "Point: 1.5", "Comma: 1,5");
    private final ComboBox<Transform> transform =
            Parts.choice("import-transform", List.of(Transform.values()), Transform::id);
    private final Label message = Parts.wrapped(new Label());
    private final TableView<List<String>> table = Parts.table("preview", List.of());
    private final BooleanProperty unreadable = new SimpleBooleanProperty(true);
    private @Nullable String mistyped;

    private ImportDialog(Session session, ImportRequest request) {
        this.session = session;
        files = request.files();
        ImportOptions options = request.options();
        separator.setValue(separator.getItems().stream()
                .skip(1)
                .filter(name -> Objects.equals(ImportOptions.separator(name), options.separator()))
                .findFirst()
                .orElse(GUESS));
        header.setText(Objects.toString(options.header(), ""));
        timeColumn.setText(Objects.toString(options.timeColumn(), ""));
        rate.setText(Objects.toString(request.preparation().rate(), ""));
        item.setText(Objects.toString(options.item(), ""));
        encoding.setText(Objects.toString(options.encoding(), ""));
        orientation.setValue(Optional.ofNullable(options.orientation()));
        dateOrder.setValue(Optional.ofNullable(options.dateOrder()));
        decimal.setValue(Optional.ofNullable(options.decimal()));
        transform.setValue(request.preparation().transform());
        Stream.of(header, timeColumn, rate, item, encoding)
                .forEach(field -> Parts.follow(this::ask, field.textProperty()));
        Stream.of(separator, orientation, dateOrder, decimal, transform)
                .forEach(box -> Parts.follow(this::ask, box.valueProperty()));
    }

    /** Shows the dialog whenever an import begins. */
    static void follow(Stage stage, Session session, Actions actions) {
        session.importing.addListener((source, before, request) -> {
            if (before == null && request != null) {
                new ImportDialog(session, request).show(stage, actions);
            }
        });
    }

    private void show(Stage stage, Actions actions) {
        GridPane grid = new GridPane();
        grid.setHgap(10);
        grid.setVgap(6);
        grid.addRow(0, new Label("Separator"), separator, new Label("Header"), header);
        grid.addRow(1, new Label("Decimal mark"), decimal, new Label("Time column"), timeColumn);
        grid.addRow(2, new Label("Dates"), dateOrder, new Label("Rate (Hz)"), rate);
        grid.addRow(3, new Label("Channels are"), orientation, new Label("Sheet or variable"), item);
        grid.addRow(4, new Label("Transform"), transform, new Label("Encoding"), encoding);
        Stream.of(separator, header).forEach(control -> GridPane.setHgrow(control, Priority.ALWAYS));
        message.setId("import-message");
        table.setMinHeight(80);
        VBox.setVgrow(table, Priority.ALWAYS);
        ButtonType open = new ButtonType("Open with these settings", ButtonType.OK.getButtonData());
        Dialog<ButtonType> dialog = Parts.dialog(
                stage.getScene().getRoot(),
                "Import " + Wording.shortName(String.join(" + ", files)),
                Parts.form(grid, message, table),
                open,
                ButtonType.CANCEL);
        table.setPrefHeight(290);
        dialog.getDialogPane().setPrefSize(760, 640);
        dialog.getDialogPane().lookupButton(open).disableProperty().bind(unreadable);
        var following = session.preview.subscribe(this::refresh);
        dialog.setOnHidden(event -> {
            ImportRequest request = session.importing.get();
            following.unsubscribe();
            session.importing.set(null);
            if (request != null && open.equals(dialog.getResult())) {
                actions.open(request);
            }
        });
        dialog.show();
    }

    private void ask() {
        try {
            mistyped = null;
            session.importing.set(new ImportRequest(
                    files,
                    new ImportOptions(
                            separator.getValue().equals(GUESS) ? null : ImportOptions.separator(separator.getValue()),
                            typed(header).map(Integer::valueOf).orElse(null),
                            typed(timeColumn).orElse(null),
                            typed(item).orElse(null),
                            orientation.getValue().orElse(null),
                            dateOrder.getValue().orElse(null),
                            decimal.getValue().orElse(null),
                            typed(encoding).map(ImportOptions::encoding).orElse(null)),
                    Preparation.defaults()
                            .withRate(typed(rate)
                                    .map(text -> Double.valueOf(text.replace(',', '.')))
                                    .orElse(null))
                            .withTransform(transform.getValue())));
        } catch (IllegalArgumentException e) {
            mistyped = e instanceof NumberFormatException ? "The header and the rate must be numbers." : e.getMessage();
        }
        refresh(session.preview.get());
    }

    private void refresh(@Nullable Preview made) {
        Preview preview = mistyped != null
                ? Preview.failed(mistyped)
                : Objects.requireNonNullElse(made, Preview.failed("Reading…"));
        message.setText(preview.message());
        message.getStyleClass()
                .setAll(preview.isReadable() || made == null ? List.of("label") : List.of("label", "danger"));
        unreadable.set(!preview.isReadable());
        Parts.fill(table, preview.rows());
    }

    private static Optional<String> typed(TextField field) {
        return Optional.of(field.getText().strip()).filter(text -> !text.isEmpty());
    }

    private static TextField field(String id, String prompt) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText(prompt);
        return field;
    }

    private static <T extends Enum<T>> ComboBox<Optional<T>> optional(String id, T[] values, String... labels) {
        List<Optional<T>> items = Stream.concat(
                        Stream.of(Optional.<T>empty()), Arrays.stream(values).map(Optional::of))
                .toList();
        return Parts.choice(id, items, choice -> choice.isEmpty() ? GUESS : labels[items.indexOf(choice) - 1]);
    }
}
