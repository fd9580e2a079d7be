package org.specshift.ui.view;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.specshift.figure.Wording;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Layout;
import org.specshift.ui.model.Session;

/** Lays out the window. */
public final class MainView {
    private MainView() {}

    public static void show(Stage stage, Session session, Actions actions) {
        Layout layout = session.layout.get();
        Runnable theme = () -> Application.setUserAgentStylesheet(
                (session.dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        theme.run();
        Parts.follow(theme, session.dark);
        ScrollPane left = new ScrollPane(new VBox(
                new SettingsView(session).node(),
                new ConditioningView(session, actions).node(),
                new ChannelsView(session, actions).node()));
        left.setFitToWidth(true);

        left.getStyleClass().add("side");
        Region right = new PointsView(session).node();
        SplitPane work = new SplitPane(left, new FigureView(session, actions).node(), right);
        Stream.of(left, right).forEach(side -> {
            SplitPane.setResizableWithParent(side, false);
            side.setMinWidth(Layout.USUAL.left());
        });
        stage.setOnHiding(event ->
                session.layout.set(new Layout(stage.getWidth(), stage.getHeight(), left.getWidth(), right.getWidth())));
        // Dividers are placed by share, so they are placed again whenever the window's width changes.
        work.widthProperty().addListener((source, before, now) -> {
            boolean moved = session.document.get() != null && before.doubleValue() > 0;
            work.setDividerPositions(
                    (moved ? left.getWidth() : layout.left()) / now.doubleValue(),
                    1 - (moved ? right.getWidth() : layout.right()) / now.doubleValue());
        });
        Node start = startScreen(session, actions);
        work.visibleProperty().bind(session.document.isNotNull());
        start.visibleProperty().bind(session.document.isNull());
        BorderPane root = new BorderPane(
                new StackPane(work, start), toolbar(session, actions), null, statusBar(session, actions), null);
        work.setMinHeight(0);
        var screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root);
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainView.class.getResource("specshift.css"))
                        .toExternalForm());
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+O"), actions::chooseFiles);
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+D"), actions::detect);
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+Z"), session.reviewing::undo);
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+Y"), session.reviewing::redo);
        scene.getAccelerators().put(KeyCombination.valueOf("F1"), () -> Keys.showHelp(root));
        stage.setOnCloseRequest(event -> {
            event.consume();
            actions.whenSafe(stage::hide);
        });
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            actions.open(
                    event.getDragboard().getFiles().stream().map(File::toString).toList());
            event.setDropCompleted(true);
        });
        stage.titleProperty()
                .bind(session.document
                        .map(open -> "SpecShift – "
                                + Wording.shortName(
                                        Objects.requireNonNull(open).source().name()))
                        .orElse("SpecShift"));
        Runnable size = () -> {
            stage.setWidth(Math.min(layout.width(), screen.getWidth() - 20));
            stage.setHeight(Math.min(layout.height(), screen.getHeight() - 20));
        };
        size.run();
        // Openbox shrinks a new JavaFX window to its minimum, so the size is asked for again.
        PauseTransition mapped = new PauseTransition(Duration.millis(500));
        mapped.setOnFinished(event -> {
            if (stage.getWidth() < Math.min(layout.width(), screen.getWidth() - 20) - 1) {
                size.run();
                stage.centerOnScreen();
            }
        });
        mapped.play();

        ImportDialog.follow(stage, session, actions);
        stage.getIcons()
                .add(new Image(Objects.requireNonNull(MainView.class.getResource("icon.png"))
                        .toExternalForm()));
        stage.setScene(scene);
        stage.setMinWidth(1000);
        stage.setMinHeight(680);
        stage.show();
    }

    private static Node toolbar(Session session, Actions actions) {
        Button detect = Parts.button("detect", "Detect", Feather.ACTIVITY, actions::detect);
        detect.getStyleClass().add("accent");
        Button whole = Parts.button("whole", "Show all", Feather.MAXIMIZE_2, () -> session.show(0, Double.MAX_VALUE));
        detect.disableProperty().bind(session.document.isNull());
        whole.visibleProperty().bind(session.document.isNotNull());
        Button simulate =
                Parts.button("simulate", "Simulate", Feather.SHUFFLE, () -> SimulateDialog.show(detect, actions));
        HBox bar = new HBox(
                8,
                Parts.button("open", "Open", Feather.FOLDER, actions::chooseFiles),
                Menus.file(session, actions),
                simulate,
                detect,
                CompareMenu.of(session),
                Menus.view(session, actions.views()),
                Menus.export(session, actions.exports()),
                Parts.spacer(),
                whole);
        Stream.concat(bar.getChildren().stream().limit(7), Stream.of(whole))
                .forEach(control -> ((Region) control).setMinWidth(Region.USE_PREF_SIZE));
        bar.getStyleClass().addAll("side", "tool-row");
        return bar;
    }

    private static Node statusBar(Session session, Actions actions) {
        Label status = new Label();
        status.setId("status");
        status.setWrapText(true);
        status.setMinHeight(Region.USE_PREF_SIZE);
        status.textProperty()
                .bind(session.activity
                        .map(job -> Objects.requireNonNull(job).stage() + "…")
                        .orElse("")
                        .flatMap(stage -> session.status.map(text -> stage.isEmpty() ? text : stage)));
        ProgressBar bar = new ProgressBar();
        bar.progressProperty()
                .bind(session.activity
                        .map(job -> Objects.requireNonNull(job).fraction())
                        .orElse(0.0));
        Button cancel = Parts.button("cancel", "Cancel", Feather.X, actions::cancel);
        cancel.getStyleClass().add("small");
        HBox running = new HBox(8, bar, cancel);
        running.setAlignment(Pos.CENTER);
        running.setMinWidth(Region.USE_PREF_SIZE);
        running.visibleProperty().bind(session.activity.isNotNull());
        HBox row = new HBox(8, status, Parts.spacer(), running);
        row.getStyleClass().add("status-row");
        return row;
    }

    private static Node startScreen(Session session, Actions actions) {
        VBox recent = new VBox(2);
        recent.setAlignment(Pos.CENTER);
        Parts.follow(
                () -> recent.getChildren()
                        .setAll(session.recent.get().stream()
                                .map(file -> {
                                    Hyperlink link = new Hyperlink(file);
                                    link.setMnemonicParsing(false);
                                    link.setOnAction(event -> actions.open(List.of(file)));
                                    return link;
                                })
                                .toList()),
                session.recent);
        Button open = Parts.button("choose", "Open a file…", Feather.FOLDER, actions::chooseFiles);
        open.getStyleClass().add("accent");
        HBox samples = new HBox(
                10,
                Parts.button(
                        "sample-eeg",
                        "Simulated seizure EEG",
                        Feather.ACTIVITY,
                        () -> actions.openSample("simulated-seizure.edf")),
                Parts.button(
                        "sample-prices",
                        "Simulated prices",
                        Feather.TRENDING_UP,
                        () -> actions.openSample("simulated-prices.csv")));
        samples.setAlignment(Pos.CENTER);
        VBox target = new VBox(
                16,
                Parts.label("Drop a recording or a table of prices here", "title-2"),
                Parts.label(
                        "EDF, BDF, BrainVision, EEGLAB, MAT, NumPy, CSV or xlsx. Price files are joined by date.",
                        "text-muted"),
                open,
                Parts.label("or try a sample", "text-muted"),
                samples,
                recent);
        target.getStyleClass().add("drop-target");
        target.setMaxSize(720, 440);
        return target;
    }
}
