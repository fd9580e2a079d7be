package org.specshift.io.edf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.recording.Annotation;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

/** The triggers in a BioSemi Status channel: its low 16 bits, where they leave their idle value. */
final class BdfTriggers {
    private static final int WINDOW = 1 << 16;
    /** More than this is noise on the trigger lines. */
    private static final int MOST = 100_000;

    private BdfTriggers() {}

    static List<Annotation> read(Source source, int channel, TimeAxis.Rated time, Progress progress) {
        long samples = source.channels().get(channel).samples();
        List<Annotation> changes = new ArrayList<>();
        long[] held = new long[1 << 16];
        int previous = -1;
        for (long start = 0; start < samples && changes.size() < MOST; start += WINDOW) {
            progress.checkCancelled();
            double[] status = source.read(channel, start, (int) Math.min(WINDOW, samples - start));
            for (int i = 0; i < status.length; i++) {
                int code = (int) status[i] & 0xffff;
                held[code]++;
                if (code != previous) {
                    changes.add(new Annotation(time.seconds((double) (start + i)), null, "Trigger " + code, true));
                }
                previous = code;
            }
        }
        int idle = IntStream.range(0, held.length)
                .reduce((a, b) -> held[b] > held[a] ? b : a)
                .orElse(0);
        return changes.stream()
                .filter(change -> !change.text().equals("Trigger " + idle)
                        && !change.text().equals("Trigger 0"))
                .toList();
    }
}
