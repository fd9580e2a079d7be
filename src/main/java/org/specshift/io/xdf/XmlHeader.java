package org.specshift.io.xdf;

import java.io.IOException;
import java.io.StringReader;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.specshift.io.InputFile;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of the XML in a header chunk. */
record XmlHeader(Element element) {
    /** Room for the most channels that can be read, each with its position and hardware. */
    private static final int MOST_BYTES = 16 << 20;
    /** Real headers nest under ten deep. */
    private static final int DEEPEST = 64;

    /** A document type is refused, and with it every entity, so a file cannot make the parser read another. */
    static XmlHeader read(XdfChunks chunk, InputFile input) throws IOException {
        if (chunk.left() > MOST_BYTES) {
            throw input.damaged("a header claims " + chunk.left() + " bytes");
        }
        // Devices leave control characters in their names, which XML forbids.
        String xml = chunk.cursor()
                .takeUtf8((int) chunk.left())
                .replaceAll("\\p{Cntrl}", " ")
                .strip();
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST);
            DocumentBuilder builder = factory.newDocumentBuilder();
            // The default one prints.
            builder.setErrorHandler(new DefaultHandler());
            return new XmlHeader(
                    builder.parse(new InputSource(new StringReader(xml))).getDocumentElement());
        } catch (SAXException e) {
            throw input.damaged("a header is not plain, well-formed XML");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    Stream<XmlHeader> children(String name) {
        return Stream.iterate(element.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(node -> node instanceof Element && node.getNodeName().equals(name))
                .map(node -> new XmlHeader((Element) node));
    }

    /** Of the first child of a name; empty if there is none. */
    String text(String name) {
        return children(name)
                .findFirst()
                .map(child -> child.element.getTextContent().strip())
                .orElse("");
    }

    /** NaN if the child holds no number. Some recorders write their country's decimal comma. */
    double number(String name) {
        try {
            return Double.parseDouble(text(name).replace(',', '.'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
