package org.specshift.ui.view;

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
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Recipe;
import org.specshift.io.ImportOptions;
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
    private final Session session;
    private final Actions actions;
    private final List<String> files;
    private final ParameterForm form;
    private final Label message = Parts.wrapped(new Label());
    private final TableView<List<String>> table = Parts.table("preview", List.of());
    private final BooleanProperty unreadable = new SimpleBooleanProperty(true);
    private final Map<Parameter<?>, String> mistyped = new LinkedHashMap<>();
    private Values values;

    private ImportDialog(Session session, Actions actions, Recipe recipe) {
        this.session = session;
        this.actions = actions;
        files = recipe.files();
        values = recipe.preparation()
                .values()
                .taking(ImportOptions.PARAMETERS, recipe.options().values());
        form = new ParameterForm(
                Stream.concat(
                                ImportOptions.PARAMETERS.stream(),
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
        VBox.setVgrow(table, Priority.ALWAYS);
        ButtonType open = new ButtonType("Open with these settings", ButtonType.OK.getButtonData());
        Dialog<ButtonType> dialog = Parts.dialog(
                stage.getScene().getRoot(),
                "Import " + Names.withoutFolders(String.join(" + ", files)),
                Parts.form(form.node(), message, table),
                open,
                ButtonType.CANCEL);
        table.setPrefHeight(290);
        dialog.getDialogPane().setPrefSize(760, 640);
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

    private void ask(Parameter<?> parameter, UnaryOperator<Values> edit) {
        try {
            values = edit.apply(values);
            mistyped.remove(parameter);
            actions.previewImport(Recipe.of(files)
                    .with(new ImportOptions(Values.NONE.taking(ImportOptions.PARAMETERS, values)))
                    .with(Preparation.defaults().withValues(Values.NONE.taking(Preparation.PARAMETERS, values))));
        } catch (IllegalArgumentException e) {
            mistyped.put(parameter, Messages.inWindow(String.valueOf(e.getMessage())));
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
    }
}
