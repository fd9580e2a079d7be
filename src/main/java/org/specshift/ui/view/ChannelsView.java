package org.specshift.ui.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.specshift.signal.prepare.Transform;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Session;

/** Which channels are analysed, and their transform. */
final class ChannelsView {
    private final Session session;
    private final Actions actions;
    private final TextField search = new TextField();
    private final FlowPane boxes = new FlowPane(6, 6);
    private final ComboBox<Transform> transform = Parts.choice("transform", List.of(Transform.values()), Transform::id);

    ChannelsView(Session session, Actions actions) {
        this.session = session;
        this.actions = actions;
        search.setId("search");
        search.setPromptText("Search");
        search.getStyleClass().add("small");
        Parts.explained(search, "Lists the channels whose names hold this, and brings the first into view.");
        Parts.explained(transform, "What is analysed: auto takes log returns of prices, and signals as they are.");
        Parts.follow(this::refresh, session.document);
        Parts.follow(this::find, search.textProperty());
    }

    Node node() {
        VBox box = new VBox(
                8,
                Parts.label("Transform", "text-bold"),
                transform,
                Parts.label("Channels", "text-bold"),
                search,
                boxes);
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
        List<String> analysed = open.chosenNames();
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
        filter();
    }

    private boolean matches(String name) {
        return name.toLowerCase(Locale.ROOT).contains(search.getText().strip().toLowerCase(Locale.ROOT));
    }

    private void filter() {
        boxes.getChildren().forEach(box -> Parts.show(box, matches(((CheckBox) box).getText())));
    }

    private void find() {
        filter();
        List<String> names = Optional.ofNullable(session.document.get())
                .map(Session.Document::channelNames)
                .orElse(List.of());
        names.stream().filter(this::matches).findFirst().ifPresent(name -> session.showChannel(names.indexOf(name)));
    }
}
