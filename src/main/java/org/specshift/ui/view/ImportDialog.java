package org.specshift.ui.view;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Recipe;
import org.specshift.io.ImportOptions;
import org.specshift.io.Roles;
import org.specshift.recording.Role;
import org.specshift.setting.Parameter;
import org.specshift.setting.Values;
import org.specshift.signal.prepare.Preparation;
import org.specshift.text.Messages;
import org.specshift.text.Names;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Preview;
import org.specshift.ui.model.Session;

/** Lets the user settle how a file is read, over a preview of the result. An empty field leaves the guess. */
final class ImportDialog {
    private static final List<Parameter<?>> RENAMING = List.of(
            ImportOptions.SEPARATOR,
            ImportOptions.HEADER,
            ImportOptions.ITEM,
            ImportOptions.ORIENTATION,
            ImportOptions.ENCODING);

    /** Enough for the summary and notes of a usual table. More are scrolled to. */
    private static final int MESSAGE_LINES = 8;

    private final Session session;
    private final Actions actions;
    private final List<String> files;
    private final ParameterForm form;
    private final Label message = Parts.wrapped(new Label());
    private final TableView<List<String>> table = Parts.table("preview", List.of());
    private final BooleanProperty unreadable = new SimpleBooleanProperty(true);
    private final Map<Parameter<?>, String> mistyped = new LinkedHashMap<>();
    private final RolesView roles = new RolesView(this::giveRole);
    private List<String> channels;
    private Values values;

    private ImportDialog(Session session, Actions actions, Recipe recipe) {
        this.session = session;
        this.actions = actions;
        files = recipe.files();
        channels = recipe.preparation().channels();
        values = recipe.preparation()
                .values()
                .taking(ImportOptions.PARAMETERS, recipe.options().values());
        form = new ParameterForm(
                Stream.concat(
                                ImportOptions.PARAMETERS.stream()
                                        .filter(parameter -> !parameter.equals(ImportOptions.ROLES)),
                                Stream.of(Preparation.RATE, Preparation.DOMAIN, Preparation.TRANSFORM))
                        .toList(),
                2,
                ParameterForm.Typing.AT_ONCE,
                this::ask);
        form.show(values);
    }

    /** Shows the dialog whenever an import begins. */
    static void follow(Stage stage, Session session, Actions actions) {
        session.importing.request.addListener((source, before, request) -> {
            if (before == null && request != null) {
                new ImportDialog(session, actions, request).show(stage);
            }
        });
    }

    private void show(Stage stage) {
        message.setId("import-message");
        table.setMinHeight(80);
        roles.node().setMinWidth(340);
        roles.node().setPrefHeight(240);
        VBox.setVgrow(roles.node(), Priority.ALWAYS);
        VBox.setVgrow(table, Priority.ALWAYS);
        VBox rows = new VBox(4, Parts.label("First rows, as analysed", "text-bold"), table);
        HBox columns =
                new HBox(8, new VBox(4, Parts.label(ImportOptions.ROLES.label(), "text-bold"), roles.node()), rows);
        HBox.setHgrow(rows, Priority.ALWAYS);
        VBox.setVgrow(columns, Priority.ALWAYS);

        ButtonType open = new ButtonType("Open with these settings", ButtonType.OK.getButtonData());
        Dialog<ButtonType> dialog = Parts.dialog(
                stage.getScene().getRoot(),
                "Import " + Names.withoutFolders(String.join(" + ", files)),
                Parts.form(form.node(), messageBox(), columns),
                open,
                ButtonType.CANCEL);
        table.setPrefHeight(240);
        dialog.getDialogPane().setPrefSize(900, 720);
        dialog.getDialogPane().lookupButton(open).disableProperty().bind(unreadable);
        var following = session.importing.preview.subscribe(this::refresh);
        dialog.setOnHidden(event -> {
            Recipe request = session.importing.request.get();
            following.unsubscribe();
            actions.previewImport(null);
            if (request != null && open.equals(dialog.getResult())) {
                actions.open(request);
            }
        });
        dialog.show();
    }

    /** It is a whole number of lines high, so that its edge cuts none. */
    private ScrollPane messageBox() {
        ScrollPane box = new ScrollPane(message);
        box.setFitToWidth(true);
        box.setStyle("-fx-border-color: -color-border-default; -fx-padding: 4 0 4 8");
        box.setMinHeight(Region.USE_PREF_SIZE);
        box.prefViewportHeightProperty().bind(message.fontProperty().map(font -> {
            Text lines = new Text(String.join("\n", Collections.nCopies(MESSAGE_LINES, "X")));
            lines.setFont(font);
            return lines.getLayoutBounds().getHeight();
        }));
        return box;
    }

    /** Where channels were chosen by hand, that choice follows the role. A column left to the guess is taken back in. */
    private void giveRole(String name, @Nullable Role role) {
        Roles earlier = new ImportOptions(values).roles();
        boolean analysed = role == null ? earlier.of(name) != Role.TIME : role.isAnalysed();
        if (!channels.isEmpty() && analysed != channels.stream().anyMatch(name::equalsIgnoreCase)) {
            channels = analysed
                    ? Stream.concat(channels.stream(), Stream.of(name)).toList()
                    : channels.stream()
                            .filter(other -> !other.equalsIgnoreCase(name))
                            .toList();
        }
        Roles given = earlier.with(name, role);
        ask(ImportOptions.ROLES, before -> before.with(ImportOptions.ROLES, given.equals(Roles.NONE) ? null : given));
    }

    private void ask(Parameter<?> parameter, UnaryOperator<Values> edit) {
        try {
            Values before = values;
            values = edit.apply(values);
            // Under another sheet or header, the chosen names may no longer exist.
            if (RENAMING.contains(parameter) && !values.equals(before)) {
                channels = List.of();
            }
            mistyped.remove(parameter);
            actions.previewImport(Recipe.of(files)
                    .with(new ImportOptions(Values.NONE.taking(ImportOptions.PARAMETERS, values)))
                    .with(new Preparation(Values.NONE.taking(Preparation.PARAMETERS, values), channels)));
        } catch (IllegalArgumentException e) {
            mistyped.put(parameter, Messages.inImportDialog(String.valueOf(e.getMessage())));
        }
        refresh(session.importing.preview.get());
    }

    private void refresh(@Nullable Preview made) {
        Preview preview = !mistyped.isEmpty()
                ? Preview.failed(String.join(" ", mistyped.values()))
                : Objects.requireNonNullElse(made, Preview.failed("Reading…"));
        message.setText(preview.message());
        message.getStyleClass()
                .setAll(preview.isReadable() || made == null ? List.of("label") : List.of("label", "danger"));
        unreadable.set(!preview.isReadable());
        Parts.fill(table, preview.rows());
        roles.show(preview.roles(), new ImportOptions(values).roles(), channels);
    }
}
