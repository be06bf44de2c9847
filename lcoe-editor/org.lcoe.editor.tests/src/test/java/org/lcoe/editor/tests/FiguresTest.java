package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.lcoe.editor.live.LiveModel;

class FiguresTest extends WorkbenchCase {
    private static final String BREAKDOWN = "org.lcoe.editor.breakdown";
    private static final String UNCERTAIN = MODEL.replace("600 kEUR", "600 kEUR  uncertainty high  learning 5%");
    private static final String SAMPLED_TARGET = "target percentile(lcoe, 90%) <= 101 EUR/MWh\n";

    @Test
    void figuresStandBesideTheTextAndFollowAnEdit() throws Exception {
        OpenModel model = open(MODEL);
        Ui.awaitEqual("LCOE 100 EUR/MWh", () -> model.figuresAt("model demo"));
        assertEquals("= 8,000 kEUR · 80% of LCOE", model.figuresAt("capex {"));
        assertEquals("= 6,000 kEUR · 60% of LCOE", model.figuresAt("hull"));
        assertEquals("met by 20% · 100 EUR/MWh", model.figuresAt("target"));
        model.replace("devices = 10", "devices = 20");
        Ui.awaitEqual("missed by 28% · 160 EUR/MWh", () -> model.figuresAt("target"));
        model.replace("devices = 20", "devices = ");
        Ui.awaitEqual("No LCOE while the text has an error", () -> model.figuresAt("model demo"));
        assertEquals("", model.figuresAt("target"));
    }

    @Test
    void figuresTakeNoRoomFromTheText() throws Exception {
        OpenModel model = open(MODEL.replace("\n", "\r\n").strip());
        Ui.awaitText("met by", () -> model.figuresAt("target"));
        model.widget().update();
        model.caret("200 kEUR/yr|").type("  ");
        model.analysed().widget().update();
        int start = model.offsetOf("  crew");
        int character = model.widget().getTextBounds(start, start).width;
        int width = model.widget().getCaret().getLocation().x - model.widget().getLocationAtOffset(start).x;
        assertEquals("  crew = 200 kEUR/yr  ".length() * character, width, 3 * character);
    }

    @Test
    void hoverGivesTheFiguresOfANameAndTheMeaningOfAKeyword() throws Exception {
        OpenModel model = open(UNCERTAIN.replace("Steel hull", "<b>&amp;"));
        String hover = hover(model.caret("h|ull"), "capex.hull: <b>&amp;");
        for (String part : List.of(
                "Value: 6,000 kEUR", "80% range: ", "Mature value: ", "Share of the LCOE: 60%", "Source: A quote")) {
            assertTrue(hover.contains(part), hover);
        }
        hover(model.caret("lear|ning"), "each doubling of capacity");
    }

    @Test
    void theBreakdownShowsTheTreeAndTargetsAndGoesToTheLine() throws Exception {
        OpenModel model = open(MODEL);
        List<Tree> trees = Ui.find(view(BREAKDOWN), Tree.class);
        Ui.awaitText("capex|8,000 kEUR|80%|||, Steel hull|6,000 kEUR|60%|||", () -> Ui.rows(trees.get(0)));
        assertEquals(List.of("Goal|met by 20%|100 EUR/MWh|<= 125 EUR/MWh"), Ui.rows(trees.get(1)));
        Ui.click(trees.get(0), "crew");
        assertEquals("crew = 200 kEUR/yr", model.selectedLine());
        Ui.click(trees.get(1), "Goal");
        assertTrue(model.selectedLine().startsWith("target"));
    }

    @Test
    void theBreakdownFollowsTheActiveEditorAndSaysWhenItIsOutOfDate() throws Exception {
        OpenModel first = open(MODEL);
        CLabel status = Ui.find(view(BREAKDOWN), CLabel.class).get(0);
        Tree tree = Ui.find(view(BREAKDOWN), Tree.class).get(0);
        open(write("other.lcoe", MODEL.replace("devices = 10", "devices = 20")));
        Ui.awaitEqual("LCOE 160 EUR/MWh", status::getText);
        page.activate(first.editor());
        Ui.awaitEqual("LCOE 100 EUR/MWh", status::getText);
        first.replace("param devices = 10", "\n\nparam devices = 10 +");
        Ui.awaitText("No LCOE while the text has an error. Line 5: ", status::getText);
        Ui.awaitText("grid|2,000 kEUR", () -> Ui.rows(tree));
        assertFalse(Ui.rows(tree).toString().contains("6,000"));
        first.replace("model demo", "}\nmodel demo");
        Ui.awaitText("Figures are out of date. Line 1: ", status::getText);
        Ui.click(tree, "crew");
        assertEquals("crew = 200 kEUR/yr", first.selectedLine());
        page.closeAllEditors(false);
        Ui.awaitText("Open a .lcoe file", status::getText);
        assertEquals(List.of(), Ui.rows(tree));
    }

    @Test
    void aScenarioCanBeChosen() throws Exception {
        OpenModel model = open(MODEL + "scenario half {\n  devices = 5\n}\n");
        Combo choice = Ui.find(view(BREAKDOWN), Combo.class).get(0);
        Tree tree = Ui.find(view(BREAKDOWN), Tree.class).get(0);
        Ui.awaitEqual(List.of("Base case", "half"), () -> List.of(choice.getItems()));
        choice.select(1);
        choice.notifyListeners(SWT.Selection, new Event());
        Ui.awaitText("LCOE|70 EUR/MWh", () -> Ui.rows(tree));
        assertEquals(
                List.of("Base case: Goal|met by 20%|100 EUR/MWh|<= 125 EUR/MWh"),
                Ui.rows(Ui.find(view(BREAKDOWN), Tree.class).get(1)));
        Ui.awaitEqual("LCOE 70 EUR/MWh in scenario half", () -> model.figuresAt("model demo"));
    }

