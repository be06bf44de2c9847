package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.dsl.format.StarterTemplate;
import org.lcoe.editor.start.ModelFolders;

class StartTest extends WorkbenchCase {
    @Test
    void theWizardOpensWithAFreeNameAndItsTemplateEvaluatesAtOnce() throws Exception {
        write("my_project.lcoe", MODEL);
        WizardDialog dialog = wizard("org.lcoe.editor.newModel");
        assertNull(dialog.getErrorMessage());
        Text name = Ui.find(dialog.getCurrentPage().getControl(), Text.class).get(0);
        assertEquals("my_project_2", name.getText());
        for (String refused : List.of("my_project", "two words", "")) {
            name.setText(refused);
            assertFalse(dialog.getCurrentPage().isPageComplete(), refused);
        }
        name.setText("tidal");
        Ui.press(dialog.getShell(), "Tidal turbine");
        Ui.press(dialog.getShell(), "Finish");
        OpenModel model = active().analysed();
        assertEquals(StarterTemplate.TIDAL_TURBINE.model("tidal"), onDisk("tidal.lcoe"));
        Ui.awaitText("LCOE ", () -> model.figuresAt("model tidal"));
        assertFalse(problems("tidal.lcoe").toString().contains("error"));
    }

    @Test
    void aFileFromTheCommandLineOpensAmongItsFoldersAndASecondStartHandsItsFileOver(@TempDir Path folder)
            throws Exception {
        Path file = Files.writeString(folder.resolve("farm.lcoe"), MODEL);
        for (String beside : List.of("tables/sites/deep", ".git", "lib")) {
            Files.createDirectories(folder.resolve(beside));
        }
        try {
            System.setProperty("lcoe.open", file.toString());
            ((IStartup) ofTheStudio("org.eclipse.ui.startup", "class")).earlyStartup();
            Ui.awaitEqual("farm.lcoe", this::titleInFront);
            Ui.awaitEqual("LCOE 100 EUR/MWh", () -> active().figuresAt("model demo"));
            IContainer link = page.getActiveEditor()
                    .getEditorInput()
                    .getAdapter(IFile.class)
                    .getParent();
            assertEquals(
                    List.of("tables/sites", "lib"),
                    Stream.of("tables/sites", "tables/sites/deep", ".git", "lib")
                            .filter(path -> link.findMember(path) != null)
                            .toList());
            assertEquals(
                    Set.of("farm.lcoe", "tables", ".git", "lib"),
                    Set.of(folder.toFile().list()));

            // This workbench holds the workspace's lock, as a running Studio does.
            System.setProperty(
                    "lcoe.open",
                    Files.writeString(folder.resolve("second.lcoe"), MODEL).toString());
            IApplication second = (IApplication) ofTheStudio("org.eclipse.core.runtime.applications", "run");
            assertEquals(IApplication.EXIT_OK, second.start(null));
            Ui.awaitEqual("second.lcoe", this::titleInFront);
        } finally {
            System.clearProperty("lcoe.open");
        }
    }

    @Test
    void aFolderThatTheFirstReleaseLinkedGetsItsFoldersBack(@TempDir Path folder) throws Exception {
        Files.createDirectory(folder.resolve("tables"));
        Path file = Files.writeString(folder.resolve("farm.lcoe"), MODEL);
        IProject models = project.getWorkspace().getRoot().getProject("models");
        models.create(null);
        models.open(null);
        IFolder link = models.getFolder("farm");
        link.createFilter(
                IResourceFilterDescription.EXCLUDE_ALL | IResourceFilterDescription.FOLDERS,
                new FileInfoMatcherDescription("org.eclipse.core.resources.regexFilterMatcher", ".*"),
                IResource.NONE,
                null);
        link.createLink(folder.toUri(), IResource.NONE, null);
        assertNull(link.findMember("tables"));
        ModelFolders.open(window, file);
        assertNotNull(link.findMember("tables"));
    }

    @Test
    void theWelcomePageOpensACopyOfAnExampleWithItsTables() throws Exception {
        run("org.lcoe.editor.showWelcome");
        Ui.find(page.getActiveEditor().getSite().getService(Composite.class), Link.class).stream()
                .filter(link -> link.getText().contains("tidal_array"))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        OpenModel model = active();
        Ui.awaitText("80% range", () -> model.figuresAt("model tidal_array"));
    }

    @Test
    void helpContentsOpensTheManual() throws Exception {
        RecordingBrowser.OPENED.clear();
        System.setProperty("lcoe.embeddedBrowser", "false");
        try {
            PlatformUI.getWorkbench().getHelpSystem().displayHelp();
            Path first = Path.of(Ui.await(() -> RecordingBrowser.OPENED, opened -> !opened.isEmpty())
                    .get(0)
                    .toURI());
            assertEquals("Manual", titleInFront());
            assertTrue(Files.readString(first).contains("href=\"report.html\""));
            assertTrue(Files.readString(first.resolveSibling("language.html")).contains("<table>"));
            assertTrue(Files.exists(first.resolveSibling("images/editor.png")));
        } finally {
            System.clearProperty("lcoe.embeddedBrowser");
        }
    }

    private String titleInFront() {
        return page.getActiveEditor() == null ? "" : page.getActiveEditor().getTitle();
    }

    private static Object ofTheStudio(String point, String attribute) throws CoreException {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(point))
                .filter(element -> element.getContributor().getName().equals("org.lcoe.studio"))
                .findFirst()
                .orElseThrow()
                .createExecutableExtension(attribute);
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
