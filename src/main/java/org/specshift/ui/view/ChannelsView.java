package org.specshift.ui.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.specshift.analysis.Document;
import org.specshift.text.ResultWording;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Session;

/** Which channels are analysed. */
final class ChannelsView {
    private final Session session;
    private final Actions actions;
    private final TextField search = new TextField();
    private final FlowPane boxes = new FlowPane(6, 6);
    private final Label heading = Parts.label("", "text-bold");

    ChannelsView(Session session, Actions actions) {
        this.session = session;
        this.actions = actions;
        search.setId("search");
        search.setPromptText("Search");
        search.getStyleClass().add("small");
        Parts.explained(search, "Lists the channels whose names hold this, and brings the first into view.");
        Parts.follow(this::refresh, session.document, session.refusals);
        Parts.follow(this::find, search.textProperty());
    }

    Node node() {
        VBox box = new VBox(8, heading, search, boxes);
        box.getStyleClass().add("section");
        return box;
    }

    private void refresh() {
        Document open = session.document.get();
        if (open == null) {
            return;
        }
        heading.setText(ResultWording.capitalised(open.recording().domain().seriesWord()));
        List<String> analysed = open.namesChosenBy(open.preparation());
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
                    actions.prepare(before -> before.withChannels(chosen));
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
                .map(Document::channelNames)
                .orElse(List.of());
        names.stream()
                .filter(this::matches)
                .findFirst()
                .ifPresent(name -> session.display.showChannel(names.indexOf(name)));
    }
}
