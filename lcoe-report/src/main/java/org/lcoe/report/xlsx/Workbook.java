package org.lcoe.report.xlsx;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The zip file of a workbook, written one sheet after another. */
final class Workbook {
    static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final int MAX_NAME = 31;
    /** A fixed time, so that the bytes depend on the model alone. */
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;
    private final Writer out;
    private final Styles styles = new Styles();
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> sheets = new ArrayList<>();
    private final StringBuilder names = new StringBuilder();

    Workbook(OutputStream target) {
        zip = new ZipOutputStream(new FilterOutputStream(target) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                target.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        });
        out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
    }

    /** A sheet's name as near to the wish as Excel allows: short, and unique whatever its case. */
    String reserve(String wish) {
        String clean = wish.replaceAll("[\\[\\]:*?/\\\\']", "_");
        String name = SheetWriter.cut(clean, MAX_NAME);
        for (int copy = 2; !taken.add(name); copy++) {
            String suffix = " (" + copy + ")";
            name = SheetWriter.cut(clean, MAX_NAME - suffix.length()) + suffix;
        }
        return name;
    }

    /** Starts the next sheet, whose top rows and left columns stay in view. The one before it must have ended. */
    SheetWriter start(String reservedName, int frozenRows, int frozenColumns, int... widths) throws IOException {
        sheets.add(reservedName);
        startPart("xl/worksheets/sheet" + sheets.size() + ".xml");
        return new SheetWriter(out, styles, frozenRows, frozenColumns, widths);
    }

    /** Gives a cell a name. */
    void define(String name, CellAddress cell) {
        names.append(
                "<definedName name=\"" + name + "\">" + SheetWriter.escape(cell.from("", true)) + "</definedName>");
    }

    void finish() throws IOException {
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder(link("styles", "styles", "styles.xml"));
        StringBuilder types = new StringBuilder(type("workbook", "sheet.main")).append(type("styles", "styles"));
        for (int number = 1; number <= sheets.size(); number++) {
            String id = "sheet" + number;
            list.append("<sheet name=\"" + SheetWriter.escape(sheets.get(number - 1)) + "\" sheetId=\"" + number
                    + "\" r:id=\"" + id + "\"/>");
            links.append(link(id, "worksheet", "worksheets/" + id + ".xml"));
            types.append(type("worksheets/" + id, "worksheet"));
        }
        startPart("xl/styles.xml");
        out.write(styles.xml());
        startPart("xl/workbook.xml");
        out.write("<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + RELATIONS
                + "\"><bookViews><workbookView/></bookViews>" + "<sheets>" + list + "</sheets>"
                + (names.isEmpty() ? "" : "<definedNames>" + names + "</definedNames>")
                + "<calcPr fullCalcOnLoad=\"1\"/></workbook>");
        startPart("xl/_rels/workbook.xml.rels");
        out.write(links(links.toString()));
        startPart("_rels/.rels");
        out.write(links(link("workbook", "officeDocument", "xl/workbook.xml")));
        startPart("[Content_Types].xml");
        out.write("<Types xmlns=\"" + PACKAGE + "content-types\"><Default Extension=\"rels\""
                + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + types + "</Types>");
        out.close();
    }

    private void startPart(String name) throws IOException {
        out.flush();
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
        out.write(HEAD);
    }

    private static String links(String links) {
        return "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + links + "</Relationships>";
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }
}
