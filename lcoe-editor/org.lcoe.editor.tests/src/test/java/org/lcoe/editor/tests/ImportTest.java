package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

class ImportTest extends WorkbenchCase {
    private static final String OFFICE = "http://schemas.openxmlformats.org/";

    @Test
    void aTotalIsSuggestedAnotherIsClickedAndTheModelIsSeenBeforeItIsWritten() throws Exception {
        WizardDialog dialog = start(workbook());
        Control totals = dialog.getCurrentPage().getControl();
        Text capex = Ui.find(totals, Text.class).get(0);
        Ui.await(capex::getText, address -> address.matches("Costs![BC]4"));
        assertEquals(
                List.of("Costs"),
                List.of(Ui.find(totals, org.eclipse.swt.widgets.List.class)
                        .get(0)
                        .getItems()));
        Table grid = Ui.find(totals, Table.class).get(0);
        Rectangle cell = Ui.await(
                () -> grid.getItem(2).getBounds(3), drawn -> grid.getItem(new Point(drawn.x + 2, drawn.y + 2)) != null);
        Event click = new Event();
        click.x = cell.x + cell.width / 2;
        click.y = cell.y + cell.height / 2;
        grid.notifyListeners(SWT.MouseDown, click);
        assertEquals("Costs!C4", capex.getText());

        Ui.press(dialog.getShell(), "Next >");
        Ui.await(dialog.getCurrentPage()::isPageComplete, Boolean::booleanValue);
        assertTrue(dialog.getCurrentPage().getMessage().startsWith("The totals are the workbook's."));
        String seen = Ui.find(dialog.getCurrentPage().getControl(), StyledText.class)
                .get(0)
                .getText();
        assertFalse(Files.exists(folder().resolve("wave_costs.lcoe")));
        Ui.press(dialog.getShell(), "Finish");
        assertEquals(seen, onDisk("wave_costs.lcoe"));
        active().analysed();
        Tree items = Ui.find(view("org.lcoe.editor.breakdown"), Tree.class).get(0);
        Ui.awaitText("|7,000 EUR|", () -> Ui.rows(items));
    }

    @Test
    void aFileThatIsNoWorkbookIsRefusedInWords() throws Exception {
        WizardDialog dialog = start(Files.writeString(folder().resolve("broken.xlsx"), "PK\3\4 cut short"));
        Ui.awaitText("broken.xlsx", dialog::getErrorMessage);
        assertFalse(dialog.getCurrentPage().isPageComplete());
        dialog.close();
    }

    private WizardDialog start(Path file) throws CoreException {
        WizardDialog dialog = wizard("org.lcoe.editor.importWorkbook");
        assertNull(dialog.getErrorMessage());
        Ui.find(dialog.getCurrentPage().getControl(), Text.class).get(0).setText(file.toString());
        Ui.press(dialog.getShell(), "Next >");
        return dialog;
    }

    /** Two designs side by side, whose totals are 3,000 and 7,000 EUR. */
    private Path workbook() throws IOException {
        String rows = row(1, "Item", text("B1", "Small (EUR)") + text("C1", "Large (EUR)"))
                + row(2, "Hull", "<c r='B2'><v>1000</v></c><c r='C2'><v>3000</v></c>")
                + row(3, "Mooring", "<c r='B3'><v>2000</v></c><c r='C3'><v>4000</v></c>")
                + row(
                        4,
                        "Total capex",
                        "<c r='B4'><f>SUM(B2:B3)</f><v>3000</v></c><c r='C4'><f>SUM(C2:C3)</f><v>7000</v></c>");
        String sheetml = "xmlns='" + OFFICE + "spreadsheetml/2006/main'";
        String type = "application/vnd.openxmlformats-";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types xmlns='" + OFFICE
                                + "package/2006/content-types'><Default Extension='rels' ContentType='" + type
                                + "package.relationships+xml'/>"
                                + "<Override PartName='/book.xml' ContentType='" + type
                                + "officedocument.spreadsheetml.sheet.main+xml'/>"
                                + "<Override PartName='/sheet.xml' ContentType='" + type
                                + "officedocument.spreadsheetml.worksheet+xml'/></Types>",
                "_rels/.rels", relation("officeDocument", "book.xml"),
                "_rels/book.xml.rels", relation("worksheet", "sheet.xml"),
                "book.xml",
                        "<workbook " + sheetml + " xmlns:r='" + OFFICE
                                + "officeDocument/2006/relationships'><sheets><sheet name='Costs' sheetId='1' r:id='a'/></sheets></workbook>",
                "sheet.xml", "<worksheet " + sheetml + "><sheetData>" + rows + "</sheetData></worksheet>");
        Path file = folder().resolve("Wave costs.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static String relation(String type, String target) {
        return "<Relationships xmlns='" + OFFICE + "package/2006/relationships'><Relationship Id='a' Type='" + OFFICE
                + "officeDocument/2006/relationships/" + type + "' Target='" + target + "'/></Relationships>";
    }

    private static String row(int number, String label, String cells) {
        return "<row r='" + number + "'>" + text("A" + number, label) + cells + "</row>";
    }

    private static String text(String address, String text) {
        return "<c r='" + address + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }
}
