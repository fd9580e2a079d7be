package org.specshift.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Document;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.text.Messages;
import org.specshift.text.Numbers;
import org.specshift.text.ResultWording;
import org.specshift.text.Summary;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Session;

/** The right side: the summary, the warnings, the findings, what happened at the selected one, and what was searched. */
final class ResultsView {
    private static final int COMPONENTS_LISTED = 5;

    private final Session session;
    private final Label heading = Parts.label("", "title-4");
    private final Label summary = Parts.wrapped(new Label());
    private final VBox warnings = new VBox(4);
    private final VBox reading = new VBox(4);
    private final VBox notes = new VBox(6);

    private final Hyperlink correct = new Hyperlink("Correct this…");
    private final Hyperlink again = new Hyperlink("These are the saved findings. Detect again");

    ResultsView(Session session, Actions actions) {
        this.session = session;
        again.setId("detect-again");
        again.setPadding(Insets.EMPTY);
        again.setOnAction(event -> actions.detect());
        summary.setId("summary");
        reading.setId("how-read");
        correct.setId("correct-reading");
        correct.setPadding(Insets.EMPTY);
        correct.setOnAction(event -> actions.adjustImport());
        summary.setMnemonicParsing(false);
        Parts.follow(this::refresh, session.analysis, session.document, session.lanes);
    }

    Region node() {
        VBox box = new VBox(
                10,
                heading,
                summary,
                again,
                warnings,
                new FindingsTable(session).node(),
                new ChangeView(session).node(),
                reading,
                notes);
        box.getStyleClass().addAll("side", "section");
        ScrollPane pane = new ScrollPane(box);
        pane.setFitToWidth(true);
        pane.setFitToHeight(true);
        // Outside what scrolls and grows, so that the buttons stay under the pointer.
        VBox review = new VBox(ReviewBar.of(session));
        review.getStyleClass().addAll("side", "section");
        return new BorderPane(pane, null, null, review, null);
    }

    private void refresh() {
        Analysis analysis = session.analysis.get();
        heading.setText(analysis == null ? "Change points" : ResultWording.count(analysis));
        summary.setText(analysis == null ? "" : Summary.of(analysis));
        Parts.show(summary, analysis != null);
        Parts.show(again, analysis != null && analysis.isRecord());
        warnings.getChildren()
                .setAll(Stream.concat(
                                session.figure().stream()
                                        .flatMap(figure -> figure.results().stream())
                                        .flatMap(result -> result.warnings().stream()
                                                .filter(text -> !result.recording()
                                                        .warnings()
                                                        .contains(text))
                                                .map(text -> session.lanes.get().isEmpty()
                                                        ? text
                                                        : result.recipe()
                                                                        .settings()
                                                                        .method()
                                                                        .title() + ": " + text)),
                                session.recording().stream().flatMap(open -> open.warnings().stream()))
                        .map(text -> Parts.wrapped(Parts.label(Messages.inWindow(text), "warning")))
                        .toList());
        Parts.show(warnings, !warnings.getChildren().isEmpty());
        notes.getChildren().setAll(analysis == null ? List.of() : notes(analysis));
        showReading(session.document.get());
    }

    private void showReading(@Nullable Document document) {
        reading.getChildren().clear();
        Parts.show(reading, document != null);
        if (document != null) {
            reading.getChildren().add(Parts.label("How the file was read", "text-bold"));
            for (String note : document.recording().notes()) {
                Label label = Parts.wrapped(Parts.label(Messages.inWindow(note), "text-muted"));
                label.setMnemonicParsing(false);
                reading.getChildren().add(label);
            }
            reading.getChildren().add(correct);
            Parts.show(correct, !document.recipe().files().isEmpty());
        }
    }

    private static List<Node> notes(Analysis analysis) {
        Detection.Search search = analysis.detection().search();
        Components components = analysis.detection().components();
        if (search != null) {
            return List.of(
                    Parts.label("Searched", "text-bold"),
                    Parts.wrapped(Parts.label(ResultWording.search(analysis.recording(), search), "text-muted")));
        }
        List<Node> rows = new ArrayList<>();
        if (components != null) {
            rows.add(Parts.label("Variance explained", "text-bold"));
            double[] shares = components.varianceExplained();
            for (int i = 0; i < Math.min(COMPONENTS_LISTED, shares.length); i++) {
                ProgressBar bar = new ProgressBar(shares[i]);
                bar.setPrefWidth(150);
                HBox row = new HBox(8, new Label("PC" + (i + 1)), bar, new Label(Numbers.score(100 * shares[i]) + "%"));
                row.setAlignment(Pos.CENTER_LEFT);
                rows.add(row);
            }
        }
        return rows;
    }
}
