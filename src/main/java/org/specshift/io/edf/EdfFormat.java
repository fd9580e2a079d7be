package org.specshift.io.edf;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specshift.io.Format;
import org.specshift.io.InputFile;
import org.specshift.io.decode.SharedFile;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

/** EDF, EDF+ and BDF. Samples stay on disk. */
public final class EdfFormat implements Format {

    /** A channel slower than the commonest by more than this is not EEG, whatever its label. */
    private static final int SLOWEST = 4;

    @Override
    public boolean recognises(String text) {
        return text.startsWith("\u00ffBIOSEMI")
                || (text.startsWith("0       ")
                        && text.substring(0, Math.min(256, text.length())).indexOf('\n') < 0)
                || text.matches("(?s)[^\n]{168}(\\d\\d\\.\\d\\d\\.\\d\\d){2}\\d.*");
    }

    @Override
    public Source read(InputFile input) throws IOException {
        SharedFile file = new SharedFile(input.path(), input.name());
        try {
            return withTriggers(
                    source(file, Files.size(input.path()), input.name(), input.progress()), input.progress());
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static Source withTriggers(Source source, Progress progress) {
        List<Annotation> annotations = new ArrayList<>(source.annotations());
        for (int c = 0; c < source.channels().size(); c++) {
            Source.Stored stored = source.channels().get(c);
            if (stored.channel().name().equals("Status") && source.time() instanceof TimeAxis.Rated rated) {
                annotations.addAll(
                        BdfTriggers.read(source, c, rated.at(Objects.requireNonNull(stored.rate())), progress));
            }
        }
        annotations.sort(Comparator.comparingDouble(Annotation::onset));
        return new Source(
                source.name(),
                source.channels(),
                source.time(),
                annotations,
                source.warnings(),
                source.samples(),
                source.release());
    }

    private static Source source(SharedFile file, long size, String name, Progress progress) {
        EdfHeader header = EdfHeader.read(file, size, name);
        List<String> warnings = new ArrayList<>();
        long records = records(header, size, name, warnings);
        List<EdfHeader.Signal> signals = header.signals().stream()
                .filter(signal -> !signal.holdsAnnotations() && signal.perRecord() > 0)
                .toList();
        if (!signals.isEmpty() && !(header.recordSeconds() > 1e-9 && header.recordSeconds() < 1e9)) {
            throw EdfHeader.damaged("record duration", String.valueOf(header.recordSeconds()), name);
        }
        List<EdfHeader.Signal> chosen = chosen(signals);
        List<String> names = Signals.uniqueNames(
                signals.stream().map(EdfHeader.Signal::label).toList());
        List<Source.Stored> channels = IntStream.range(0, signals.size())
                .mapToObj(i -> new Source.Stored(
                        new Channel(names.get(i), signals.get(i).unit()),
                        signals.get(i).perRecord() / header.recordSeconds(),
                        signals.get(i).perRecord() * records,
                        isSelected(signals.get(i), chosen)))
                .toList();
        EdfEvents events = EdfEvents.read(file, header, records, progress);

        return new Source(
                name,
                channels,
                chosen.isEmpty()
                        ? new TimeAxis.Unrated()
                        : time(header, events, chosen.get(0).perRecord()),
                events.annotations(),
                warnings,
                new Source.Complete(new EdfSamples(file, header, signals)),
                file::close);
    }

    private static long records(EdfHeader header, long size, String name, List<String> warnings) {
        long present = (size - header.bytes()) / header.recordBytes();
        long declared = header.declaredRecords();
        if (present == 0) {
            throw new InputException(name, "The file is truncated: it holds no whole data record.", "Copy it again.");
        }
        if (present < declared) {
            warnings.add("The file is truncated: it holds " + present + " of its " + declared
                    + " records. Only those are read; copy it again to get the rest.");
        } else if (present > declared && declared > 0) {
            warnings.add("The file holds " + present + " records but declares " + declared + ". All are read.");
        }
        return present;
    }

    private static boolean isSelected(EdfHeader.Signal signal, List<EdfHeader.Signal> commonest) {
        return (Signals.isEeg(signal.label()) || !Signals.isEeg(commonest.get(0).label()))
                && (long) SLOWEST * signal.perRecord() >= commonest.get(0).perRecord();
    }

    /** The EEG-like signals at the commonest rate among them. */
    private static List<EdfHeader.Signal> chosen(List<EdfHeader.Signal> signals) {
        List<EdfHeader.Signal> eeg =
                signals.stream().filter(signal -> Signals.isEeg(signal.label())).toList();
        return (eeg.isEmpty() ? signals : eeg)
                .stream().collect(Collectors.groupingBy(EdfHeader.Signal::perRecord)).values().stream()
                        .max(Comparator.<List<EdfHeader.Signal>>comparingInt(List::size)
                                .thenComparingInt(group -> group.get(0).perRecord()))
                        .orElse(List.of());
    }

    private static TimeAxis time(EdfHeader header, EdfEvents events, int perRecord) {
        LocalDateTime start = header.start();
        return new TimeAxis.Rated(
                perRecord / header.recordSeconds(),
                start == null ? null : start.plusNanos(Math.round(events.firstOnset() * 1e9)),
                events.gaps().stream()
                        .map(gap -> new TimeAxis.Resumption(gap.record() * perRecord, gap.seconds()))
                        .toList());
    }
}
