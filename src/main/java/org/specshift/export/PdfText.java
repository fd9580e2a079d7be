package org.specshift.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/**
 * Writes text as text, in the Liberation Sans that PDFBox carries. A script that it lacks is drawn as outlines, and so is
 * text that runs from right to left, which PDFBox would write backwards.
 */
final class PdfText extends PdfBoxGraphics2DFontTextDrawer {
    private final PDFont font;

    PdfText(PDDocument document) throws IOException {
        try (InputStream file =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            font = PDType0Font.load(document, file);
        }
    }

    @Override
    protected PDFont mapFont(Font asked, IFontTextDrawerEnv environment) {
        return font;
    }

    /** There is no bold face, so the letters' outlines are drawn as well. */
    @Override
    public void drawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment)
            throws IOException, FontFormatException {
        PDPageContentStream content = environment.getContentStream();
        content.saveGraphicsState();
        if (environment.getFont().isBold()) {
            content.setLineWidth(environment.getFont().getSize2D() / 30);
            content.setLineDashPattern(new float[0], 0);
            content.setRenderingMode(RenderingMode.FILL_STROKE);
        }
        super.drawText(text, environment);
        content.restoreGraphicsState();
    }

    @Override
    protected boolean hasDynamicFontMapping() {
        return true;
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment) throws IOException {
        try {
            for (char letter = text.first(); letter != AttributedCharacterIterator.DONE; letter = text.next()) {
                font.encode(String.valueOf(letter));
            }
            text.first();
            return new Bidi(text).isLeftToRight();
        } catch (IllegalArgumentException e) {
            return false;
        } finally {
            text.first();
        }
    }
}