    @Test
    void sampledFiguresComeAfterTheInstantOnesAndCanBeCancelled() throws Exception {
        OpenModel model =
                open(write("demo.lcoe", UNCERTAIN + SAMPLED_TARGET + "simulation { samples = 100_000_000 }\n"));
        CLabel status = Ui.find(view(BREAKDOWN), CLabel.class).get(0);
        Job sampling = awaitSampling();
        assertFalse(sampling.isSystem(), "it must show in the Progress view");
        Ui.awaitEqual("sampling...", () -> model.figuresAt("percentile"));
        assertEquals("LCOE 100 EUR/MWh (sampling...)", status.getText());
        sampling.cancel();
        Ui.awaitText("sampling was cancelled", status::getText);
        Ui.awaitEqual("not sampled", () -> model.figuresAt("percentile"));
        model.replace("100_000_000", "10_000");
        Ui.awaitText("missed by", () -> model.figuresAt("percentile"));
        Ui.awaitText("error 19: ", () -> problems("demo.lcoe"));
    }

    @Test
    void typingCancelsTheWorkUnderWay() throws Exception {
        OpenModel model =
                open(write("demo.lcoe", UNCERTAIN + SAMPLED_TARGET + "simulation { samples = 100_000_000 }\n"));
        Job sampling = awaitSampling();
        assertNotEquals(Display.getCurrent().getThread(), sampling.getThread());
        List<Integer> ends = new CopyOnWriteArrayList<>();
        sampling.addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
                ends.add(event.getResult().getSeverity());
            }
        });
        model.replace("100_000_000", "1_000").analysed();
        assertEquals(IStatus.CANCEL, ends.get(0));
    }

    @Test
    void theBreakdownStaysWhileAnImportOrATableIsInFront() throws Exception {
        IFile shared = write("shared.lcoe", "param devices = 10\n");
        open(IMPORTING);
        CLabel status = Ui.find(view(BREAKDOWN), CLabel.class).get(0);
        open(shared).replace("10", "20");
        Ui.awaitEqual("demo.lcoe: LCOE 160 EUR/MWh", status::getText);
        IDE.openEditor(page, write("power.csv", "speed,power\n"), "org.eclipse.ui.genericeditor.GenericEditor");
        Ui.settle();
        assertEquals("demo.lcoe: LCOE 160 EUR/MWh", status.getText());
    }

    @Test
    void nothingIsCutOffAt1440By900() throws Exception {
        String source = "source \"" + "A long note. ".repeat(12) + '"';
        OpenModel model = open(UNCERTAIN.replace("source \"A quote\"", source));
        Ui.awaitEqual("↓ = 6,000 kEUR · 60% of LCOE", () -> model.figuresAt("hull"));
        assertEquals("= 8,000 kEUR · 80% of LCOE", model.figuresAt("capex {"));
        for (Tree tree : Ui.find(view(BREAKDOWN), Tree.class).subList(0, 2)) {
            int columns = Stream.of(tree.getColumns())
                    .limit(tree.getColumnCount() - 1)
                    .mapToInt(TreeColumn::getWidth)
                    .sum();
            assertTrue(columns <= tree.getSize().x, columns + " in " + tree.getSize());
        }
    }

    @Test
    void aHoverOnAnErrorIsItsWordsInABoxThatFitsThem() throws Exception {
        OpenModel model = open(MODEL.replace("devices * 600", "devises * 600"));
        int offset = model.offsetOf("devises") + 1;
        // A test cannot rest the pointer, and Eclipse has no API for the hover that it would get.
        Method hoverAt = TextViewer.class.getDeclaredMethod("getTextHover", int.class, int.class);
        hoverAt.setAccessible(true);
        ITextHover hover =
                (ITextHover) hoverAt.invoke(model.viewer(), offset, ITextViewerExtension2.DEFAULT_HOVER_STATE_MASK);
        IInformationControl box =
                ((ITextHoverExtension) hover).getHoverControlCreator().createInformationControl(window.getShell());
        box.setSizeConstraints(600, 400);
        box.setInformation((String) ((ITextHoverExtension2) hover)
                .getHoverInfo2(model.viewer(), hover.getHoverRegion(model.viewer(), offset)));
        box.setVisible(true);
        StyledText text = Ui.await(() -> Ui.inPopups(StyledText.class), shown -> !shown.isEmpty())
                .get(0);
        assertTrue(text.getText().matches("(?s)Error: .*devises.*Change to devices"), text.getText());
        assertTrue(
                box.computeSizeHint().y < 10 * text.getLineHeight(),
                box.computeSizeHint().toString());
        box.dispose();
    }

    private static Job awaitSampling() {
        return Ui.await(
                        () -> Stream.of(Job.getJobManager().find(LiveModel.JOBS))
                                .filter(job ->
                                        job.getName().equals("Sampling demo.lcoe") && job.getState() == Job.RUNNING)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private static String hover(OpenModel model, String expected) {
        model.viewer().doOperation(ISourceViewer.INFORMATION);
        return Ui.await(
                () -> Ui.inPopups(StyledText.class).stream()
                        .map(StyledText::getText)
                        .collect(Collectors.joining()),
                text -> text.contains(expected));
    }
}
