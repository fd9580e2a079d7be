package org.specshift.export;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.specshift.detect.Detection;
import org.specshift.figure.Figure;
import org.specshift.figure.Wording;
import org.specshift.io.AtomicFile;
import org.specshift.recording.Recording;

/** One self-contained HTML page: figure, points, settings and warnings. */
public final class Report {
    private Report() {}

    public static void write(Figure figure, Path file) {
        Recording recording = figure.traces().recording();
        AtomicFile.write(file, out -> {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            FigureFiles.png(figure, png);
            StringBuilder page = new StringBuilder("<!DOCTYPE html><html lang=\"en\"><meta charset=\"utf-8\">")
                    .append(tag("title", recording.name()))
                    .append("<style>body{font:15px sans-serif;max-width:75em;margin:2em auto}img{width:100%}")
                    .append("td,th{padding:.2em 1em;text-align:right}</style>")
                    .append(tag("h1", recording.name()));
            recording.warnings().forEach(warning -> page.append(tag("p", "Warning: " + warning)));
            page.append("<img alt=\"Traces, spectra and CUSUM\" src=\"data:image/png;base64,")
                    .append(Base64.getEncoder().encodeToString(png.toByteArray()))
                    .append("\">");
            for (Detection detection : figure.results()) {
                page.append(tag("h2", Wording.count(detection)))
                        .append(tag("p", Wording.settings(recording, detection)));
                detection.warnings().forEach(warning -> page.append(tag("p", "Warning: " + warning)));
                page.append("<table>");
                List<List<String>> rows = PointTable.readable(recording, detection);
                for (int row = 0; row < rows.size(); row++) {
                    page.append("<tr>");
                    for (String cell : rows.get(row)) {
                        page.append(tag(row == 0 ? "th" : "td", cell));
                    }
                    page.append("</tr>");
                }
                page.append("</table>");
            }
            out.write(page.append("</html>\n").toString().getBytes(StandardCharsets.UTF_8));
        });
    }

    private static String tag(String name, String text) {
        return "<" + name + ">"
                + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</" + name + ">\n";
    }
}
