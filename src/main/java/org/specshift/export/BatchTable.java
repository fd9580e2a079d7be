package org.specshift.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Batch;
import org.specshift.analysis.Document;
import org.specshift.analysis.Finding;
import org.specshift.io.write.AtomicFile;
import org.specshift.io.write.CsvText;
import org.specshift.text.FindingWording;
import org.specshift.text.Summary;
import org.specshift.text.Times;

/** One table for many files: a row for each, also for one that failed. */
public final class BatchTable implements Batch.Listener {
    private final StringBuilder text = new StringBuilder(CsvText.line(List.of(
            "file",
            "points",
            "strongest",
            "what_changed",
            "all_points",
            "warnings",
            "error",
            "main_points",
            "episodes",
            "summary")));

    @Override
    public void analysed(Document document, Analysis analysis) {
        List<Finding> findings = analysis.points();
        Optional<Finding> strongest =
                findings.stream().filter(finding -> finding.rank() == 1).findFirst();
        text.append(CsvText.line(List.of(
                analysis.recording().name(),
                String.valueOf(findings.size()),
                strongest.map(finding -> Times.of(finding.position())).orElse(""),
                strongest
                        .map(finding -> FindingWording.withReview(analysis.recording(), finding))
                        .orElse(""),
                findings.stream().map(finding -> Times.of(finding.position())).collect(Collectors.joining("; ")),
                String.join(" ", analysis.warnings()),
                "",
                String.valueOf(analysis.mainPoints().size()),
                String.valueOf(analysis.mainEpisodes().size()),
                Summary.of(analysis))));
    }

    @Override
    public void failed(String file, String message) {
        text.append(CsvText.line(List.of(file, "", "", "", "", "", message, "", "", "")));
    }

    public void write(Path file) {
        AtomicFile.write(file, text.toString());
    }
}
