package org.specshift.analysis;

import java.util.List;
import org.specshift.detect.Components;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.recording.RecordingView;
import org.specshift.signal.ShortTimeFourier;
import org.specshift.task.Progress;

/** One channel's power by block and frequency, in the form of a single component. */
public final class Spectrogram {
    private record OneChannel(Recording base, int index) implements RecordingView {
        @Override
        public List<Channel> channels() {
            return List.of(base.channels().get(index));
        }

        @Override
        public double[][] read(long start, int length) {
            return new double[][] {base.read(start, length)[index]};
        }
    }

    private Spectrogram() {}

    public static Components of(Recording recording, int channel, int block, Progress progress) {
        Recording alone = new OneChannel(recording, channel);
        float[][] power = new float[(int) (recording.samples() / block)][block / 2];
        new ShortTimeFourier(block, ShortTimeFourier.Taper.HANN)
                .everyBlock(alone, progress, (index, unused, re, im) -> {
                    for (int bin = 1; bin <= block / 2; bin++) {
                        power[index][bin - 1] = (float) (re[bin] * re[bin] + im[bin] * im[bin]);
                    }
                });
        return new Components(
                block,
                new float[][][] {power},
                new double[] {1},
                alone,
                new Components.Role(alone.channels().get(0).name(), null, false));
    }
}
