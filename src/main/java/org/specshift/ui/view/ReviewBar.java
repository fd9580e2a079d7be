package org.specshift.ui.view;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.specshift.analysis.Finding;
import org.specshift.analysis.Mark;
import org.specshift.ui.model.Reviewing;
import org.specshift.ui.model.Session;

/** Steps through the points, and accepts, rejects or comments on the selected one. */
final class ReviewBar {
    private ReviewBar() {}

    static Node of(Session session) {
        Reviewing reviewing = session.reviewing;
        Button accept = button("accept", "Accept (A)", Feather.CHECK, reviewing::accept);
        Button reject = button("reject", "Reject (R)", Feather.X, reviewing::reject);
        TextField comment = new TextField();
        comment.setId("comment");
        comment.setPromptText("Comment");
        comment.setPrefWidth(0);
        comment.getStyleClass().add("small");
        HBox.setHgrow(comment, Priority.ALWAYS);
        Parts.follow(() -> reviewing.comment(comment.getText()), comment.textProperty());
        Parts.follow(
                () -> {
                    String said = Optional.ofNullable(session.selected.get())
                            .map(Finding::mark)
                            .map(Mark::comment)
                            .orElse("");
                    if (!said.equals(comment.getText())) {
                        comment.setText(said);
                    }
                },
                session.selected);
        Stream.of(accept, reject, comment)
                .forEach(control -> control.disableProperty().bind(session.selected.isNull()));
        HBox bar = new HBox(
                4,
                button("previous", "Previous point (P)", Feather.CHEVRON_LEFT, () -> session.step(-1)),
                button("next", "Next point (N)", Feather.CHEVRON_RIGHT, () -> session.step(1)),
                accept,
                reject,
                button("undo", "Undo (Ctrl+Z)", Feather.CORNER_UP_LEFT, reviewing::undo),
                comment);
        bar.setAlignment(Pos.CENTER_LEFT);
        bar.disableProperty().bind(session.analysis.isNull());
        return bar;
    }

    private static Button button(String id, String tip, Feather icon, Runnable action) {
        Button button = Parts.button(id, "", icon, action);
        button.getStyleClass().addAll("small", "button-icon");
        button.setAccessibleText(tip);
        return Parts.explained(button, tip);
    }
}
