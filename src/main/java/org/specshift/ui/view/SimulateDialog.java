package org.specshift.ui.view;

import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.specshift.simulate.Scenario;
import org.specshift.ui.model.Actions;

/** Asks for a scenario and a seed. */
final class SimulateDialog {
    private SimulateDialog() {}

    static void show(Node owner, Actions actions) {
        ComboBox<Scenario> scenario =
                Parts.choice("scenario", Scenario.all(), item -> item.name() + ": " + item.summary());
        scenario.getSelectionModel().selectFirst();
        TextField seed = new TextField("1");
        Dialog<ButtonType> dialog = Parts.dialog(
                owner,
                "Simulate",
                Parts.form(new Label("Scenario"), scenario, new Label("Seed"), seed),
                ButtonType.OK,
                ButtonType.CANCEL);
        dialog.getDialogPane()
                .lookupButton(ButtonType.OK)
                .disableProperty()
                .bind(seed.textProperty().map(text -> !text.matches("\\d{1,18}")));
        dialog.resultProperty().addListener((source, before, button) -> {
            if (ButtonType.OK.equals(button)) {
                actions.simulate(scenario.getValue(), Long.parseLong(seed.getText()));
            }
        });
        dialog.show();
    }
}
