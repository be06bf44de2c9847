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
    /** Styles 1 to 6: percent, date, euros, euros shown in thousands, and two indents. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="#,##0.00\\ [$€-407];[Red]\\-#,##0.00"/>
            <numFmt numFmtId="165" formatCode="#,##0,&quot; k€&quot;"/></numFmts>
            <cellXfs><xf/><xf numFmtId="10"/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="165"/>
            <xf><alignment indent="1"/></xf><xf><alignment indent="2"/></xf></cellXfs></styleSheet>""";

    private Workbooks() {}

    /**
     * The parts of a workbook, from names and contents in turn. Contents are lines of cells between commas; {@code 5@1}
     * has style 1, and a cell that starts with {@code <} is written as it is.
     */
    public static Map<String, String> parts(String... namesAndContents) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < namesAndContents.length; i += 2) {
            sheets.append("<sheet name=\"" + namesAndContents[i] + "\" r:id=\"r" + i + "\"/>");
            links.append(
                    "<Relationship Id=\"r" + i + "\" Type=\"" + TYPES + "/worksheet\" Target=\"s" + i + ".xml\"/>");
            parts.put("xl/s" + i + ".xml", sheet(namesAndContents[i + 1]));
        }
        links.append("<Relationship Id=\"s\" Type=\"" + TYPES + "/styles\" Target=\"/xl/styles.xml\"/>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r=\"" + TYPES + "\"><sheets>" + sheets + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", STYLES);
        return parts;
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
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        content.lines().forEach(line -> {
            xml.append("<row>");
            for (String cell : line.split(",", -1)) {
                String[] valueAndStyle = (cell + "@0").split("@", -1);
                String value = valueAndStyle[0];
                String start = "<c s=\"" + valueAndStyle[1] + "\"";
                if (value.startsWith("<")) {
                    xml.append(value);
                } else if (value.matches("-?\\d+(\\.\\d+)?")) {
                    xml.append(start + "><v>" + value + "</v></c>");
                } else {
                    xml.append(start + " t=\"inlineStr\"><is><t>" + value.replace("&", "&amp;") + "</t></is></c>");
                }
            }
            xml.append("</row>");
        });
        return xml.append("</sheetData></worksheet>").toString();
    }
}
