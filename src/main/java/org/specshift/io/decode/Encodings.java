package org.specshift.io.decode;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells a text's encoding from its first bytes. */
public final class Encodings {
    private Encodings() {}

    public static Charset guess(byte[] head) {
        if (head.length >= 2 && ((head[0] == -1 && head[1] == -2) || (head[0] != 0 && head[1] == 0))) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.length >= 2 && ((head[0] == -2 && head[1] == -1) || (head[0] == 0 && head[1] != 0))) {
            return StandardCharsets.UTF_16BE;
        }
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }
}
