package org.lcoe.data.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.util.XMLHelper;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Measures each XML part of a workbook before POI reads it, so that what POI builds fits a heap of 512 MB. */
final class XmlLimits extends DefaultHandler {
    private static final long MAX_BYTES = 200_000_000;
    /** A parser holds a whole tag, comment or text in memory. */
    private static final long MAX_BYTES_IN_A_TAG = 1_000_000;

    private static final int MAX_DEPTH = 100;
    /** Elements and attributes that become objects, of some 200 bytes each. A cell is three to six. */
    private static final int MAX_NODES = 1_300_000;

    private static final int MAX_CHARACTERS = 20_000_000;
    private static final int MAX_SHARED_TEXTS = 1_100_000;
    private static final int MAX_SHARED_CHARACTERS = 50_000_000;

    private final String name;
    private final boolean streamed;
    private String root = "";
    private int depth;
    private long bytes;
    private long bytesInTag;
    private long nodes;
    private long characters;
    private long sharedTexts;
    private long sharedCharacters;

    /** Where sheets and shared texts are streamed, they do not become objects. */
    XmlLimits(String name, boolean streamed) {
        this.name = name;
        this.streamed = streamed;
    }

    static TableException damaged(String name) {
        return new TableException(
                name + " is damaged, or is not an .xlsx workbook",
                "open it in a spreadsheet program and save it as .xlsx or CSV");
    }

    static TableException tooLargeToHold(String name) {
        return new TableException(
                name
                        + " is too large to follow or calculate its formulas: the limit is about 300,000 cells and formats",
                "copy the sheets that you need into a workbook of their own, and save it in a spreadsheet program");
    }

    /** Parses with no document type, so that no entity brings in another file. */
    static void parse(InputStream in, DefaultHandler handler) throws IOException, TableException, SAXException {
        try {
            XMLReader reader = XMLHelper.newXMLReader();
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.parse(new InputSource(in));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        } catch (SAXException e) {
            if (e.getException() instanceof TableException refusal) {
                throw refusal;
            }
            throw e;
        }
    }

    void check(InputStream part, long declaredSize) throws TableException {
        depth = 0;
        bytes = 0;
        bytesInTag = 0;
        try {
            if (declaredSize <= MAX_BYTES) {
                parse(new Metered(part), this);
                return;
            }
        } catch (IOException | SAXException e) {
            if (bytes <= MAX_BYTES) {
                throw damaged(name);
            }
        }
        throw new TableException(
                name + " unpacks to more than the limit of 200 MB, which is room for a million cells",
                "copy the table into a workbook of its own");
    }

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes) throws SAXException {
        root = depth == 0 ? element : root;
        bytesInTag = 0;
        // POI makes room for as many texts as the part says it has.
        String declared = depth == 0 ? attributes.getValue("uniqueCount") : null;
        if (++depth > MAX_DEPTH || (declared != null && !declared.matches("\\d{1,7}"))) {
            throw new SAXException(damaged(name));
        }
        if (isHeld()) {
            nodes += 1 + attributes.getLength();
            for (int i = 0; i < attributes.getLength(); i++) {
                characters += attributes.getValue(i).length();
            }
        } else if (element.equals("si")) {
            sharedTexts++;
        }
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (isHeld()) {
            characters += length;
        } else if (root.equals("sst")) {
            sharedCharacters += length;
        }
    }

    @Override
    public void endElement(String uri, String element, String qualified) throws SAXException {
        depth--;
        if (nodes > MAX_NODES
                || characters > MAX_CHARACTERS
                || (isHeld() && bytes > MAX_BYTES / 4)
                || sharedTexts > MAX_SHARED_TEXTS
                || sharedCharacters > MAX_SHARED_CHARACTERS) {
            throw new SAXException(
                    streamed
                            ? new TableException(
                                    name + " holds more text or formats than fit the limit of 1,000,000 cells",
                                    "copy the table into a workbook of its own")
                            : tooLargeToHold(name));
        }
    }

    private boolean isHeld() {
        return !streamed || !(root.equals("worksheet") || root.equals("sst"));
    }

    /** Counts for itself, since the size that a zip file declares may be false. */
    private final class Metered extends FilterInputStream {
        Metered(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            bytes += Math.max(count, 0);
            bytesInTag += Math.max(count, 0);
            if (bytes > MAX_BYTES || bytesInTag > MAX_BYTES_IN_A_TAG) {
                throw new IOException("too large");
            }
            return count;
        }
    }
}
