package org.specshift.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Document;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.SavedAnalysis;
import org.specshift.analysis.SourceFiles;
import org.specshift.analysis.Work;
import org.specshift.io.write.RecordingWriter;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Source;

/** Saves work. A simulation has no file for its analysis to name, so its samples are written beside it. */
final class WorkFiles {
    private WorkFiles() {}

    static void write(Path file, Work work) {
        write(file, work, file.resolveSibling(file.getFileName() + ".csv"), null);
    }

    /** The samples are named after the simulation, and stay, since work that is recovered goes on using them. */
    static void writeCopy(Path copy, Work work, @Nullable Path standsFor) {
        write(
                copy,
                work,
                copy.resolveSibling(work.document().source().name().replaceAll("\\W+", "-") + ".csv"),
                standsFor);
    }

    private static void write(Path file, Work work, Path data, @Nullable Path standsFor) {
        SavedAnalysis.write(file, work.recipe().files().isEmpty() ? withData(work, data) : work, standsFor);
    }

    private static Work withData(Work work, Path data) {
        Source source = work.document().source();
        RecordingWriter.write(
                new MemoryRecording(
                        source.name(),
                        source.channels().stream().map(Source.Stored::channel).toList(),
                        source.time(),
                        List.of(),
                        source.samples()
                                .read(
                                        IntStream.range(0, source.channels().size())
                                                .toArray(),
                                        0,
                                        (int) source.channels().get(0).samples())),
                data);
        SourceFiles files = new SourceFiles();
        files.accept(data);
        Recipe recipe = work.recipe().withFiles(List.of(data.toString()));
        return new Work(
                new Document(recipe, source, files, work.document().analyser()),
                recipe,
                work.analysis(),
                work.review(),
                Stream.concat(source.annotations().stream(), work.events().stream())
                        .toList(),
                work.view());
    }
}
