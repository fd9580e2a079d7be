package org.specshift.ui.view;

import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Slider;
import org.specshift.detect.Settings;
import org.specshift.setting.Decimals;
import org.specshift.ui.model.Actions;

/** Carries controls' values to the settings, except while the controls are being set from the settings. */
final class Edits {
    private final Actions actions;
    private boolean syncing;

    Edits(Actions actions) {
        this.actions = actions;
    }

    void on(UnaryOperator<Settings> change, ObservableValue<?>... controls) {
        Parts.follow(
                () -> {
                    if (!syncing) {
                        actions.change(change);
                    }
                },
                controls);
    }

    void sync(Runnable setControls) {
        syncing = true;
        setControls.run();
        syncing = false;
    }

    /** Moves a thumb, unless it is being dragged. */
    static void place(Slider slider, double value) {
        if (!slider.isValueChanging()) {
            slider.setValue(value);
        }
    }

    static double rounded(double value, int digits) {
        return Double.isFinite(value) ? Double.parseDouble(Decimals.of(value, digits)) : value;
    }
}
