package org.lcoe.data.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the elements of one XML file in a workbook, within limits on what it unpacks to. */
final class WorkbookPart implements AutoCloseable {
    private static final long MAX_BYTES = 200_000_000;
    /** The parser holds a whole tag or comment in memory. */
    private static final long MAX_BYTES_IN_A_TAG = 1_000_000;

    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final int MAX_DEPTH = 100;
    /** What Excel allows in a cell. */
    private static final int MAX_TEXT = 32_767;

    private final String name;
    private final Metered bytes;
    private final XMLStreamReader xml;
    private int depth;

    WorkbookPart(ZipFile zip, String path, String name) throws TableException, IOException {
        this.name = name;
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
            throw damaged(name);
        }
        if (entry.getSize() > MAX_BYTES) {
            throw tooLarge(name);
        }
        bytes = new Metered(zip.getInputStream(entry));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            xml = factory.createXMLStreamReader(decoded(bytes));
        } catch (XMLStreamException e) {
            throw damaged(name);
        }
    }

    /** Given bytes that it cannot decode, the JDK's parser would print to the console. */
    private static Reader decoded(InputStream bytes) throws IOException {
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, StandardCharsets.UTF_8));
        int first = text.read();
        if (first >= 0 && first != BYTE_ORDER_MARK) {
            text.unread(first);
        }
        return text;
    }

    static TableException damaged(String name) {
        return new TableException(
                name + " is damaged, or is not an .xlsx workbook",
                "open it in a spreadsheet program and save it as .xlsx or CSV");
    }

    static TableException tooLarge(String name) {
        return new TableException(
                name + " unpacks to more than the limit of 200 MB, which is room for a million cells",
                "copy the table into a workbook of its own");
    }

    /** The depth of the current element, for {@link #nextWithin}. */
    int depth() {
        return depth;
    }

    /** Moves to the next element below the one at that depth, if it has another. The document's depth is 0. */
    boolean nextWithin(int outer) throws TableException {
        while (true) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT || depth < outer) {
                return false;
            }
        }
    }

    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    /** Empty where the element does not have it. */
    String attribute(String attribute) {
        String value = xml.getAttributeValue(null, attribute);
        return value == null ? "" : value;
    }

    int number(String attribute, int absent) throws TableException {
        String value = attribute(attribute);
        return value.isEmpty() ? absent : wholeNumber(value);
    }

    int wholeNumber(String text) throws TableException {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw damaged(name);
        }
    }

    /** All the text of the current element, without the reading aids that Japanese text carries. */
    String text() throws TableException {
        StringBuilder text = new StringBuilder();
        int outer = depth;
        boolean wanted = true;
        boolean inText = is("t") || is("v");
        while (depth >= outer) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                wanted = is("rPh") ? event == XMLStreamConstants.END_ELEMENT : wanted;
                inText = is("t") && event == XMLStreamConstants.START_ELEMENT;
            } else if (wanted && inText && xml.isCharacters() && text.length() < MAX_TEXT) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    private int advance() throws TableException {
        try {
            bytes.inTag = 0;
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
            if (depth > MAX_DEPTH || event == XMLStreamConstants.DTD) {
                throw damaged(name);
            }
            return event;
        } catch (XMLStreamException e) {
            throw bytes.total > MAX_BYTES ? tooLarge(name) : damaged(name);
        }
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    /** Counts for itself, since the size that a zip file declares may be false. */
    private static final class Metered extends FilterInputStream {
        private long total;
        private long inTag;

        Metered(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            total += Math.max(count, 0);
            inTag += Math.max(count, 0);
            if (total > MAX_BYTES || inTag > MAX_BYTES_IN_A_TAG) {
                throw new IOException("too large");
            }
            return count;
        }
    }
}
