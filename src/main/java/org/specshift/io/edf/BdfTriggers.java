package org.specshift.io.edf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.specshift.recording.Annotation;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

/** The triggers and pauses in a BioSemi Status channel. A trigger is a change of its low 16 bits to a code that is not idle. */
final class BdfTriggers {
    private static final int WINDOW = 1 << 16;
    /** More than this is noise on the trigger lines. */
    private static final int MOST = 100_000;
    /** The amplifier raises this bit when recording starts or resumes. */
    private static final int NEW_EPOCH = 1 << 16;
    /** Pulses last milliseconds, or as long as a key is down. A longer code marks a condition. */
    private static final double LONGEST_PULSE_SECONDS = 1;

    private record Run(int code, long start, long length) {}

    private BdfTriggers() {}

    /** Only a channel of 24 bits has flags above its codes. */
    static List<Annotation> read(Source source, int channel, TimeAxis.Rated time, boolean hasFlags, Progress progress) {
        long samples = source.channels().get(channel).samples();
        List<Run> runs = new ArrayList<>();
        List<Annotation> events = new ArrayList<>();
        int previous = (int) source.read(channel, 0, 1)[0];
        long since = 0;
        long at = 0;
        while (at < samples && runs.size() + events.size() < MOST) {
            progress.checkCancelled();
            for (double value : source.read(channel, at, (int) Math.min(WINDOW, samples - at))) {
                int status = (int) value;
                if (code(status) != code(previous)) {
                    runs.add(new Run(code(previous), since, at - since));
                    since = at;
                }
                if (hasFlags && (status & ~previous & NEW_EPOCH) != 0) {
                    events.add(Annotation.join(time.seconds((double) at)));
                }
                previous = status;
                at++;
            }
        }
        runs.add(new Run(code(previous), since, at - since));
        int idle = idle(runs, time.rate());
        runs.stream()
                .filter(run -> run.code != 0 && run.code != idle)
                .forEach(run -> events.add(
                        new Annotation(time.seconds((double) run.start), null, "Trigger " + run.code, true)));
        return events;
    }

    private static int code(int status) {
        return status & 0xffff;
    }

    /** The code held longest, if the others are pulses that return to it. Otherwise each code is held until the next. */
    private static int idle(List<Run> runs, double rate) {
        int longest = Collections.max(
                        runs.stream()
                                .collect(Collectors.groupingBy(Run::code, Collectors.summingLong(Run::length)))
                                .entrySet(),
                        Map.Entry.comparingByValue())
                .getKey();
        List<Run> others = runs.stream().filter(run -> run.code != longest).toList();
        long pulses = others.stream()
                .filter(run -> (double) run.length < LONGEST_PULSE_SECONDS * rate)
                .count();
        // One more for a file that starts within a pulse; two codes may overlap in one pulse.
        boolean returns = 2 * (runs.size() - others.size()) + 1 >= others.size();
        return 2 * pulses >= others.size() && returns ? longest : 0;
    }
}
