package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Color;
import org.junit.jupiter.api.Test;

class TextTest extends WorkbenchCase {
    private static final List<String> COLOURED = List.of("param", "600", "kEUR", "\"Demo\"", "// a");

    @Test
    void eachKindOfWordHasItsOwnColourReadableOnLightAndDark() throws Exception {
        OpenModel model = open(MODEL);
        assertEquals(
                "org.eclipse.ui.genericeditor.GenericEditor",
                model.editor().getSite().getId());
        for (Color background : List.of(new Color(255, 255, 255), new Color(47, 47, 47))) {
            model.widget().setBackground(background);
            // 4.5 is what WCAG asks of text.
            List<Color> colours = Ui.await(
                    () -> COLOURED.stream().map(word -> colourAt(model, word)).toList(),
                    seen -> seen.stream().allMatch(colour -> contrast(colour, background) >= 4.5));
            assertEquals(COLOURED.size(), Set.copyOf(colours).size());
        }
    }

    @Test
    void openingACommentColoursTheLinesBelow() throws Exception {
        OpenModel model = open(MODEL);
        Color comment = colourAt(model, "// a");
        assertEquals(comment, colourAt(model.replace("opex", "/*opex"), "125"));
        assertEquals(colourAt(model, "600"), colourAt(model.replace("/*", ""), "125"));
    }

    @Test
    void aBraceInACommentIsNoPeer() throws Exception {
        OpenModel model = open(MODEL).caret("capex {|");
        model.press("M1+M2+P");
        assertEquals("}", model.selectedLine());
    }

    @Test
    void aNewGroupIsIndentedAndClosed() throws Exception {
        OpenModel model = open(MODEL).caret("200 kEUR/yr|");
        model.type("\rboat {\rfuel = 1 EUR/yr\rx");
        assertTrue(model.text().contains("200 kEUR/yr\n  boat {\n    fuel = 1 EUR/yr\n    x\n  }\n}\n"), model.text());
    }

    @Test
    void aCommentTogglesOnAndOff() throws Exception {
        OpenModel model = open(MODEL).caret("cr|ew");
        model.press("M1+/");
        assertEquals(MODEL.replace("crew", "// crew"), model.text());
        model.press("M1+/");
        assertEquals(MODEL, model.text());
    }

    @Test
    void aFoldedGroupStaysFoldedThroughAnEdit() throws Exception {
        OpenModel model = open(MODEL);
        ((ProjectionViewer) model.viewer()).getProjectionAnnotationModel().collapseAll(0, MODEL.length());
        model.replace("devices = 10", "devices = 9").analysed();
        assertTrue(
                model.widget().getText().contains("capex {\nopex {\nfinance {\nenergy {\ntarget"),
                model.widget().getText());
    }

    @Test
    void formatKeepsCommentsAndIsOneUndo() throws Exception {
        String messy = MODEL.replace("\n  ", "\n").replace(" = ", "=");
        OpenModel model = open(messy).caret("cr|ew");
        model.press("M1+M2+F");
        assertEquals(MODEL, model.text());
        assertEquals("crew = 200 kEUR/yr", model.selectedLine());
        model.press("M1+M2+F");
        model.viewer().doOperation(ITextOperationTarget.UNDO);
        assertEquals(messy, model.text());
    }

    @Test
    void aWindows1252FileIsReadAsSuchAndSavedAsUtf8() throws Exception {
        Charset windows = Charset.forName("windows-1252");
        IFile file = project.getFile("demo.lcoe");
        file.create(MODEL.replace("Demo", "Fécamp").getBytes(windows), IResource.NONE, null);
        open(file).replace("Fécamp", "Fécamp 2").editor().doSave(null);
        assertEquals(MODEL.replace("Demo", "Fécamp 2"), new String(file.readAllBytes(), StandardCharsets.UTF_8));
    }

    private static Color colourAt(OpenModel model, String word) {
        return model.widget().getStyleRangeAtOffset(model.offsetOf(word)).foreground;
    }

    private static double contrast(Color one, Color other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Color colour) {
        DoubleUnaryOperator linear = value -> Math.pow((value / 255 + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(colour.getRed())
                + 0.7152 * linear.applyAsDouble(colour.getGreen())
                + 0.0722 * linear.applyAsDouble(colour.getBlue());
    }
}
