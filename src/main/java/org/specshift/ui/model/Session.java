package org.specshift.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.Review;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.detect.pca.PcaDetector;
import org.specshift.figure.Envelope;
import org.specshift.figure.Figure;
import org.specshift.figure.Look;
import org.specshift.figure.Viewport;
import org.specshift.figure.Wording;
import org.specshift.io.ImportOptions;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.signal.prepare.Preparation;

/** Everything that the window shows. Used on the JavaFX thread only. */
public final class Session {
    /** An open file, as prepared. A sample or a simulation has no files. */
    public record Document(
            List<String> files, ImportOptions options, Source source, Preparation preparation, Analysis analysis) {
        public Recording recording() {
            return analysis.recording();
        }

        public List<String> channelNames() {
            return recording().channels().stream().map(Channel::name).toList();
        }

        /** The stored channels in use, which a montage may have combined into others. */
        public List<String> chosenNames() {
            return preparation.channels().isEmpty()
                    ? source.channels().stream()
                            .filter(Source.Stored::selected)
                            .map(stored -> stored.channel().name())
                            .toList()
                    : preparation.channels();
        }

        /** A name for files that are made from this one. */
        public String stem() {
            return Wording.shortName(source.name()).replaceFirst(" \\+ .*", "").replaceAll("\\.\\w+$", "");
        }
    }

    /** A job that is running. */
    public record Activity(String stage, double fraction) {}

    public final ObjectProperty<@Nullable Document> document = new SimpleObjectProperty<>();
    /** The document's traces: at first a sketch, if it is long. */
    public final ObjectProperty<@Nullable Envelope> traces = new SimpleObjectProperty<>();

    public final ObjectProperty<Settings> settings = new SimpleObjectProperty<>(Settings.of(Method.AUTO));
    /** The method's result, and the settings that were asked for it. */
    public final ObjectProperty<@Nullable Detection> found = new SimpleObjectProperty<>();

    /** A rough result that only the figure on screen shows, while its points are being placed. */
    public final ObjectProperty<@Nullable Detection> draft = new SimpleObjectProperty<>();

    public final ObjectProperty<Settings> answered = new SimpleObjectProperty<>(settings.get());
    public final ObjectProperty<Review> review = new SimpleObjectProperty<>(Review.NONE);
    public final ObjectProperty<Review> savedReview = new SimpleObjectProperty<>(Review.NONE);
    public final Reviewing reviewing = new Reviewing(this);
    /** What was found, with the review laid over it. */
    public final ObjectProperty<@Nullable Detection> detection = new SimpleObjectProperty<>();

    /** The layout that the window starts with, and then that which it closed with. */
    public final ObjectProperty<Layout> layout = new SimpleObjectProperty<>(Layout.USUAL);

    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final ObjectProperty<@Nullable Envelope> levels = new SimpleObjectProperty<>();
    public final ObjectProperty<@Nullable Components> channelHeatmap = new SimpleObjectProperty<>();
    public final ObjectProperty<List<Annotation>> events = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<@Nullable Envelope> series = new SimpleObjectProperty<>();
    public final ObjectProperty<@Nullable ChangePoint> selected = new SimpleObjectProperty<>();
    public final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(new Viewport(0, 1, 0, 1));
    public final IntegerProperty figureWidth = new SimpleIntegerProperty(1000);
    public final ObjectProperty<@Nullable JFreeChart> chart = new SimpleObjectProperty<>();
    /** Whether the chart on show is about to be replaced. */
    public final BooleanProperty drawing = new SimpleBooleanProperty();

    public final ObjectProperty<@Nullable Activity> activity = new SimpleObjectProperty<>();
    public final ObjectProperty<List<String>> recent = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Settings>> compared = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Detection>> lanes = new SimpleObjectProperty<>(List.of());
    /** What the import dialog shows; null while it is closed. */
    public final ObjectProperty<@Nullable ImportRequest> importing = new SimpleObjectProperty<>();

    public final ObjectProperty<@Nullable Preview> preview = new SimpleObjectProperty<>();
    /** Why the last detection failed; empty if it did not. */
    public final StringProperty failure = new SimpleStringProperty("");

    public final StringProperty status = new SimpleStringProperty("");

    public Session() {
        found.addListener((source, before, now) -> overlay());
        review.addListener((source, before, now) -> overlay());
    }

    private void overlay() {
        Detection result = found.get();
        selected.set(null);
        detection.set(
                result == null
                        ? null
                        : recording()
                                .map(open -> review.get().over(result, open))
                                .orElse(null));
    }

    public void clearResult() {
        failure.set("");
        draft.set(null);
        selected.set(null);
        series.set(null);
        found.set(null);
    }

    public Optional<Recipe> recipe() {
        return Optional.ofNullable(document.get())
                .map(open -> new Recipe(open.files(), open.options(), open.preparation(), settings.get()));
    }

    /** Moves the view by a share of its width. */
    public void pan(double screens) {
        show(
                viewport.get().from() + screens * viewport.get().width(),
                viewport.get().width());
    }

    public void showChannel(int first) {
        recording()
                .ifPresent(open -> viewport.set(
                        viewport.get().withFirstChannel(first, open.channels().size())));
    }

    /** Jumps to the next point, or for -1 the previous one. */
    public void step(int by) {
        List<ChangePoint> points =
                Optional.ofNullable(detection.get()).map(Detection::points).orElse(List.of());
        ChangePoint current = selected.get();
        if (!points.isEmpty()) {
            jumpTo(points.get(
                    Math.floorMod(current == null ? Math.min(0, by) : points.indexOf(current) + by, points.size())));
        }
    }

    public Optional<Recording> recording() {
        return Optional.ofNullable(document.get()).map(Document::recording);
    }

    public Optional<Figure> figure() {
        return Optional.ofNullable(traces.get())
                .map(drawn -> new Figure(
                        drawn,
                        detection.get(),
                        series.get(),
                        viewport.get(),
                        selected.get(),
                        lanes.get(),
                        new Look(part -> true, dark.get(), levels.get(), channelHeatmap.get(), events.get())));
    }

    public void change(UnaryOperator<Settings> edit) {
        Settings edited = edit.apply(settings.get());
        if (!edited.equals(settings.get())) {
            settings.set(edited);
        }
    }

    public void zoom(double factor, double anchor) {
        recording().ifPresent(open -> viewport.set(viewport.get().zoomed(factor, anchor, open.samples())));
    }

    public void show(double from, double width) {
        recording().ifPresent(open -> viewport.set(viewport.get().showing(from, width, open.samples())));
    }

    /** Selects a point and centres the view on it, closely enough to see the blocks around it. */
    public void jumpTo(ChangePoint point) {
        Detection result = detection.get();
        if (result != null) {
            selected.set(point);
            double width = Math.min(viewport.get().width(), 20.0 * PcaDetector.block(result.settings()));
            show((double) point.sample() - width / 2, width);
        }
    }
}
