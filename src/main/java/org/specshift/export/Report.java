package org.specshift.export;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specshift.analysis.Analysis;
import org.specshift.figure.Figure;
import org.specshift.io.write.AtomicFile;
import org.specshift.recording.Recording;
import org.specshift.text.MethodsParagraph;
import org.specshift.text.Names;
import org.specshift.text.ResultWording;
import org.specshift.text.Summary;
import org.specshift.text.Tables;

/** One self-contained HTML page: figure, points, segments, methods and warnings. */
public final class Report {
    private Report() {}

    public static void write(Figure figure, Path file) {
        Recording recording = figure.recording();
        AtomicFile.write(file, out -> {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            FigureFiles.png(figure, PageSize.USUAL, png);
            StringBuilder page = new StringBuilder("<!DOCTYPE html><html lang=\"en\"><meta charset=\"utf-8\">")
                    .append(tag("title", Names.withoutFolders(recording.name())))
                    .append("<style>body{font:15px sans-serif;max-width:75em;margin:2em auto}img{width:100%}")
                    .append("table{border-collapse:collapse}tr{border-bottom:1px solid #d0d7de}")
                    .append("td,th{padding:.3em 1em .3em 0;text-align:left}pre{white-space:pre-wrap}</style>")
                    .append(tag("h1", Names.withoutFolders(recording.name())));
            figure.results().stream().limit(1).forEach(analysis -> page.append(tag("p", Summary.of(analysis))));
            recording.warnings().forEach(warning -> page.append(tag("p", "Warning: " + warning)));
            recording.notes().forEach(note -> page.append(tag("p", note)));
            page.append("<img alt=\"Traces, spectra and CUSUM\" src=\"data:image/png;base64,")
                    .append(Base64.getEncoder().encodeToString(png.toByteArray()))
                    .append("\">");
            for (Analysis analysis : figure.results()) {
                page.append(tag("h2", ResultWording.count(analysis)));
                analysis.warnings().stream()
                        .skip(recording.warnings().size())
                        .forEach(warning -> page.append(tag("p", "Warning: " + warning)));
                Tables.all(analysis)
                        .forEach((title, rows) -> page.append(tag("h3", title)).append(table(rows)));
                page.append(tag("h3", "Segments"))
                        .append(table(Tables.segments(analysis)))
                        .append(tag("h3", "Methods"))
                        .append(tag("p", MethodsParagraph.of(analysis)));
                if (!analysis.recipe().files().isEmpty()) {
                    page.append(tag(
                            "pre",
                            analysis.recipe()
                                    .with(analysis.detection().settings())
                                    .command()));
                }
            }
            out.write(page.append("</html>\n").toString().getBytes(StandardCharsets.UTF_8));
        });
    }

    private static String table(List<List<String>> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.get(row).stream()
                        .map(cell -> tag(row == 0 ? "th" : "td", cell))
                        .collect(Collectors.joining("", "<tr>", "</tr>")))
                .collect(Collectors.joining("", "<table>", "</table>"));
    }

    private static String tag(String name, String text) {
        return "<" + name + ">"
                + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</" + name + ">\n";
    }
}
