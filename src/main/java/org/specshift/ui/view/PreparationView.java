package org.specshift.ui.view;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.specshift.analysis.Document;
import org.specshift.setting.Parameter;
import org.specshift.setting.Values;
import org.specshift.signal.prepare.Conditioning;
import org.specshift.signal.prepare.Preparation;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Session;

/** The kind of data and its transform; and folded away, the range, filters and reference. */
final class PreparationView {
    private final Session session;
    private final ParameterForm plain;
    private final ParameterForm folded;

    PreparationView(Session session, Actions actions) {
        this.session = session;
        BiConsumer<Parameter<?>, UnaryOperator<Values>> edits =
                (parameter, edit) -> actions.prepare(before -> before.withValues(edit.apply(before.values())));
        // The rate is settled in the import dialog.
        List<Parameter<?>> always = Preparation.PARAMETERS.stream()
                .filter(parameter ->
                        !Conditioning.PARAMETERS.contains(parameter) && !parameter.equals(Preparation.RATE))
                .toList();
        plain = new ParameterForm(always, 1, ParameterForm.Typing.ON_ENTER_OR_LEAVING, edits);
        folded = new ParameterForm(Conditioning.PARAMETERS, 1, ParameterForm.Typing.ON_ENTER_OR_LEAVING, edits);
        Parts.follow(this::refresh, session.document, session.refusals);
    }

    Node node() {
        TitledPane pane = new TitledPane("Range and filters", folded.node());
        pane.setId("conditioning");
        pane.getStyleClass().add("dense");
        pane.setAnimated(false);
        pane.setExpanded(false);
        VBox box = new VBox(8, plain.node(), pane);
        box.getStyleClass().add("section");
        return box;
    }

    private void refresh() {
        Document open = session.document.get();
        if (open != null) {
            Values values = open.preparation().values();
            plain.show(values.with(Preparation.DOMAIN, open.recording().domain()));
            folded.show(values);
            folded.enable(parameter -> !Conditioning.FILTERS.contains(parameter)
                    || open.recording().time().rate() > 0);
        }
    }
}
