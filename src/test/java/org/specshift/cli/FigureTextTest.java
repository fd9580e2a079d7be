package org.specshift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class FigureTextTest {
    @TempDir
    Path folder;

    private File figure(String name, String... channels) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Path table = Files.writeString(
                folder.resolve("a.csv"),
                Stream.generate(() -> random.nextGaussian() + "," + random.nextGaussian())
                        .limit(2000)
                        .collect(Collectors.joining("\n", String.join(",", channels) + "\n", "\n")));
        Run run = Run.of("detect", table, "--rate=100", "--figure", folder.resolve(name));
        assertThat(run.code()).as(run.err()).isZero();
        return folder.resolve(name).toFile();
    }

    @Test
    void svgHoldsAnyCharacter() throws Exception {
        DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        parser.setEntityResolver((id, address) -> new InputSource(new StringReader("")));
        assertThat(parser.parse(figure("a.svg", "a😀<é&", "b\uffffc"))
                        .getDocumentElement()
                        .getTextContent())
                .contains("a😀<é&", "b\ufffdc");
    }

    @Test
    void pdfNeverWritesRightToLeftTextBackwards() throws IOException {
        try (var pdf = Loader.loadPDF(figure("a.pdf", "Left", "ימין"))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Left").doesNotContainPattern("\\p{IsHebrew}");
        }
    }
}
