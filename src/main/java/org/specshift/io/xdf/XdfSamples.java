package org.specshift.io.xdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.specshift.recording.Source;
import org.specshift.recording.WindowBuffer;

/**
 * The samples of one stream. Their sizes vary, so a read walks from the nearest place that was noted.
 *
 * @param longestUsualStep seconds between stamps, as jitter and packets make them; gaps are longer
 */
record XdfSamples(XdfFile file, XdfStream stream, long count, List<XdfWalk.Place> places, double longestUsualStep)
        implements Source.Samples {
    private static final int SAMPLES_PER_PLACE = 512;

    /** The longest step is noted in each block: long enough to hold a packet, and so many that most hold no gap. */
    private static final int BLOCK_SECONDS = 4;

    private static final int FEWEST_BLOCKS = 8;
    private static final int SHORTEST_BLOCK = 256;

    static XdfSamples index(XdfFile file, XdfStream stream) {
        long block = (long) Math.max(
                1,
                Math.min(
                        Math.max(SHORTEST_BLOCK, BLOCK_SECONDS * stream.statedRate()),
                        (double) stream.claimedSamples() / FEWEST_BLOCKS));
        XdfWalk walk = new XdfWalk(file, stream);
        List<XdfWalk.Place> places = new ArrayList<>(List.of(walk.place()));
        DoubleStream.Builder longestSteps = DoubleStream.builder();
        double longest = 0;
        long count = 0;
        for (double previous = 0; walk.next(); previous = walk.stamp()) {
            longest = count == 0 ? 0 : Math.max(longest, Math.abs(walk.stamp() - previous));
            count++;
            if (count % block == 0) {
                longestSteps.add(longest);
                longest = 0;
            }
            if (count % SAMPLES_PER_PLACE == 0) {
                file.input().progress().checkCancelled();
                places.add(walk.place());
            }
        }
        double[] sorted = longestSteps.build().sorted().toArray();
        return new XdfSamples(file, stream, count, places, sorted.length == 0 ? 0 : sorted[sorted.length / 2]);
    }

    @Override
    public double[][] read(int[] channels, long start, int length, WindowBuffer buffer) {
        double[][] window = buffer.window(channels.length, length);
        XdfWalk walk = new XdfWalk(file, stream, places.get((int) (start / SAMPLES_PER_PLACE)));
        for (int column = (int) -(start % SAMPLES_PER_PLACE); column < length; column++) {
            if (!walk.next()) {
                throw file.input().fault("The file was changed while in use.", "Open it again.");
            }
            if (column >= 0) {
                walk.copy(channels, window, column);
            }
        }
        return window;
    }
}
