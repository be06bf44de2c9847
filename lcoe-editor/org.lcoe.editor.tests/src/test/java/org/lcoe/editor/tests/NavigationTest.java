package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NavigationTest extends WorkbenchCase {
    @Test
    void theOutlineFollowsTheTextAndGoesToTheLine() throws Exception {
        OpenModel model = open(MODEL);
        Control outline = view(IPageLayout.ID_OUTLINE);
        Tree tree = Ui.await(() -> Ui.find(outline, Tree.class), trees -> trees.size() == 1)
                .get(0);
        Ui.awaitText("capex, hull  Steel hull, grid, opex", () -> Ui.rows(tree));
        model.replace("crew = 200", "staff = * 200");
        Ui.awaitText("opex, staff, finance", () -> Ui.rows(tree));
        Ui.click(tree, "staff");
        assertEquals("staff = * 200 kEUR/yr", model.selectedLine());
    }

    @Test
    void goToDefinitionCrossesAnImport() throws Exception {
        write("shared.lcoe", "param other = 1\nparam devices = 10\n");
        open(IMPORTING).caret("dev|ices").press("F3");
        assertEquals("shared.lcoe", page.getActiveEditor().getTitle());
        assertEquals("param devices = 10", active().selectedLine());
    }

    @Test
    void aTablesPathIsALinkAndItsFileAnInput() throws Exception {
        write("power.csv", "speed,power\n1,1000\n2,1000\n");
        write("flow.csv", "speed,share\n1,50\n2,50\n");
        OpenModel model = open(MODEL + """
                table power from "power.csv" in kW
                table flow from "flow.csv" in %
                param mean = mean_power(power, flow) / 1 kW
                """);
        Ui.awaitEqual("= 1,000", () -> model.figuresAt("param mean"));
        write("power.csv", "speed,power\n1,1000\n2,3000\n");
        Ui.awaitEqual("= 2,000", () -> model.figuresAt("param mean"));
        model.analysed().caret("flow.c|sv").press("F3");
        assertEquals("flow.csv", page.getActiveEditor().getTitle());
    }

    @Test
    void referencesAreFoundInEveryFileThatImportsTheName() throws Exception {
        write("shared.lcoe", "param devices = 10\n");
        write("closed.lcoe", IMPORTING);
        write("unrelated.lcoe", MODEL);
        open(IMPORTING).caret("dev|ices").press("M1+M2+G");
        Control search = view(NewSearchUI.SEARCH_VIEW_ID);
        Ui.awaitEqual(
                List.of("closed.lcoe:5", "demo.lcoe:5", "shared.lcoe:1"),
                () -> Ui.find(search, Table.class).stream()
                        .filter(Table::isVisible)
                        .flatMap(table -> Ui.rows(table).stream())
                        .map(row -> row.replaceAll(": .*", ""))
                        .toList());
        page.hideView(page.findView(NewSearchUI.SEARCH_VIEW_ID));
    }

    @Test
    void aRenameAcrossFilesIsSavedWholeAndOneUndoTakesItBack() throws Exception {
        write("shared.lcoe", "param devices = 10 // devices\n");
        write("closed.lcoe", IMPORTING);
        OpenModel model = open(IMPORTING).replace("Demo", "Edited").analysed();
        String edited = model.text();
        rename(model.caret("dev|ices"), "units");
        assertEquals(edited.replace("devices", "units"), onDisk("demo.lcoe"));
        assertEquals(IMPORTING.replace("devices", "units"), onDisk("closed.lcoe"));
        assertEquals("param units = 10 // devices\n", onDisk("shared.lcoe"));
        undo(model);
        assertEquals(edited, model.text());
        assertEquals(edited, onDisk("demo.lcoe"));
        assertEquals(IMPORTING, onDisk("closed.lcoe"));
        assertEquals("param devices = 10 // devices\n", onDisk("shared.lcoe"));
    }

    @Test
    void aRenameFromADeclarationOutsideTheWorkspaceSavesItAndKeepsItsColours(@TempDir Path outside) throws Exception {
        Path shared = Files.writeString(outside.resolve("shared.lcoe"), "param devices = 10\nparam other = 1\n");
        String importing = IMPORTING.replace(
                "shared.lcoe", folder().relativize(shared).toString().replace('\\', '/'));
        open(importing).caret("dev|ices").press("F3");
        OpenModel library = active().analysed();
        rename(library.caret("dev|ices"), "n");
        assertEquals("param n = 10\nparam other = 1\n", Files.readString(shared));
        assertEquals(importing.replace("devices", "n"), onDisk("demo.lcoe"));
        assertEquals(SWT.BOLD, library.widget().getStyleRangeAtOffset(library.offsetOf("param other")).fontStyle);
        undo(library);
        assertEquals("param devices = 10\nparam other = 1\n", Files.readString(shared));
        assertEquals(importing, onDisk("demo.lcoe"));
    }

    private static void rename(OpenModel model, String name) throws Exception {
        Display.getCurrent().timerExec(50, () -> answerTheDialog(name));
        model.press("M2+M3+R");
        model.analysed();
    }

    /** Eclipse asks before an undo that reaches other files. */
    private static void undo(OpenModel model) {
        Ui.whenShown("OK", dialog -> {});
        model.editor().getAction(ITextEditorActionConstants.UNDO).run();
        model.analysed();
    }

    private static void answerTheDialog(String name) {
        List<Text> fields =
                Ui.inPopups(Text.class).stream().filter(Text::getEditable).toList();
        if (fields.isEmpty()) {
            Display.getCurrent().timerExec(50, () -> answerTheDialog(name));
        } else {
            fields.get(0).setText(name);
            fields.get(0).getShell().getDefaultButton().notifyListeners(SWT.Selection, new Event());
        }
    }
}
