package org.specshift.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Writes text as text, in the Liberation Sans that PDFBox carries. A script that it lacks is drawn as outlines. */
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
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        } finally {
            text.first();
        }
    }
}
