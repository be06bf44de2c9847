package org.lcoe.data.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks for tests. */
public final class Workbooks {
    private static final String TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String MAIN = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    /** Styles 1 to 7: percent, date, euros, euros shown in thousands, two indents, and bold. */
    private static final String STYLES = """
            <numFmts><numFmt numFmtId="164" formatCode="#,##0.00\\ [$€-407];[Red]\\-#,##0.00"/>
            <numFmt numFmtId="165" formatCode="#,##0,&quot; k€&quot;"/></numFmts>
            <fonts><font/><font><b/></font></fonts>
            <cellXfs><xf/><xf numFmtId="10"/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="165"/>
            <xf><alignment indent="1"/></xf><xf><alignment indent="2"/></xf><xf fontId="1"/></cellXfs>""";

    private Workbooks() {}

    /**
     * The parts of a workbook, from names and contents in turn. Contents are lines of cells between commas; {@code 5@1}
     * has style 1, and a cell that starts with {@code <} is written as it is. One that starts with {@code =} is a
     * formula without a result. Each {@code >} before a line is an outline level.
     */
    public static Map<String, String> parts(String... namesAndContents) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < namesAndContents.length; i += 2) {
            sheets.append(
                    "<sheet name=\"" + namesAndContents[i] + "\" sheetId=\"" + (i + 1) + "\" r:id=\"r" + i + "\"/>");
            links.append(
                    "<Relationship Id=\"r" + i + "\" Type=\"" + TYPES + "/worksheet\" Target=\"s" + i + ".xml\"/>");
            parts.put("xl/s" + i + ".xml", sheet(namesAndContents[i + 1]));
        }
        links.append("<Relationship Id=\"s\" Type=\"" + TYPES + "/styles\" Target=\"/xl/styles.xml\"/>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + TYPES + "\"><sheets>" + sheets + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", relationships(links.toString()));
        parts.put("xl/styles.xml", "<styleSheet" + MAIN + ">" + STYLES + "</styleSheet>");
        parts.put(
                "_rels/.rels",
                relationships(
                        "<Relationship Id=\"w\" Type=\"" + TYPES + "/officeDocument\" Target=\"xl/workbook.xml\"/>"));
        parts.put("[Content_Types].xml", """
                <Types xmlns="%scontent-types"><Default Extension="xml" ContentType="%2$sworksheet+xml"/>
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Override PartName="/xl/workbook.xml" ContentType="%2$ssheet.main+xml"/>
                <Override PartName="/xl/styles.xml" ContentType="%2$sstyles+xml"/></Types>""".formatted(PACKAGE, CONTENT));
        return parts;
    }

    private static String relationships(String links) {
        return "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + links + "</Relationships>";
    }

    public static byte[] of(String... namesAndContents) {
        return zip(parts(namesAndContents));
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String sheet(String content) {
        StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
        int row = 0;
        for (String written : content.lines().toList()) {
            String line = written.replaceFirst("^>+(?=\\p{L})", "");
            xml.append("<row r=\"" + ++row + "\" outlineLevel=\"" + (written.length() - line.length()) + "\">");
            for (String cell : line.split(",", -1)) {
                String[] valueAndStyle = (cell + "@0").split("@", -1);
                String value = valueAndStyle[0];
                String start = "<c s=\"" + valueAndStyle[1] + "\"";
                if (value.startsWith("<")) {
                    xml.append(value);
                } else if (value.startsWith("=")) {
                    xml.append(start + "><f>" + value.substring(1).replace(';', ',') + "</f></c>");
                } else if (value.matches("-?\\d+(\\.\\d+)?")) {
                    xml.append(start + "><v>" + value + "</v></c>");
                } else {
                    xml.append(start + " t=\"inlineStr\"><is><t>" + value.replace("&", "&amp;") + "</t></is></c>");
                }
            }
            xml.append("</row>");
        }
        return xml.append("</sheetData></worksheet>").toString();
    }
}
