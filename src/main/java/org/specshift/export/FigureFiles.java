package org.specshift.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.specshift.figure.Figure;
import org.specshift.io.AtomicFile;
import org.specshift.recording.InputException;

/** Saves a figure as PNG, SVG or PDF, by the file's extension. */
public final class FigureFiles {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 950;
    private static final int PNG_SCALE = 2;

    private FigureFiles() {}

    public static void requireKnownFormat(Path file) {
        if (!List.of("png", "svg", "pdf").contains(AtomicFile.extension(file))) {
            throw new InputException(
                    file.toString(), "The figure's format is not known.", "End the name in .png, .svg or .pdf.");
        }
    }

    public static void write(Figure figure, Path file) {
        requireKnownFormat(file);
        AtomicFile.write(file, out -> {
            switch (AtomicFile.extension(file)) {
                case "svg" -> svg(figure, out);
                case "pdf" -> pdf(figure, out);
                default -> png(figure, out);
            }
        });
    }

    static void png(Figure figure, OutputStream out) throws IOException {
        BufferedImage image = figure.chart(WIDTH * PNG_SCALE, true)
                .createBufferedImage(WIDTH * PNG_SCALE, HEIGHT * PNG_SCALE, WIDTH, HEIGHT, null);
        ImageIO.write(image, "png", out);
    }

    private static void svg(Figure figure, OutputStream out) throws IOException {
        SVGGraphics2D g = new SVGGraphics2D(GenericDOMImplementation.getDOMImplementation()
                .createDocument("http://www.w3.org/2000/svg", "svg", null));
        g.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
        draw(figure, g);
        g.stream(new OutputStreamWriter(out, StandardCharsets.UTF_8), true, true);
    }

    private static void pdf(Figure figure, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(WIDTH, HEIGHT));
            document.addPage(page);
            PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, WIDTH, HEIGHT);
            draw(figure, g);
            g.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(g.getXFormObject());
            }
            document.save(out);
        }
    }

    private static void draw(Figure figure, Graphics2D g) {
        figure.chart(WIDTH, true).draw(g, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
    }
}
