package org.specshift.ui.view;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls that the views share. */
final class Parts {
    private Parts() {}

    static Button button(String id, String text, Feather icon, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        button.setId(id);
        button.setOnAction(event -> action.run());
        return button;
    }

    static Label label(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        return label;
    }

    /** A dialog's content. The theme leaves it no margin of its own. */
    static Node form(Node... rows) {
        VBox box = new VBox(8, rows);
        box.setStyle("-fx-padding: 16 16 4 16");
        box.setMinHeight(Region.USE_PREF_SIZE);
        return box;
    }

    /** Shows a node, or hides it and frees its room. */
    static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    static Label wrapped(Label label) {
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    static <T extends Node> T explained(T control, String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(340);
        Tooltip.install(control, tip);
        control.setAccessibleHelp(text);
        return control;
    }

    static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    static Dialog<ButtonType> dialog(Node owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner.getScene().getWindow());
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        return dialog;
    }

    /** A table of text whose first row is the headings. */
    static TableView<List<String>> table(String id, List<List<String>> rows) {
        TableView<List<String>> table = new TableView<>();
        table.setId(id);
        table.getStyleClass().add("dense");
        table.setPlaceholder(new Label());
        fill(table, rows);
        return table;
    }

    static void fill(TableView<List<String>> table, List<List<String>> rows) {
        table.getColumns().clear();
        table.getItems().setAll(rows.stream().skip(1).toList());
        for (int i = 0; !rows.isEmpty() && i < rows.get(0).size(); i++) {
            int index = i;
            TableColumn<List<String>, String> column =
                    new TableColumn<>(rows.get(0).get(i));
            column.setSortable(false);
            column.setPrefWidth(Math.max(
                    96,
                    Math.min(
                            320,
                            28
                                    + 7.5
                                            * rows.stream()
                                                    .limit(200)
                                                    .mapToInt(row ->
                                                            row.get(index).length())
                                                    .max()
                                                    .orElse(0))));
            column.setCellValueFactory(
                    cell -> new ReadOnlyStringWrapper(cell.getValue().get(index)));
            table.getColumns().add(column);
        }
    }

    static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    static <T> ComboBox<T> choice(String id, List<T> items, Function<T, String> text) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(items));
        box.setId(id);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : text.apply(item);
            }

            @Override
            public T fromString(String typed) {
                return box.getValue();
            }
        });
        return box;
    }

    /** Runs an action whenever any of the values changes. */
    static void follow(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((source, before, now) -> action.run());
        }
    }
}
