package org.specshift.io;

import java.io.IOException;
import org.specshift.recording.Source;

/** One file format. A new one is listed in {@code io.open.Sources}. */
public interface Format {
    /** Takes the file's first bytes, as Latin-1. */
    boolean recognises(String head);

    Source read(InputFile file) throws IOException;
}
