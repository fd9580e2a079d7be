package org.specshift.ui.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specshift.analysis.Analysis;
import org.specshift.recording.Recording;
import org.specshift.signal.prepare.Conditioning;
import org.specshift.ui.model.Session;

class TransitionsTest {
    private static final String EEG = "sample-data/simulated-seizure.edf";
    private static final String PRICES = "sample-data/simulated-prices.csv";

    @TempDir
    Path folder;

    @Test
    void aResultThatWasReadyWhenCancelledIsNeverShown() {
        Desk desk = new Desk(folder).open(PRICES);
        desk.actions.detect();
        desk.work();
        assertThat(desk.session.status.activity.get()).isNotNull();
        desk.actions.cancel();
        desk.settle();
        assertThat(desk.session.analysis.get()).isNull();
        assertThat(desk.session.status.activity.get()).isNull();
        assertThat(desk.detect().session.analysis.get().points()).isNotEmpty();
    }

    @Test
    void cancellingStopsTheWorkItself() {
        List<Runnable> queue = new ArrayList<>();
        Jobs jobs = new Jobs(new Threads(queue::add, Runnable::run), null);
        List<Object> seen = new ArrayList<>();
        jobs.run(
                progress -> {
                    for (int step = 0; step < 10; step++) {
                        progress.checkCancelled();
                        seen.add(step);
                        if (step == 2) {
                            jobs.cancel();
                        }
                    }
                    return "done";
                },
                seen::add,
                seen::add);
        queue.remove(0).run();
        assertThat(seen).containsExactly(0, 1, 2);
    }

    @Test
    void theLatestSettingsWinThoughTheirJobEndsFirst() {
        Desk desk = new Desk(folder).open(PRICES).detect();
        desk.actions.change(settings -> settings.withBlock(12));
        desk.work();
        List<Runnable> late = List.copyOf(desk.outcomes);
        desk.outcomes.clear();
        desk.actions.change(settings -> settings.withBlock(16));
        desk.settle().outcomes.addAll(late);
        assertThat(desk.settle().session.analysis.get().detection().settings().block())
                .isEqualTo(16);
    }

    @Test
    void noListenerSeesHalfATransition() {
        Desk desk = new Desk(folder).open(PRICES).detect();
        Session session = desk.session;
        List<Boolean> whole = new ArrayList<>();
        Stream.of(
                        session.document,
                        session.analysis,
                        session.selected,
                        session.display.traces,
                        session.display.viewport)
                .forEach(value -> value.addListener((source, before, now) -> {
                    Recording open = session.recording().orElseThrow();
                    Analysis analysis = session.analysis.get();
                    whole.add(session.display.traces.get().recording().equals(open)
                            && session.display.viewport.get().to() <= (double) open.samples()
                            && (analysis == null
                                    ? session.selected.get() == null
                                    : analysis.recording().base().equals(open)));
                }));
        desk.open(EEG).detect().open(PRICES);
        assertThat(whole).hasSizeGreaterThan(10).containsOnly(true);
    }

    @Test
    void aPreparationBuildsOnOneThatHasYetToTakeEffect() {
        Desk desk = new Desk(folder).open(EEG);
        desk.actions.prepare(before -> before.with(Conditioning.HIGH_PASS, 1.0));
        desk.actions.prepare(before -> before.withChannels(List.of("Fp1", "T3")));
        assertThat(desk.settle().session.recipe().orElseThrow().command())
                .contains("--high-pass=1.0", "--channels=Fp1,T3");
    }

    @Test
    void aFailureNamesTheControlAndNotTheFlag() throws IOException {
        Desk desk = new Desk(folder)
                .open(Files.writeString(folder.resolve("a.csv"), "a,b\n" + "1,2\n3,1\n".repeat(200))
                        .toString());
        desk.actions.prepare(before -> before.with(Conditioning.NOTCH, 50.0));
        assertThat(desk.settle().errors)
                .singleElement()
                .asString()
                .contains("“Rate (Hz)”, under File > Import with options")
                .doesNotContain("--");
    }
}
