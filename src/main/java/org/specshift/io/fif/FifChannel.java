package org.specshift.io.fif;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A channel of a FIF file.
 *
 * @param scale the factor from a stored number to the unit
 */
record FifChannel(String name, Kind kind, String unit, double scale, boolean bad) {
    private static final int CHANNEL_TAG = 203;
    private static final int CHANNEL_BYTES = 96;
    private static final int DETAILS_BLOCK = 113;
    private static final int LONG_NAME_TAG = 258;
    private static final int BAD_CHANNELS_BLOCK = 359;
    private static final int NAMES_TAG = 3507;

    private static final Map<Integer, String> UNITS = Map.of(
            1, "m", 3, "s", 6, "mol", 101, "Hz", 107, "V", 110, "S", 112, "T", 114, "°C", 117, "V/m²", 201, "T/m");
    private static final Map<Integer, String> PREFIXES =
            Map.of(0, "", 3, "k", -2, "c", -3, "m", -6, "u", -9, "n", -12, "p", -15, "f");

    /** In the order in which they are preferred for analysis. */
    enum Kind {
        EEG,
        INTRACRANIAL,
        MEG,
        OTHER,
        STIMULUS;

        static Kind of(int code) {
            return switch (code) {
                case 1 -> MEG;
                case 2 -> EEG;
                case 3 -> STIMULUS;
                case 802, 803, 902 -> INTRACRANIAL;
                default -> OTHER;
            };
        }
    }

    static List<FifChannel> all(FifFile file, FifFile.Block info) {
        List<FifFile.Tag> tags = info.tags(CHANNEL_TAG).toList();
        if (tags.isEmpty() || tags.stream().anyMatch(tag -> tag.size() != CHANNEL_BYTES)) {
            throw file.input().damaged("its channels are not described");
        }
        file.input().requireChannels(tags.size());
        List<FifFile.Block> details = info.blocks(DETAILS_BLOCK).toList();
        Set<String> bad = info.blocks(BAD_CHANNELS_BLOCK)
                .reduce((earlier, later) -> later)
                .map(block -> Set.copyOf(file.texts(block, NAMES_TAG)))
                .orElse(Set.of());
        return IntStream.range(0, tags.size())
                .mapToObj(i -> parse(
                        file.bytes(tags.get(i)),
                        details.size() == tags.size() ? file.text(details.get(i), LONG_NAME_TAG) : "",
                        bad))
                .toList();
    }

    /** The fixed record holds two numbers, kind, range, calibration, coil, position, unit, exponent and 15 letters. */
    private static FifChannel parse(ByteBuffer record, String longName, Set<String> bad) {
        byte[] letters = new byte[16];
        record.get(80, letters);
        String shortName = FifFile.text(letters);
        String name = longName.isEmpty() ? shortName : longName;
        String unit = UNITS.get(record.getInt(72));
        String prefix = PREFIXES.get(record.getInt(76));

        return new FifChannel(
                name,
                Kind.of(record.getInt(8)),
                unit == null || prefix == null ? "" : prefix + unit,
                (double) record.getFloat(12) * record.getFloat(16),
                bad.contains(name) || bad.contains(shortName));
    }
}
