package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class CompletionTest extends WorkbenchCase {
    @Test
    void offersUnitsOfTheRightDimension() throws Exception {
        OpenModel model = open(MODEL).replace("200 kEUR/yr", "200 ").caret("crew = 200 |");
        model.press("CTRL+SPACE");
        List<String> offered = Ui.choose("kEUR/yr");
        assertEquals(
                List.of("EUR/yr", "kEUR/yr", "MEUR/yr"),
                offered.stream()
                        .filter(row -> row.contains("EUR") || row.contains("W"))
                        .toList());
        assertEquals(MODEL, model.text());
    }

    @Test
    void offersNamesWithTheirValuesAndClassesWithTheirPercentages() throws Exception {
        OpenModel model = open(MODEL).caret("grid = |2000");
        model.press("CTRL+SPACE");
        assertTrue(Ui.choose("devices").contains("hull  Steel hull  6,000 kEUR"));
        model.replace("fcr = 10%", "fcr = 10%  uncertainty ")
                .caret("uncertainty |")
                .press("CTRL+SPACE");
        Ui.choose("high  27%");
        assertTrue(model.text().contains("uncertainty high\n"), model.text());
    }

    @Test
    void typingAloneOffersNothingForEnterToAccept() throws Exception {
        // As in a stock Eclipse.
        InstanceScope.INSTANCE
                .getNode("org.eclipse.ui.genericeditor")
                .putBoolean("contentAssistant.autoActivationOnType", true);
        OpenModel model = open(MODEL).caret("devices = 10|");
        List<Boolean> automatic = new ArrayList<>();
        model.viewer().getContentAssistantFacade().addCompletionListener(new ICompletionListener() {
            @Override
            public void assistSessionStarted(ContentAssistEvent event) {
                automatic.add(event.isAutoActivated);
            }

            @Override
            public void assistSessionEnded(ContentAssistEvent event) {}

            @Override
            public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {}
        });
        model.type("0");
        Ui.await(() -> automatic, seen -> seen.contains(true));
        model.analysed();
        Ui.awaitEqual(List.of(), () -> Ui.inPopups(Table.class));
        model.type("\r");
        assertTrue(model.text().contains("devices = 100\n\ncapex"), model.text());
    }

    @Test
    void aTemplateGoesFromFieldToFieldWithTab() throws Exception {
        OpenModel model = open(MODEL + "\n").caret("125 EUR/MWh\n|");
        model.press("CTRL+SPACE");
        Ui.choose("param");
        model.type("depth\t40");
        assertEquals(MODEL + "param depth = 40\n", model.text());
    }
}
