package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class StartTest extends WorkbenchCase {
    @Test
    void theWizardsModelEvaluatesAtOnce() throws Exception {
        write("taken.lcoe", MODEL);
        IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                .getNewWizardRegistry()
                .findWizard("org.lcoe.editor.newModel")
                .createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
        WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        Text name = Ui.find(dialog.getCurrentPage().getControl(), Text.class).get(0);
        for (String refused : List.of("taken", "two words", "")) {
            name.setText(refused);
            assertFalse(wizard.canFinish(), refused);
        }
        name.setText("tidal");
        dialog.getShell().getDefaultButton().notifyListeners(SWT.Selection, new Event());
        OpenModel model = active().analysed();
        Ui.awaitText("EUR/MWh", () -> model.figuresAt("model tidal"));
        assertEquals(List.of(), problems("tidal.lcoe"));
    }

    @Test
    void aFileFromTheCommandLineOpensAndItsFolderIsLeftAsItWas() throws Exception {
        Path folder = Files.createTempDirectory("command line");
        Path file = Files.writeString(folder.resolve("farm.lcoe"), MODEL);
        System.setProperty("lcoe.open", file.toString());
        try {
            IConfigurationElement startup = Stream.of(
                            Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.startup"))
                    .filter(element -> element.getContributor().getName().equals("org.lcoe.studio"))
                    .findFirst()
                    .orElseThrow();
            ((IStartup) startup.createExecutableExtension("class")).earlyStartup();
            Ui.awaitEqual(
                    "farm.lcoe",
                    () -> page.getActiveEditor() == null
                            ? ""
                            : page.getActiveEditor().getTitle());
            Ui.awaitEqual("LCOE 100 EUR/MWh", () -> active().figuresAt("model demo"));
            IFile resource = page.getActiveEditor().getEditorInput().getAdapter(IFile.class);
            assertEquals(List.of("farm.lcoe"), List.of(folder.toFile().list()));
            page.closeAllEditors(false);
            resource.getParent().delete(true, null);
        } finally {
            System.clearProperty("lcoe.open");
            Files.delete(file);
            Files.delete(folder);
        }
    }

    @Test
    void thePerspectiveHasTheViewsOfTheJob() {
        for (String view : List.of(
                "org.lcoe.editor.breakdown",
                IPageLayout.ID_OUTLINE,
                IPageLayout.ID_PROBLEM_VIEW,
                IPageLayout.ID_PROJECT_EXPLORER)) {
            assertNotNull(page.findViewReference(view), view);
        }
        assertEquals("org.lcoe.editor.perspective", page.getPerspective().getId());
    }
}
