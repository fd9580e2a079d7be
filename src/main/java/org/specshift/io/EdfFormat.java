package org.specshift.io;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

/** EDF, EDF+ and BDF. Samples stay on disk. */
final class EdfFormat implements Format {
    private static final int BYTES_PER_READ = 1 << 22;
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
        List<String> names =
                Sources.unique(signals.stream().map(EdfHeader.Signal::label).toList());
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
                new Source.Complete((wanted, start, length) -> window(
                        file,
                        header,
                        Arrays.stream(wanted).mapToObj(signals::get).toList(),
                        start,
                        length)),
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

    private static double[][] window(
            SharedFile file, EdfHeader header, List<EdfHeader.Signal> signals, long start, int length) {
        double[][] window = new double[signals.size()][length];
        int perRecord = signals.get(0).perRecord();
        int width = header.width();
        long end = start + length;
        long endRecord = (end + perRecord - 1) / perRecord;
        int recordsPerRead = Math.max(1, BYTES_PER_READ / header.recordBytes());
        for (long first = start / perRecord; first < endRecord; first += recordsPerRead) {
            int count = (int) Math.min(recordsPerRead, endRecord - first);
            byte[] bytes = file.read(header.bytes() + first * header.recordBytes(), count * header.recordBytes());
            for (int record = 0; record < count; record++) {
                long origin = (first + record) * perRecord;
                int from = (int) Math.max(0, start - origin);
                int to = (int) Math.min(perRecord, end - origin);
                for (int channel = 0; channel < window.length; channel++) {
                    EdfHeader.Signal signal = signals.get(channel);
                    int at = record * header.recordBytes() + signal.offset() + from * width;
                    for (int i = from; i < to; i++, at += width) {
                        int stored = width == 2
                                ? (bytes[at] & 0xff) | (bytes[at + 1] << 8)
                                : (bytes[at] & 0xff) | ((bytes[at + 1] & 0xff) << 8) | (bytes[at + 2] << 16);
                        window[channel][(int) (origin - start) + i] = signal.base() + signal.gain() * stored;
                    }
                }
            }
        }
        return window;
    }
}
