package org.specshift.io.fif;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.io.Format;
import org.specshift.io.InputFile;
import org.specshift.io.decode.BrainChannels;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;

/** Raw FIF, whole or split, plain or in gzip. Samples stay on disk. */
public final class FifFormat implements Format {
    /** The kind, type and size of the tag that identifies a file. */
    private static final String FIRST_TAG = "\0\0\0\144\0\0\0\37\0\0\0\24";

    /** Each part stays open. At the usual 2 GB a part, this is a terabyte. */
    private static final int MOST_PARTS = 500;
    /** The year 5000 or so, in seconds since 1970. */
    private static final double LATEST_DATE = 1e11;

    @Override
    public boolean recognises(String head) {
        return head.startsWith(FIRST_TAG);
    }

    @Override
    public Source read(InputFile input) throws IOException {
        List<FifFile> opened = new ArrayList<>();
        Runnable release = () -> opened.forEach(FifFile::close);
        try {
            List<String> warnings = new ArrayList<>();
            List<FifPart> parts = parts(input, opened, warnings);
            FifPart first = parts.get(0);
            FifSamples samples = new FifSamples(parts);
            if (samples.count() == 0) {
                throw input.fault("The file holds no whole buffer of samples.", "Export or copy it again.");
            }
            TimeAxis.Rated time = new TimeAxis.Rated(
                    first.rate(), utc(first.date() + samples.first() / first.rate()), samples.resumptions());

            List<String> notes = new ArrayList<>();
            List<Annotation> annotations = new FifEvents(first, samples, time, warnings, notes).read();
            return select(
                            new Source(
                                    input.name(),
                                    channels(first, samples.count()),
                                    time,
                                    annotations,
                                    warnings,
                                    samples,
                                    release),
                            first.channels())
                    .noting(notes);
        } catch (IOException | RuntimeException e) {
            release.run();
            throw e;
        }
    }

    private static List<FifPart> parts(InputFile input, List<FifFile> opened, List<String> warnings)
            throws IOException {
        List<FifPart> parts = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Optional<InputFile> next = Optional.of(input); next.isPresent(); ) {
            if (!seen.add(next.get().path().toRealPath()) || seen.size() > MOST_PARTS) {
                throw input.damaged("its chain of parts does not end");
            }
            FifFile file = FifFile.open(next.get());
            opened.add(file);
            FifPart part = FifPart.of(file);
            parts.add(part);
            if (!part.continues(parts.get(0))) {
                throw input.fault(
                        "Its next part, " + file.fileName() + ", has other channels or another rate.",
                        "Put the parts of one recording in a folder of their own.");
            }
            if (file.isTruncated()) {
                warnings.add((parts.size() == 1 ? "The file" : file.fileName())
                        + " is truncated. Only its whole buffers are read; copy it again to get the rest.");
            }
            List<String> names = part.nextNames();
            next = file.sibling(names);
            if (next.isEmpty() && !names.isEmpty()) {
                warnings.add("The recording is split, and its next part, " + names.get(names.size() - 1)
                        + ", is not beside it. Put the parts in one folder to get the rest.");
            }
        }
        if (parts.get(0).hasPrevious()) {
            warnings.add("This is a later part of a split recording. Open the first part to get the whole.");
        }
        return parts;
    }

    private static List<Source.Stored> channels(FifPart part, long samples) {
        List<String> names = Signals.uniqueNames(part.names());
        return IntStream.range(0, names.size())
                .mapToObj(c -> new Source.Stored(
                        new Channel(names.get(c), part.channels().get(c).unit()), part.rate(), samples, true))
                .toList();
    }

    /** Files made from other formats often call every channel EEG, so the other evidence counts too. */
    private static Source select(Source source, List<FifChannel> channels) {
        FifChannel.Kind kind =
                Collections.min(channels.stream().map(FifChannel::kind).toList());
        IntPredicate bad = c -> channels.get(c).bad();
        Source typed =
                BrainChannels.leaveOut(source, c -> channels.get(c).kind() != kind, "of another type in the file");
        Source good = BrainChannels.leaveOut(BrainChannels.select(typed), bad, "marked bad in the file");
        List<String> warnings = new ArrayList<>();
        if (kind != FifChannel.Kind.EEG && kind != FifChannel.Kind.INTRACRANIAL) {
            warnings.add("The file has no EEG channel, so its " + (kind == FifChannel.Kind.MEG ? "MEG" : "other")
                    + " channels are analysed.");
        }
        if (BrainChannels.selected(good).anyMatch(bad)) {
            warnings.add("The file leaves no good channel, so those marked bad are analysed.");
        }
        return Signals.revised(good, good.channels(), good.time(), List.of(), warnings);
    }

    private static @Nullable LocalDateTime utc(double seconds) {
        return Math.abs(seconds) < LATEST_DATE
                ? LocalDate.EPOCH.atStartOfDay().plus(Math.round(seconds * 1e6), ChronoUnit.MICROS)
                : null;
    }
}
