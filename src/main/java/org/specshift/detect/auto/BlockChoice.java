package org.specshift.detect.auto;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.FrequencyScale;
import org.specshift.detect.Settings;
import org.specshift.domain.Domain;
import org.specshift.recording.Excerpt;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.task.Progress;

/** The block length that auto picks. */
record BlockChoice(int block) {
    /** Enough rows to judge the noise by. */
    static final int FEWEST_BLOCKS = 8;

    private static final int MOST_BLOCKS = 30_000;

    private static final int FINEST = 16;
    /** Changes this few blocks apart, on average, blur into noise. */
    private static final int CROWDED = 6;
    /** Segments with less lag-1 correlation than this are steady. Real EEG's are not, however finely it is cut. */
    private static final double STEADY = 0.04;

    static BlockChoice of(Whitened whitened, Progress progress) {
        int usual = usual(whitened.recording());
        int fine = Math.max(FINEST, usual / 4);
        boolean possible = 2 * fine <= usual && whitened.recording().samples() / fine <= MOST_BLOCKS;
        return new BlockChoice(possible && isCrowded(whitened, usual, fine, progress) ? fine : usual);
    }

    /** The block, doubled until it resolves some of a band, as far as the recording's length allows. */
    int resolving(@Nullable Band band, Recording recording) {
        FrequencyScale scale = FrequencyScale.of(recording);
        int length = block;
        while (band != null
                && 2L * length * FEWEST_BLOCKS <= recording.samples()
                && Math.floor(scale.highCycles(band) * length + 1e-9)
                        <= Math.floor(scale.lowCycles(band) * length + 1e-9)) {
            length *= 2;
        }
        return length;
    }

    static void requireFits(Recording recording, int block) {
        long longest = recording.samples() / FEWEST_BLOCKS;
        if (block > longest) {
            throw new InputException(
                    recording.name(),
                    "It is too short: " + FEWEST_BLOCKS + " blocks of " + block + " samples are needed, and there are "
                            + recording.samples() + " samples.",
                    longest >= Settings.MIN_BLOCK
                            ? "Use blocks of " + longest + " samples or fewer."
                            : "Use a longer recording.");
        }
    }

    /** The domain's usual block; longer where that gives too many to hold, and shorter where it gives too few. */
    private static int usual(Recording recording) {
        long samples = recording.samples();
        long block = recording.domain().usualBlock(recording.time().rate(), samples);
        block *= (samples / block - 1) / MOST_BLOCKS + 1;
        return (int) Math.max(Settings.MIN_BLOCK, Math.min(block, samples / (2 * FEWEST_BLOCKS)));
    }

    /** Whether finer blocks show the middle of the recording to be many short, steady segments. */
    private static boolean isCrowded(Whitened whitened, int usual, int fine, Progress progress) {
        long length = (long) Domain.WANTED_BLOCKS * usual;
        Recording middle =
                new Excerpt(whitened.recording(), (whitened.recording().samples() - length) / 2, length);
        CellSpectra spectra = CellSpectra.of(
                new Whitened(middle, whitened.channels(), whitened.filters()), fine, progress.part(0, 0.5));
        Features features = new Features(spectra, spectra.plan.bands(), progress.part(0.5, 0.6));
        if (features.rows() < Domain.WANTED_BLOCKS) {
            return false;
        }
        int fewest = Domain.WANTED_BLOCKS / CROWDED + 1;
        Segmentation.Settled settled = Segmentation.settle(features, fewest, progress.part(0.6, 1));
        int[] bounds = settled.bounds();
        int[] lengths = IntStream.range(1, bounds.length)
                .map(i -> (bounds[i] - bounds[i - 1]) * fine)
                .sorted()
                .toArray();
        // Segments no longer than a usual block are bursts of artefact.
        return lengths.length >= fewest && lengths[lengths.length / 4] > 1.5 * usual && settled.memory() < STEADY;
    }
}
