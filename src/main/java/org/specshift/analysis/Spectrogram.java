package org.specshift.analysis;

import java.util.List;
import org.specshift.detect.Components;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.signal.Fourier;
import org.specshift.task.Progress;

/** One channel's power by block and frequency, in the form of a single component. */
public final class Spectrogram {
    private Spectrogram() {}

    public static Components of(Recording recording, int channel, int block, Progress progress) {
        float[][] power = new float[(int) (recording.samples() / block)][block / 2];
        Fourier fourier = new Fourier(block);
        double[] re = new double[fourier.bins()];
        double[] im = new double[fourier.bins()];
        for (int t = 0; t < power.length; t++) {
            progress.checkCancelled();
            fourier.forwardTapered(recording.read((long) t * block, block)[channel], re, im);
            for (int bin = 1; bin <= block / 2; bin++) {
                power[t][bin - 1] = (float) (re[bin] * re[bin] + im[bin] * im[bin]);
            }
        }
        Recording named = new MemoryRecording(
                recording.name(),
                List.of(recording.channels().get(channel)),
                recording.time(),
                List.of(),
                new double[1][0]);
        return new Components(block, new float[][][] {power}, new double[] {1}, named);
    }
}
