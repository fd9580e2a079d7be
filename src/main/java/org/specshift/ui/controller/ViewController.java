package org.specshift.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Loadings;
import org.specshift.analysis.Spectrogram;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.detect.pca.PcaDetector;
import org.specshift.export.SegmentTable;
import org.specshift.figure.Envelope;
import org.specshift.io.EventTable;
import org.specshift.recording.Excerpt;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.signal.prepare.Conditioning;
import org.specshift.signal.prepare.Transform;
import org.specshift.task.Progress;
import org.specshift.ui.model.Dialogs;
import org.specshift.ui.model.Session;
import org.specshift.ui.model.Views;

/** Works out, in the background, what is shown only on request. */
final class ViewController implements Views {
    private final Session session;
    private final Dialogs dialogs;
    private final Jobs jobs;

    ViewController(Session session, Dialogs dialogs, Jobs jobs) {
        this.session = session;
        this.dialogs = dialogs;
        this.jobs = jobs;
        session.document.addListener((source, before, now) -> {
            jobs.cancel();
            session.levels.set(null);
            session.channelHeatmap.set(null);
        });
    }

    @Override
    public void showChannelHeatmap(@Nullable String channel) {
        session.channelHeatmap.set(null);
        if (channel != null) {
            int wanted = Optional.ofNullable(session.found.get())
                    .map(Detection::components)
                    .map(Components::block)
                    .orElse(PcaDetector.block(session.settings.get()));
            run(
                    (open, progress) -> Spectrogram.of(
                            open.recording(),
                            open.channelNames().indexOf(channel),
                            (int) Math.min(wanted, open.recording().samples() / 4),
                            progress),
                    session.channelHeatmap::set);
        }
    }

    @Override
    public void showLevels(boolean levels) {
        session.levels.set(null);
        if (levels) {
            run(
                    (open, progress) -> {
                        Recording prices = open.preparation()
                                .withTransform(Transform.NONE)
                                .withConditioning(Conditioning.NONE)
                                .apply(open.source(), progress);
                        long start = prices.sampleOfRow(open.recording().inputRow(0));
                        return Envelope.of(
                                new Excerpt(
                                        prices, start, Math.min(open.recording().samples(), prices.samples() - start)),
                                progress);
                    },
                    session.levels::set);
        }
    }

    @Override
    public void chooseEvents() {
        dialogs.filesToOpen("Add a table of events").stream()
                .findFirst()
                .ifPresent(file ->
                        run((open, progress) -> EventTable.read(Path.of(file), open.recording()), session.events::set));
    }

    @Override
    public void segments(Consumer<List<List<String>>> done) {
        Optional.ofNullable(session.detection.get())
                .ifPresent(result -> run((open, progress) -> SegmentTable.readable(open.recording(), result), done));
    }

    @Override
    public void loadings(Consumer<List<Loadings>> done) {
        run((open, progress) -> Loadings.of(open.recording()), done);
    }

    private <T> void run(BiFunction<Session.Document, Progress, T> work, Consumer<T> done) {
        Session.Document open = session.document.get();
        if (open != null) {
            jobs.run(
                    progress -> work.apply(open, progress),
                    done,
                    failure -> dialogs.error(
                            InputException.explain(open.recording().name(), failure)));
        }
    }
}
