package org.specshift.io.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.specshift.io.Format;
import org.specshift.io.InputFile;
import org.specshift.io.decode.BinarySamples;
import org.specshift.io.decode.SampleTimes;
import org.specshift.io.decode.SharedFile;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Source;

/** A NumPy array of one or two dimensions. Samples stay on disk. */
public final class NpyFormat implements Format {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=])(i[1248]|u[124]|f[48])['\"]");
    private static final Pattern SHAPE =
            Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(((?:\\s*\\d{1,15}L?\\s*,?){0,8})\\)");

    @Override
    public boolean recognises(String head) {
        return head.startsWith("\u0093NUMPY");
    }

    @Override
    public Source read(InputFile file) throws IOException {
        ByteBuffer head;
        try (InputStream in = Files.newInputStream(file.path())) {
            head = ByteBuffer.wrap(in.readNBytes(LONGEST_HEADER)).order(ByteOrder.LITTLE_ENDIAN);
        }
        long offset = head.limit() < 12
                ? Long.MAX_VALUE
                : head.get(6) == 1 ? 10 + head.getChar(8) : 12 + Integer.toUnsignedLong(head.getInt(8));
        if (offset > head.limit()) {
            throw file.damaged("its NumPy header is cut short or too long");
        }
        String header = new String(head.array(), 0, (int) offset, StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !shape.find()) {
            throw file.fault(
                    "The array does not hold plain real numbers; objects, records, text and complex numbers are not read.",
                    "Save it with numpy.save(path, array.astype(float)).");
        }
        long[] sizes = Pattern.compile("\\d{1,15}")
                .matcher(shape.group(1))
                .results()
                .mapToLong(size -> Long.parseLong(size.group()))
                .toArray();
        if (sizes.length > 2) {
            sizes = Arrays.stream(sizes).filter(size -> size != 1).toArray();
        }
        if (sizes.length == 0 || sizes.length > 2) {
            throw file.fault("The array has " + sizes.length + " dimensions.", "Save it as channels by samples.");
        }
        long rows = sizes[0];
        long columns = sizes.length == 2 ? sizes[1] : 1;
        BinarySamples.Type element = BinarySamples.Type.valueOf(type.group(2).toUpperCase(Locale.ROOT));
        if ((double) rows * (double) columns * element.bytes() > (double) (Files.size(file.path()) - offset)) {
            throw file.damaged("it is too short for the " + rows + " by " + columns + " values that its header states");
        }
        boolean inRows = Signals.channelsAreRows(file, rows, columns);
        int channels = file.requireChannels((double) (inRows ? rows : columns));
        long samples = inRows ? columns : rows;
        boolean fortran = header.matches("(?s).*fortran_order['\"]\\s*:\\s*True.*");
        SharedFile data = new SharedFile(file.path(), file.name());
        return SampleTimes.timed(Signals.source(
                file,
                Signals.unnamed(channels),
                null,
                samples,
                List.of(),
                List.of(),
                new BinarySamples(
                        data,
                        offset,
                        element,
                        type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                        samples,
                        inRows == fortran,
                        BinarySamples.unscaled(channels)),
                data::close));
    }
}
