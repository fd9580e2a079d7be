package org.specshift.io.xdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.specshift.io.Format;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.io.decode.BrainChannels;
import org.specshift.io.decode.SharedFile;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Annotation;
import org.specshift.recording.Source;

/** One numeric stream of an XDF file, with the markers of the others. Samples stay on disk. */
public final class XdfFormat implements Format {
    /** More than this is a log or a signal in text. */
    private static final int MOST_MARKERS = 100_000;

    @Override
    public boolean recognises(String head) {
        return head.matches("(?s)XDF:([\1\4\10].*)?");
    }

    @Override
    public Source read(InputFile input) throws IOException {
        SharedFile shared = new SharedFile(input.path(), input.name());
        try {
            List<String> warnings = new ArrayList<>();
            XdfFile file = XdfFile.scan(input, shared, warnings);
            List<String> notes = new ArrayList<>();
            XdfStream stream = choose(file, warnings, notes);
            input.requireChannels(stream.width());
            XdfSamples samples = XdfSamples.index(file, stream);
            if (samples.count() == 0) {
                throw input.fault("The file is truncated before its first sample.", "Copy it again.");
            }
            XdfTiming timing = XdfTiming.fit(samples, warnings);
            List<Annotation> annotations = markers(file, timing, warnings);
            annotations.addAll(timing.breaks());
            annotations.sort(Comparator.comparingDouble(Annotation::onset));
            return select(
                            new Source(
                                    input.name(),
                                    stream.channels(timing.axis().rate(), samples.count()),
                                    timing.axis(),
                                    annotations,
                                    warnings,
                                    samples,
                                    shared::close),
                            stream.channelTypes())
                    .noting(notes);
        } catch (IOException | RuntimeException e) {
            shared.close();
            throw e;
        }
    }

    /** The one that the options name; otherwise the only one, or the only one of EEG. */
    private static XdfStream choose(XdfFile file, List<String> warnings, List<String> notes) {
        InputFile input = file.input();
        List<XdfStream> signals =
                file.streams().stream().filter(stream -> !stream.holdsMarkers()).toList();
        if (signals.isEmpty()) {
            throw input.fault(
                    "The file holds no stream with samples of a signal.",
                    "Check that the device's stream was ticked in the recorder, or copy the file again.");
        }
        List<String> names =
                Signals.uniqueNames(signals.stream().map(XdfStream::name).toList());
        List<XdfStream> eeg = signals.stream().filter(XdfStream::isEeg).toList();
        String flag = ImportOptions.ITEM.flag();
        boolean byType = eeg.size() == 1 && input.options().find(ImportOptions.ITEM) == null;
        String chosen = byType ? names.get(signals.indexOf(eeg.get(0))) : input.choose(names, "signal stream", flag);
        List<String> others =
                names.stream().filter(name -> !name.equals(chosen)).toList();
        notes.add("The samples come from the stream " + chosen + ".");
        if (byType && !others.isEmpty()) {
            warnings.add("The EEG stream, " + chosen + ", is read. Left out unless chosen (" + flag + "): "
                    + String.join(", ", others) + ".");
        }
        return signals.get(names.indexOf(chosen));
    }

    private static Source select(Source source, List<String> types) {
        Source typed = types.stream().anyMatch("EEG"::equalsIgnoreCase)
                ? BrainChannels.leaveOut(source, c -> !types.get(c).matches("(?i)EEG|"), "of another type in the file")
                : BrainChannels.selectBySensor(source, types);
        return BrainChannels.select(typed);
    }

    private static List<Annotation> markers(XdfFile file, XdfTiming timing, List<String> warnings) {
        List<Annotation> markers = new ArrayList<>();
        for (XdfStream stream :
                file.streams().stream().filter(XdfStream::holdsMarkers).toList()) {
            if (markers.size() + stream.claimedSamples() > MOST_MARKERS) {
                warnings.add("The markers of " + stream.name() + " are left out: with them there are over "
                        + MOST_MARKERS + ".");
                continue;
            }
            XdfClock clock = new XdfClock(stream.offsets(), file.input());
            for (XdfWalk walk = new XdfWalk(file, stream); walk.next(); ) {
                file.input().progress().checkCancelled();
                markers.add(new Annotation(timing.onset(clock.correct(walk.stamp())), null, walk.text(), false));
            }
        }
        return markers;
    }
}
