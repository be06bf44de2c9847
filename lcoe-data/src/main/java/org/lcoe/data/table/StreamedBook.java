package org.lcoe.data.table;

import static java.util.Objects.requireNonNull;
import static org.apache.poi.ooxml.POIXMLTypeLoader.DEFAULT_XML_OPTIONS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.util.IOUtils;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STSheetState;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.xml.sax.SAXException;

/** An .xlsx workbook whose sheets are streamed. It is opened whole only where formulas must be calculated. */
final class StreamedBook implements Book {
    private final Path file;
    private final String name;
    private final WorkbookArchive archive;
    private final XSSFReader reader;
    private final SharedStrings texts;
    private final List<CellLook> looks;
    private final List<Tab> tabs = new ArrayList<>();
    private final Map<String, String> relations = new HashMap<>();
    private final List<DefinedName> names = new ArrayList<>();
    private final boolean asksForCalculation;
    private @Nullable WorkbookFile whole;

    private StreamedBook(Path file, WorkbookArchive archive)
            throws IOException, OpenXML4JException, SAXException, XmlException {
        this.file = file;
        this.archive = archive;
        name = String.valueOf(file.getFileName());
        OPCPackage parts = OPCPackage.open(archive);
        reader = new XSSFReader(parts);
        CTWorkbook contents;
        try (InputStream in = reader.getWorkbookData()) {
            contents = WorkbookDocument.Factory.parse(in, DEFAULT_XML_OPTIONS).getWorkbook();
        }
        looks = looks(
                reader.getStylesTable(),
                contents.isSetWorkbookPr() && contents.getWorkbookPr().getDate1904());
        for (CTSheet sheet : contents.getSheets().getSheetArray()) {
            // Old workbooks list their macro modules as sheets without a part.
            boolean hasPart = sheet.getId() != null && !sheet.getId().isEmpty();
            tabs.add(new Tab(requireNonNull(sheet.getName()), hasPart && sheet.getState() == STSheetState.VISIBLE));
            relations.put(sheet.getName(), sheet.getId());
        }
        if (contents.isSetDefinedNames()) {
            for (CTDefinedName defined : contents.getDefinedNames().getDefinedNameArray()) {
                long sheet = defined.isSetLocalSheetId() ? defined.getLocalSheetId() : tabs.size();
                names.add(new DefinedName(
                        String.valueOf(defined.getName()),
                        sheet < tabs.size() ? tabs.get((int) sheet).name() : "",
                        defined.getStringValue()));
            }
        }
        asksForCalculation = contents.isSetCalcPr() && contents.getCalcPr().getFullCalcOnLoad();
        texts = new ReadOnlySharedStringsTable(parts, false);
    }

    static StreamedBook open(Path file) throws TableException {
        String name = String.valueOf(file.getFileName());
        WorkbookArchive archive = null;
        try {
            archive = WorkbookArchive.open(file, new XmlLimits(name, true));
            StreamedBook book = new StreamedBook(file, archive);
            archive.throwRefusal();
            return book;
        } catch (IOException | OpenXML4JException | SAXException | XmlException | RuntimeException e) {
            if (archive != null) {
                IOUtils.closeQuietly(archive);
                archive.throwRefusal();
            }
            throw XmlLimits.damaged(name);
        } catch (TableException e) {
            IOUtils.closeQuietly(archive);
            throw e;
        }
    }

    private static List<CellLook> looks(@Nullable StylesTable styles, boolean from1904) {
        List<CellLook> looks = new ArrayList<>();
        for (int i = 0; styles != null && i < styles.getNumCellStyles(); i++) {
            XSSFCellStyle style = styles.getStyleAt(i);
            int font = CellLook.fontOf(style);
            looks.add(CellLook.of(
                    style,
                    font < styles.getFonts().size() && styles.getFontAt(font).getBold(),
                    from1904));
        }
        return looks;
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public List<DefinedName> names() {
        return names;
    }

    @Override
    public Sheet sheet(String tab) throws TableException {
        Sheet saved = whole == null ? saved(tab) : null;
        if (saved != null) {
            return saved;
        }
        if (whole == null) {
            whole = WorkbookFile.open(file);
        }
        return whole.sheet(tab);
    }

    /** Null if its formulas must be calculated. */
    private @Nullable Sheet saved(String tab) throws TableException {
        SheetEvents events = new SheetEvents(Sheet.nameOf(name, tab), texts, looks);
        try (InputStream in = reader.getSheet(relations.get(tab))) {
            XmlLimits.parse(in, events);
        } catch (IOException | OpenXML4JException | SAXException | RuntimeException e) {
            archive.throwRefusal();
            throw XmlLimits.damaged(name);
        }
        return events.results.areDoubtful(asksForCalculation) ? null : events.sheet();
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(archive);
        if (whole != null) {
            whole.close();
        }
    }
}
