package org.specshift.ui.view;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Finding;
import org.specshift.analysis.Mark;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.recording.NearestEvent;
import org.specshift.setting.Decimals;
import org.specshift.text.ChangeWording;
import org.specshift.text.Messages;
import org.specshift.text.Numbers;
import org.specshift.text.ResultWording;
import org.specshift.text.Times;
import org.specshift.ui.model.Session;

/** The table of points, what changed at the selected one, what was searched, and the warnings. */
final class PointsView {
    private static final String WHAT_CHANGED = "What changed";
    /** For two digits. */
    private static final int RANK_WIDTH = 36;

    private static final int DIGIT_WIDTH = 9;

    private final Session session;
    private final Label heading = Parts.label("", "title-4");
    private final TableView<Finding> table = new TableView<>();
    private final VBox notes = new VBox(6);

    PointsView(Session session) {
        this.session = session;
        table.setId("points");
        table.getStyleClass().add("dense");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);

        addColumn(
                "#",
                RANK_WIDTH,
                Comparator.comparingInt(Finding::rank),
                point -> point.rank() == 0 ? "–" : String.valueOf(point.rank()));
        addColumn(
                "Time",
                94,
                Comparator.comparingLong(point -> point.position().sample()),
                point -> Times.of(point.position()));
        addColumn("Score", 62, Comparator.comparingDouble(Finding::score), point -> Numbers.score(point.score()));
        addColumn(WHAT_CHANGED, 120, Comparator.comparing(this::brief), this::brief);
        addColumn(
                "Event",
                70,
                Comparator.comparingDouble(
                        point -> afterEvent(point).map(Math::abs).orElse(0.0)),
                point -> afterEvent(point)
                        .map(after -> (after > 0 ? "+" : "")
                                + Decimals.of(Math.rint(100 * after) / 100, Math.abs(after) < 100 ? 3 : 5))
                        .orElse(""));
        table.setRowFactory(unused -> {
            TableRow<Finding> row = new TableRow<>();
            row.setOnMouseClicked(event -> jump());
            return row;
        });
        table.setOnKeyReleased(event -> jump());
        Parts.follow(this::showSelected, session.selected);

        Parts.follow(
                this::refresh,
                session.analysis,
                session.display.traces,
                session.lanes,
                session.events,
                session.failure);
    }

    Region node() {
        VBox.setVgrow(table, Priority.ALWAYS);
        table.setMinHeight(150);
        table.setPrefHeight(150);
        VBox box = new VBox(10, heading, table, ReviewBar.of(session), new ChangeView(session).node(), notes);
        box.getStyleClass().addAll("side", "section");
        ScrollPane pane = new ScrollPane(box);
        pane.setFitToWidth(true);
        pane.setFitToHeight(true);

        return pane;
    }

    private String brief(Finding point) {
        Mark mark = point.mark();
        return Stream.of(
                        mark == null ? "" : mark.status().id(),
                        session.recording()
                                .map(open -> ChangeWording.brief(open, point))
                                .orElse(""))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static Optional<Double> afterEvent(Finding point) {
        return Optional.ofNullable(point.event()).map(NearestEvent::after);
    }

    private void showSelected() {
        Finding point = session.selected.get();
        if (!Objects.equals(point, table.getSelectionModel().getSelectedItem())) {
            table.getSelectionModel().select(point);
            table.scrollTo(Math.max(0, table.getItems().indexOf(point) - 1));
        }
    }

    private void jump() {
        Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(session::jumpTo);
    }

    private void addColumn(String name, int width, Comparator<Finding> order, Function<Finding, String> text) {
        TableColumn<Finding, Finding> column = new TableColumn<>(name);
        column.setMinWidth(width);
        column.setPrefWidth(width);
        if (!name.equals(WHAT_CHANGED)) {
            column.setMaxWidth(width);
        }
        column.setComparator(order);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Finding point, boolean empty) {
                super.updateItem(point, empty);
                setText(point == null ? "" : text.apply(point));
            }
        });
        table.getColumns().add(column);
    }

    private void refresh() {
        Analysis analysis = session.analysis.get();
        Detection detection = analysis == null ? null : analysis.detection();
        heading.setText(analysis == null ? "Change points" : ResultWording.count(analysis));
        table.getItems().setAll(analysis == null ? List.of() : analysis.findings());
        table.sort();
        fitRanks();
        showSelected();
        Detection.Search search = detection == null ? null : detection.search();
        table.getColumns().get(2).setVisible(search == null);
        table.getColumns()
                .get(3)
                .setVisible(
                        search != null || !session.reviewing.review().marks().isEmpty());
        table.getColumns()
                .get(4)
                .setVisible(table.getItems().stream()
                        .limit(1)
                        .anyMatch(point -> afterEvent(point).isPresent()));

        table.setPlaceholder(Parts.wrapped(
                detection == null
                        ? Parts.label(session.failure.get(), "danger")
                        : Parts.label("Nothing passes the threshold.", "text-muted")));
        notes.getChildren().clear();
        Components components = detection == null ? null : detection.components();
        if (search != null) {
            notes.getChildren().add(Parts.label("Searched", "text-bold"));
            session.recording()
                    .ifPresent(open -> notes.getChildren()
                            .add(Parts.wrapped(Parts.label(ResultWording.search(open, search), "text-muted"))));
        } else if (components != null) {
            notes.getChildren().add(Parts.label("Variance explained", "text-bold"));
            double[] shares = components.varianceExplained();
            for (int i = 0; i < Math.min(5, shares.length); i++) {
                ProgressBar bar = new ProgressBar(shares[i]);
                bar.setPrefWidth(150);
                HBox row = new HBox(8, new Label("PC" + (i + 1)), bar, new Label(Numbers.score(100 * shares[i]) + "%"));
                row.setAlignment(Pos.CENTER_LEFT);
                notes.getChildren().add(row);
            }
        }
        session.figure().stream()
                .flatMap(figure -> figure.results().stream())
                .forEach(result -> result.detection()
                        .warnings()
                        .forEach(
                                text -> warn(result.recipe().settings().method().title() + ": " + text)));
        session.recording().ifPresent(open -> open.warnings().forEach(this::warn));
    }

    private void fitRanks() {
        int width = RANK_WIDTH
                + DIGIT_WIDTH
                        * Math.max(0, String.valueOf(table.getItems().size()).length() - 2);
        table.getColumns().get(0).setMaxWidth(width);
        table.getColumns().get(0).setMinWidth(width);
    }

    private void warn(String text) {
        notes.getChildren().add(Parts.wrapped(Parts.label(Messages.inWindow(text), "warning")));
    }
}
