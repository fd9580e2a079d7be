package org.specshift.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

/** EDF, EDF+ and BDF. Samples stay on disk. */
final class EdfFormat implements Format {
    private static final int BYTES_PER_READ = 1 << 22;
    private static final Pattern NOT_EEG = Pattern.compile(
            "(?i).*(?<![a-z])(ECG|EKG|EOG|EMG|status|trig\\w*|marker|mk|event\\w*|stim?|resp\\w*|S[pa]O2|pleth|pulse"
                    + "|HR|temp|photic|acc\\w*|counter|DC\\d+)(?![a-z]).*");

    @Override
    public boolean recognises(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return text.startsWith("\u00ffBIOSEMI")
                || (text.startsWith("0       ")
                        && text.substring(0, Math.min(256, head.length)).indexOf('\n') < 0)
                || text.matches("(?s)[^\n]{168}(\\d\\d\\.\\d\\d\\.\\d\\d){2}\\d.*");
    }

    @Override
    public Source read(Path path, String name, Progress progress) throws IOException {
        SharedFile file = new SharedFile(path, name);
        try {
            return source(file, Files.size(path), name, progress);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static Source source(SharedFile file, long size, String name, Progress progress) {
        EdfHeader header = EdfHeader.read(file, size, name);
        List<String> warnings = new ArrayList<>();
        long records = records(header, size, name, warnings);
        List<EdfHeader.Signal> signals = header.signals().stream()
                .filter(signal -> !signal.holdsAnnotations() && signal.perRecord() > 0)
                .toList();
        if (!signals.isEmpty() && header.recordSeconds() <= 0) {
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
                        chosen.contains(signals.get(i))))
                .toList();
        EdfEvents events = EdfEvents.read(file, header, records, progress);
        if (!events.gaps().isEmpty()) {
            warnings.add("The recording has " + events.gaps().size()
                    + " gaps. The stretches are analysed end to end, so a point at a gap may be the gap itself.");
        }
        return new Source(
                name,
                channels,
                chosen.isEmpty()
                        ? new TimeAxis.Unrated()
                        : time(header, events, chosen.get(0).perRecord()),
                events.annotations(),
                warnings,
                (wanted, start, length) -> window(
                        file,
                        header,
                        Arrays.stream(wanted).mapToObj(signals::get).toList(),
                        start,
                        length),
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

    /** The EEG-like signals at the commonest rate among them. */
    private static List<EdfHeader.Signal> chosen(List<EdfHeader.Signal> signals) {
        List<EdfHeader.Signal> eeg = signals.stream()
                .filter(signal -> !NOT_EEG.matcher(signal.label()).matches())
                .toList();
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
