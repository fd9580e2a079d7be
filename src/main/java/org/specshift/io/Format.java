package org.specshift.io;

import java.io.IOException;
import java.nio.file.Path;
import org.specshift.recording.Source;
import org.specshift.task.Progress;

/** One file format. */
interface Format {
    boolean recognises(byte[] head);

    Source read(Path file, String name, Progress progress) throws IOException;
}
