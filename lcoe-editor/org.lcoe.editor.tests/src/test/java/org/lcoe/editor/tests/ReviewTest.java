package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ReviewTest extends WorkbenchCase {
    private static final String REPORT = "org.lcoe.editor.report";

    @AfterEach
    void closeTheReport() {
        System.clearProperty("lcoe.embeddedBrowser");
        page.hideView(page.findView(REPORT));
    }

    @Test
    void theReportFollowsTheUnsavedTextAndAClickGoesToTheLine() throws Exception {
        OpenModel model = open(MODEL);
        model.press("M2+M3+O");
        List<Browser> browsers = Ui.find(view(REPORT), Browser.class);
        assumeFalse(browsers.isEmpty(), "there is no embedded browser");
        Browser browser = browsers.get(0);
        Ui.awaitText("Steel hull", () -> shownBy(browser));
        model.replace("Steel hull", "Concrete hull");
        Ui.awaitText("Concrete hull", () -> shownBy(browser));
        Ui.awaitEqual("complete", () -> browser.evaluate("return document.readyState"));
        browser.execute("document.querySelector('[data-item=\"opex.crew\"]').click()");
        Ui.awaitEqual("crew = 200 kEUR/yr", model::selectedLine);
        browser.execute("document.querySelector('[data-line=\"18\"]').click()");
        Ui.awaitText("target", model::selectedLine);
        model.replace("devices = 10", "devices =");
        Ui.awaitEqual(
                "Out of date: the text has an error.",
                Ui.find(view(REPORT), CLabel.class).get(0)::getText);
    }

    @Test
    void withoutAnEmbeddedBrowserTheViewSaysSoAndTheDesktopsOpens() throws Exception {
        System.setProperty("lcoe.embeddedBrowser", "false");
        RecordingBrowser.OPENED.clear();
        open(MODEL).replace("Steel hull", "Concrete hull").press("M2+M3+O");
        Path report = Path.of(Ui.await(() -> RecordingBrowser.OPENED, opened -> !opened.isEmpty())
                .get(0)
                .toURI());
        assertEquals("demo.html", report.getFileName().toString());
        assertTrue(Files.readString(report).contains("Concrete hull"));
        assertTrue(Ui.labels(view(REPORT)).contains("There is no embedded browser here"));
    }

    /** By hand: 20 devices give 160 EUR/MWh, and 30 give 220. */
    @Test
    void acceptSavesAndSaysWhatIsMissedAndTheBreakdownThenShowsTheChange() throws Exception {
        OpenModel model = open(MODEL).replace("devices = 10", "devices = 20");
        StringBuilder asked = new StringBuilder();
        Ui.whenShown("Accept", dialog -> asked.append(Ui.labels(dialog)));
        run("org.lcoe.editor.accept");
        assertTrue(asked.toString().matches("(?s).*LCOE of 160 EUR/MWh.*\"Goal\" is missed.*"), asked.toString());
        assertEquals(model.text(), onDisk("demo.lcoe"));
        assertTrue(project.getFile("demo.accepted.json").exists());
        Tree changes = Ui.find(view("org.lcoe.editor.breakdown"), Tree.class).get(2);
        Ui.awaitEqual(List.of("LCOE|no change|160 EUR/MWh|160 EUR/MWh"), () -> Ui.rows(changes));
        model.replace("devices = 20", "devices = 30");
        Ui.awaitEqual(
                List.of("LCOE|+37.5%|160 EUR/MWh|220 EUR/MWh", "devices|+60 EUR/MWh|20|30"), () -> Ui.rows(changes));
        assertTrue(changes.isVisible());
    }

    @Test
    void aModelWithAnErrorIsNotAccepted() throws Exception {
        open(MODEL).replace("devices = 10", "devices =");
        StringBuilder said = new StringBuilder();
        Ui.whenShown("OK", dialog -> said.append(Ui.labels(dialog)));
        run("org.lcoe.editor.accept");
        assertTrue(said.toString().contains("The model has errors"), said.toString());
        assertFalse(Files.exists(folder().resolve("demo.accepted.json")));
    }

    @Test
    void exportWritesTheReportAndTheWorkbookAndAsksBeforeItReplacesOne() throws Exception {
        open(MODEL).replace("Steel hull", "Concrete hull");
        Path workbook = Files.writeString(
                Files.createDirectory(folder().resolve("reports")).resolve("demo.xlsx"), "old");
        StringBuilder asked = new StringBuilder();
        Ui.whenShown("OK", dialog -> Ui.whenShown("Replace", question -> asked.append(Ui.labels(question))));
        Ui.whenShown("Close", dialog -> {});
        run("org.lcoe.editor.export");
        assertTrue(asked.toString().contains("demo.xlsx already"), asked.toString());
        assertTrue(onDisk("reports/demo.html").contains("Concrete hull"));
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            assertNotNull(zip.getEntry("xl/workbook.xml"));
        }
    }

    private static Object shownBy(Browser browser) {
        try {
            return browser.evaluate("return document.body ? document.body.textContent : ''");
        } catch (SWTException loading) {
            return "";
        }
    }
}
