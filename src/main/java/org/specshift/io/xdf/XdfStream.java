package org.specshift.io.xdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.io.InputFile;
import org.specshift.io.decode.BinarySamples;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;

/** A stream, as its header describes it, with what a pass over the chunks found of it. */
final class XdfStream {
    private static final Map<String, BinarySamples.Type> NUMBER_TYPES = Map.of(
            "int8", BinarySamples.Type.I1,
            "int16", BinarySamples.Type.I2,
            "int32", BinarySamples.Type.I4,
            "int64", BinarySamples.Type.I8,
            "float32", BinarySamples.Type.F4,
            "double64", BinarySamples.Type.F8);
    private static final Map<String, String> UNITS = Map.of("microvolt", "uV", "millivolt", "mV", "volt", "V");
    private static final Pattern MARKER_TYPE = Pattern.compile("(?i).*(marker|trigger|event|stim).*");

    private final int id;
    private final String name;
    private final String type;
    private final double statedRate;
    private final BinarySamples.@Nullable Type numberType;
    private final int width;
    private final List<Described> described;
    private final List<XdfClock.Offset> offsets = new ArrayList<>();
    private long claimedSamples;

    private record Described(String label, String type, String unit) {}

    XdfStream(int id, XmlHeader header, InputFile input) {
        this.id = id;
        name = header.text("name").isEmpty() ? "Stream " + id : header.text("name");
        type = header.text("type");
        double rate = header.number("nominal_srate");
        statedRate = rate == 0 ? 0 : input.requireRate(rate);
        String format = header.text("channel_format");
        numberType = NUMBER_TYPES.get(format);
        double count = header.number("channel_count");
        if ((numberType == null && !format.equals("string")) || !(count >= 0)) {
            throw input.damaged("the stream '" + name + "' does not say how its samples are stored");
        }
        width = (int) count;
        described = header.children("desc")
                .flatMap(desc -> desc.children("channels"))
                .flatMap(channels -> channels.children("channel"))
                .map(channel -> new Described(
                        channel.text(channel.text("label").isEmpty() ? "name" : "label"),
                        channel.text("type"),
                        channel.text("unit")))
                .toList();
    }

    int id() {
        return id;
    }

    String name() {
        return name;
    }

    /** Zero for a stream that is not sampled regularly. */
    double statedRate() {
        return statedRate;
    }

    /** Null for text. */
    BinarySamples.@Nullable Type numberType() {
        return numberType;
    }

    /** The number of channels. */
    int width() {
        return width;
    }

    List<XdfClock.Offset> offsets() {
        return offsets;
    }

    long claimedSamples() {
        return claimedSamples;
    }

    void claim(long samples) {
        claimedSamples += samples;
    }

    boolean isEeg() {
        return type.equalsIgnoreCase("EEG");
    }

    boolean holdsMarkers() {
        return numberType == null
                || (statedRate == 0 && MARKER_TYPE.matcher(type).matches());
    }

    List<Source.Stored> channels(double rate, long samples) {
        List<String> names = Signals.uniqueNames(IntStream.range(0, width)
                .mapToObj(c -> described(c).label().isEmpty()
                        ? "Channel " + (c + 1)
                        : described(c).label())
                .toList());
        return IntStream.range(0, width)
                .mapToObj(c -> new Source.Stored(
                        new Channel(names.get(c), symbol(described(c).unit())), rate, samples, true))
                .toList();
    }

    /** Empty where a channel states none. */
    List<String> channelTypes() {
        return IntStream.range(0, width).mapToObj(c -> described(c).type()).toList();
    }

    private Described described(int channel) {
        return channel < described.size() ? described.get(channel) : new Described("", "", "");
    }

    private static String symbol(String unit) {
        return UNITS.getOrDefault(unit.toLowerCase(Locale.ROOT).replaceFirst("s$", ""), unit);
    }
}
