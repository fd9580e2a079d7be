package org.specshift.ui.view;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.specshift.recording.Channel;
import org.specshift.signal.prepare.Transform;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Session;

/** Which channels are analysed, and their transform. */
final class ChannelsView {
    private final Session session;
    private final Actions actions;
    private final FlowPane boxes = new FlowPane(6, 6);
    private final ComboBox<Transform> transform = Parts.choice("transform", List.of(Transform.values()), Transform::id);

    ChannelsView(Session session, Actions actions) {
        this.session = session;
        this.actions = actions;
        Parts.follow(this::refresh, session.document);
    }

    Node node() {
        VBox box = new VBox(
                8, Parts.label("Transform", "text-bold"), transform, Parts.label("Channels", "text-bold"), boxes);
        box.getStyleClass().add("section");
        return box;
    }

    private void refresh() {
        Session.Document open = session.document.get();
        if (open == null) {
            return;
        }
        transform.setOnAction(null);
        transform.setValue(open.preparation().transform());
        transform.setOnAction(event -> actions.prepare(open.preparation().withTransform(transform.getValue())));
        List<String> analysed =
                open.recording().channels().stream().map(Channel::name).toList();
        List<CheckBox> all = open.source().channels().stream()
                .map(stored -> new CheckBox(stored.channel().name()))
                .toList();
        for (CheckBox box : all) {
            box.setMnemonicParsing(false);
            box.setMinWidth(66);
            box.setSelected(analysed.contains(box.getText()));
            box.setOnAction(event -> {
                List<String> chosen = all.stream()
                        .filter(CheckBox::isSelected)
                        .map(CheckBox::getText)
                        .toList();
                if (chosen.isEmpty()) {
                    box.setSelected(true);
                } else {
                    actions.prepare(open.preparation().withChannels(chosen));
                }
            });
        }
        boxes.getChildren().setAll(all);
    }
}
