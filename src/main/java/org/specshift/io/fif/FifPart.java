package org.specshift.io.fif;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.specshift.recording.InputException;

/**
 * One file of a raw recording, which may be split over several.
 *
 * @param info the block that describes the measurement
 * @param raw the block of samples
 */
record FifPart(FifFile file, FifFile.Block info, FifFile.Block raw, List<FifChannel> channels, double rate) {
    private static final int INFO_BLOCK = 101;
    /** Plain, continuous, and recorded with active shielding. */
    private static final List<Integer> RAW_BLOCKS = List.of(102, 112, 119);

    private static final List<Map.Entry<Integer, String>> OTHER_BLOCKS = List.of(
            Map.entry(373, "epochs"),
            Map.entry(104, "evoked averages"),
            Map.entry(374, "an ICA solution"),
            Map.entry(FifEvents.EVENTS_BLOCK, "events"),
            Map.entry(FifEvents.ANNOTATIONS_BLOCK, "annotations"));

    private static final int RATE_TAG = 201;
    private static final int DATE_TAG = 204;

    private static final int LINK_BLOCK = 118;
    private static final int LINK_ROLE_TAG = 115;
    private static final int LINK_NUMBER_TAG = 117;
    private static final int LINK_NAME_TAG = 118;
    private static final int TO_PREVIOUS = 1;
    private static final int TO_NEXT = 2;

    static FifPart of(FifFile file) {
        FifFile.Block raw =
                RAW_BLOCKS.stream().flatMap(file::blocks).findFirst().orElseThrow(() -> notRaw(file));
        FifFile.Block info = file.blocks(INFO_BLOCK)
                .findFirst()
                .orElseThrow(() -> file.input().damaged("its measurement is not described"));
        return new FifPart(
                file, info, raw, FifChannel.all(file, info), file.input().requireRate(file.number(info, RATE_TAG, 0)));
    }

    private static InputException notRaw(FifFile file) {
        if (file.isTruncated()) {
            return file.input().fault("The file is truncated before its first sample.", "Copy it again.");
        }
        String instead = OTHER_BLOCKS.stream()
                .filter(other -> file.blocks(other.getKey()).findAny().isPresent())
                .map(other -> ", but " + other.getValue())
                .findFirst()
                .orElse("");
        return file.input()
                .fault(
                        "This FIF file holds no continuous recording" + instead + ".",
                        "Choose the raw file that it came from, whose name usually ends in raw.fif or eeg.fif.");
    }

    /** When the acquisition began, in seconds since 1970; NaN if unknown. */
    double date() {
        return dateIn(info);
    }

    double dateIn(FifFile.Block block) {
        double[] stamp = file.numbers(block, DATE_TAG);
        // MNE marks an unknown date by an impossible count of microseconds.
        double micros = stamp.length > 1 ? stamp[1] : 0;
        return stamp.length == 0 || micros >= 1e6 ? Double.NaN : stamp[0] + micros / 1e6;
    }

    boolean hasPrevious() {
        return link(TO_PREVIOUS).isPresent();
    }

    /** What the next part may be called; empty for the last. A renamed set still states its old names, so those come last. */
    List<String> nextNames() {
        return link(TO_NEXT).stream()
                .flatMap(link -> Stream.of(
                        (hasPrevious() ? file.stem().replaceFirst("-\\d+$", "") : file.stem())
                                + "-" + (long) file.number(link, LINK_NUMBER_TAG, 1)
                                + file.fileName().substring(file.stem().length()),
                        file.text(link, LINK_NAME_TAG).replaceAll(".*[/\\\\]", "")))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    boolean continues(FifPart other) {
        return rate == other.rate && names().equals(other.names());
    }

    List<String> names() {
        return channels.stream().map(FifChannel::name).toList();
    }

    private Optional<FifFile.Block> link(int role) {
        return file.blocks(LINK_BLOCK)
                .filter(link -> file.number(link, LINK_ROLE_TAG, 0) == role)
                .findFirst();
    }
}
