package org.specshift.io.fif;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.io.InputFile;
import org.specshift.io.decode.BinarySamples;
import org.specshift.io.decode.FileCursor;
import org.specshift.io.decode.Scratch;
import org.specshift.io.decode.SharedFile;
import org.specshift.io.packed.PackedFormat;

/** A FIF file as a tree of blocks, whose tags are read on demand. */
final class FifFile implements AutoCloseable {
    private static final int SHORT = 2;
    private static final int INT = 3;
    private static final int FLOAT = 4;
    private static final int DOUBLE = 5;
    private static final int PACKED_SHORT = 16;

    private static final int BLOCK_START = 104;
    private static final int BLOCK_END = 105;
    private static final int TAG_HEADER_BYTES = 16;

    /** Two days in buffers of a tenth of a second. */
    private static final int MOST_TAGS = 2_000_000;
    /** Real files nest under ten deep. */
    private static final int DEEPEST = 64;
    /** Of a tag that is not samples: a million events. */
    private static final int MOST_TAG_BYTES = 16 << 20;

    private final InputFile input;
    private final SharedFile shared;
    private final Block root = new Block(0);
    private final boolean truncated;

    /** The kind says what a tag means, the type how it is stored, and the position where its data lies. */
    record Tag(int kind, int type, long position, int size) {}

    record Block(int kind, List<Tag> tags, List<Block> children) {
        Block(int kind) {
            this(kind, new ArrayList<>(), new ArrayList<>());
        }

        /** Those at any depth. */
        Stream<Block> blocks(int wanted) {
            return children.stream().flatMap(child -> child.kind == wanted ? Stream.of(child) : child.blocks(wanted));
        }

        Stream<Tag> tags(int wanted) {
            return tags.stream().filter(tag -> tag.kind() == wanted);
        }
    }

    private FifFile(InputFile input, Path unpacked) throws IOException {
        this.input = input;
        long size = Files.size(unpacked);
        shared = new SharedFile(unpacked, input.name());
        try {
            truncated = !readTree(new FileCursor(shared, size, ByteOrder.BIG_ENDIAN));
        } catch (RuntimeException e) {
            shared.close();
            throw e;
        }
    }

    static FifFile open(InputFile input) throws IOException {
        if (!PackedFormat.isGzip(input.path())) {
            return new FifFile(input, input.path());
        }
        try (Scratch scratch = new Scratch()) {
            return new FifFile(input, PackedFormat.gunzip(input, scratch));
        }
    }

    /** False if the file ends within a tag or a block. */
    private boolean readTree(FileCursor cursor) {
        Deque<Block> open = new ArrayDeque<>(List.of(root));
        for (int count = 0; cursor.remaining() >= TAG_HEADER_BYTES; count++) {
            input.progress().checkCancelled();
            ByteBuffer header = cursor.take(TAG_HEADER_BYTES);
            Tag tag = new Tag(header.getInt(), header.getInt(), cursor.position(), header.getInt());
            int next = header.getInt();
            if (tag.size() < 0 || count > MOST_TAGS || open.size() > DEEPEST) {
                throw input.damaged("its FIF tags do not follow one another");
            }
            if (tag.size() > cursor.remaining()) {
                return false;
            }
            if (tag.kind() == BLOCK_START && tag.size() == Integer.BYTES) {
                Block block = new Block(cursor.take(Integer.BYTES).getInt());
                open.element().children().add(block);
                open.push(block);
            } else if (tag.kind() == BLOCK_END && open.size() > 1) {
                open.pop();
            } else {
                open.element().tags().add(tag);
            }
            if (next < 0) {
                break;
            }
            cursor.seek(next == 0 ? tag.position() + tag.size() : next);
        }
        return open.size() == 1;
    }

    InputFile input() {
        return input;
    }

    SharedFile shared() {
        return shared;
    }

    boolean isTruncated() {
        return truncated;
    }

    Stream<Block> blocks(int kind) {
        return root.blocks(kind);
    }

    ByteBuffer bytes(Tag tag) {
        if (tag.size() > MOST_TAG_BYTES) {
            throw input.damaged("a FIF tag claims " + tag.size() + " bytes");
        }
        return ByteBuffer.wrap(shared.read(tag.position(), tag.size()));
    }

    /** Those of the block's first tag of a kind; none if it has no such tag. */
    double[] numbers(Block block, int kind) {
        return block.tags(kind).findFirst().map(this::numbers).orElse(new double[0]);
    }

    double number(Block block, int kind, double otherwise) {
        return Arrays.stream(numbers(block, kind)).findFirst().orElse(otherwise);
    }

    double[] numbers(Tag tag) {
        BinarySamples.Type type = numberType(tag);
        ByteBuffer bytes = bytes(tag);
        return IntStream.range(0, tag.size() / type.bytes())
                .mapToDouble(i -> type.read(bytes, i * type.bytes()))
                .toArray();
    }

    BinarySamples.Type numberType(Tag tag) {
        return switch (tag.type()) {
            case SHORT, PACKED_SHORT -> BinarySamples.Type.I2;
            case INT -> BinarySamples.Type.I4;
            case FLOAT -> BinarySamples.Type.F4;
            case DOUBLE -> BinarySamples.Type.F8;
            default ->
                throw input.fault(
                        "It holds values of FIF type " + tag.type() + ", which are not plain real numbers.",
                        "Save the raw signal again, as it was before any Hilbert transform.");
        };
    }

    /** Empty if the block has no such tag. */
    String text(Block block, int kind) {
        return block.tags(kind).findFirst().map(tag -> text(bytes(tag).array())).orElse("");
    }

    /** A list is parted by colons, and MNE spells out those within its items. */
    List<String> texts(Block block, int kind) {
        return Arrays.stream(text(block, kind).split(":", -1))
                .map(item -> item.replace("{COLON}", ":"))
                .toList();
    }

    /** Up to the first zero. The standard says Latin-1, but some versions of MNE write UTF-8. */
    static String text(byte[] bytes) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8).split("\0", 2)[0];
        return utf8.indexOf('\ufffd') < 0 ? utf8 : new String(bytes, StandardCharsets.ISO_8859_1).split("\0", 2)[0];
    }

    /** The first of some files that lies beside this one, in any letter case. It is reported as being read. */
    Optional<InputFile> sibling(List<String> names) throws IOException {
        try (Stream<Path> listing = Files.list(input.path().toAbsolutePath().resolveSibling("."))) {
            List<Path> siblings = listing.filter(Files::isRegularFile).sorted().toList();
            Optional<Path> found = names.stream()
                    .flatMap(name -> siblings.stream()
                            .filter(sibling -> sibling.getFileName().toString().equalsIgnoreCase(name)))
                    .findFirst()
                    .map(Path::normalize);
            found.ifPresent(input.reading());
            return found.map(input::at);
        }
    }

    String fileName() {
        return input.path().getFileName().toString();
    }

    String stem() {
        return fileName().replaceFirst("(?i)\\.fif(\\.gz)?$", "");
    }

    @Override
    public void close() {
        shared.close();
    }
}
