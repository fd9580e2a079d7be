package org.specshift.export;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specshift.analysis.Recipe;
import org.specshift.detect.Detection;
import org.specshift.figure.Figure;
import org.specshift.figure.Wording;
import org.specshift.io.AtomicFile;
import org.specshift.recording.Recording;

/** One self-contained HTML page: figure, points, segments, methods and warnings. */
public final class Report {
    private Report() {}

    public static void write(Figure figure, Recipe recipe, Path file) {
        Recording recording = figure.recording();
        AtomicFile.write(file, out -> {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            FigureFiles.png(figure, PageSize.USUAL, png);
            StringBuilder page = new StringBuilder("<!DOCTYPE html><html lang=\"en\"><meta charset=\"utf-8\">")
                    .append(tag("title", Wording.shortName(recording.name())))
                    .append("<style>body{font:15px sans-serif;max-width:75em;margin:2em auto}img{width:100%}")
                    .append("table{border-collapse:collapse}tr{border-bottom:1px solid #d0d7de}")
                    .append("td,th{padding:.3em 1em .3em 0;text-align:left}pre{white-space:pre-wrap}</style>")
                    .append(tag("h1", Wording.shortName(recording.name())));
            recording.warnings().forEach(warning -> page.append(tag("p", "Warning: " + warning)));
            page.append("<img alt=\"Traces, spectra and CUSUM\" src=\"data:image/png;base64,")
                    .append(Base64.getEncoder().encodeToString(png.toByteArray()))
                    .append("\">");
            for (Detection detection : figure.results()) {
                page.append(tag("h2", Wording.count(detection)));
                detection.warnings().forEach(warning -> page.append(tag("p", "Warning: " + warning)));
                page.append(table(PointTable.readable(recording, detection)))
                        .append(tag("h3", "Segments"))
                        .append(table(SegmentTable.readable(recording, detection)))
                        .append(tag("h3", "Methods"))
                        .append(tag("p", MethodsParagraph.of(recording, recipe.preparation(), detection)));
                if (!recipe.files().isEmpty()) {
                    page.append(tag(
                            "pre",
                            new Recipe(recipe.files(), recipe.options(), recipe.preparation(), detection.settings())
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
