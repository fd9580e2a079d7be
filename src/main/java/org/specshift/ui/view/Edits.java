package org.specshift.ui.view;

import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Slider;
import org.specshift.detect.Settings;
import org.specshift.io.CsvText;
import org.specshift.ui.model.Session;

/** Carries controls' values to the settings, except while the controls are being set from the settings. */
final class Edits {
    private final Session session;
    private boolean syncing;

    Edits(Session session) {
        this.session = session;
    }

    void on(UnaryOperator<Settings> change, ObservableValue<?>... controls) {
        Parts.follow(
                () -> {
                    if (!syncing) {
                        session.change(change);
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
        return Double.isFinite(value) ? Double.parseDouble(CsvText.number(value, digits)) : value;
    }
}
