package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.lcoe.dsl.Analyser;
import org.lcoe.editor.live.Editors;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.run.Options;
import org.lcoe.ide.Span;

class ProblemsTest extends WorkbenchCase {
    @Test
    void anErrorShowsWhileTypingInTheWordsOfTheBuild() throws Exception {
        OpenModel model = open(MODEL);
        assertEquals(List.of(), problems("demo.lcoe"));
        model.replace("devices *", "devces *");
        Diagnostic built = Analyser.analyse(Path.of("demo.lcoe"), file -> model.text(), Options.full())
                .diagnostics()
                .get(0);
        Ui.awaitText("error 5: " + built.message() + ". Help: " + built.help(), () -> problems("demo.lcoe"));
        Ui.awaitText(
                built.message(),
                () -> model.annotations().stream().map(Annotation::getText).toList());
        Tree view = Ui.find(view(IPageLayout.ID_PROBLEM_VIEW), Tree.class).get(0);
        Ui.awaitText("Errors (1 item)", () -> Ui.rows(view));
        assertTrue(model.editor().isDirty());
    }

    @Test
    void anUnfinishedModelHasItsFiguresAndOneFixForEachMissingSection() throws Exception {
        OpenModel model = open("model demo\ncurrency EUR\ncapex {\n  hull = 2 * 3 kEUR\n}\n");
        Ui.awaitEqual("= 6 kEUR", () -> model.figuresAt("capex {"));
        model.caret("de|mo").viewer().doOperation(ISourceViewer.QUICK_ASSIST);
        List<String> fixes = Ui.choose("Add finance");
        assertEquals(fixes.stream().distinct().toList(), fixes);
        Ui.awaitText("finance {", model::text);
    }

    @Test
    void closingWithoutSavingTakesTheErrorAway() throws Exception {
        open(MODEL).replace("devices *", "devces *").analysed();
        assertEquals(1, problems("demo.lcoe").size());
        page.closeAllEditors(false);
        Ui.awaitEqual(List.of(), () -> problems("demo.lcoe"));
    }

    @Test
    void aMissedTargetIsMarkedOnItsLine() throws Exception {
        OpenModel model = open(MODEL).replace("125", "80");
        Ui.awaitText(
                "error 18: target \"Goal\" is missed: 100 EUR/MWh is not <= 80 EUR/MWh", () -> problems("demo.lcoe"));
        model.replace("80 EUR/MWh", "80 EUR/MWh warning");
        Ui.awaitText("warning 18: target \"Goal\" is missed", () -> problems("demo.lcoe"));
    }

    @Test
    void anUnsavedEditOfAnImportRefreshesOpenAndClosedFiles() throws Exception {
        IFile shared = write("shared.lcoe", "param devices = 10\n");
        write("closed.lcoe", IMPORTING);
        OpenModel model = open(IMPORTING);
        open(shared).analysed().replace("10", "20");
        Ui.awaitText("160 EUR/MWh is not", () -> problems("closed.lcoe"));
        Ui.awaitText("LCOE 160 EUR/MWh", () -> model.figuresAt("model demo"));
    }

    @Test
    void anImportThatChangesOnDiskRefreshesItsUsers() throws Exception {
        open(IMPORTING);
        Ui.awaitText("error 3: ", () -> problems("demo.lcoe"));
        write("shared.lcoe", "param devices = 20\n");
        Ui.awaitText("160 EUR/MWh is not", () -> problems("demo.lcoe"));
        write("shared.lcoe", "param devices = 20 +\n");
        Ui.awaitText("error 3: shared.lcoe:1:", () -> problems("demo.lcoe"));
    }

    @Test
    void quickFixesMendNamesUnitsAPercentAndAYear() throws Exception {
        OpenModel model = open(MODEL);
        Map<String, String> mistakes =
                Map.of("devices *", "devces *", "4 MW", "4 Mw", "fcr = 10%", "fcr = 10", "200 kEUR/yr", "200 kEUR");
        mistakes.forEach((right, wrong) -> {
            model.replace(right, wrong).analysed();
            IMarker marker = markers("demo.lcoe").get(0);
            IMarkerResolution[] fixes = IDE.getMarkerHelpRegistry().getResolutions(marker);
            assertEquals(1, fixes.length, wrong);
            fixes[0].run(marker);
            assertEquals(MODEL, model.text());
        });
    }

    @Test
    void aFileOutsideTheWorkspaceHasProblemsAndFixesToo() throws Exception {
        Path file = Files.writeString(Files.createTempFile("outside", ".lcoe"), MODEL.replace("devices *", "devces *"));
        try {
            Editors.reveal(file, new Span(0, 0), true);
            OpenModel model = active().analysed().caret("hu|ll");
            Ui.awaitText(
                    "unknown-name",
                    () -> model.annotations().stream().map(Annotation::getText).toList());
            model.press("M1+1");
            assertEquals(List.of("Change to devices"), Ui.choose("Change to devices"));
            assertEquals(MODEL, model.text());
            page.closeAllEditors(false);
        } finally {
            Files.delete(file);
        }
    }
}
