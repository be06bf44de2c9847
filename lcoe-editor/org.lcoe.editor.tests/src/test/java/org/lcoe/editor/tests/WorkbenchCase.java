package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A project for each test, which also fails on any error in the Eclipse log. */
abstract class WorkbenchCase {
    /** By hand: (10% of 8,000,000 + 200,000) EUR/yr over 10,000 MWh/yr is 100 EUR/MWh, and the hull's share is 60%. */
    static final String MODEL = """
            model demo "Demo"
            currency EUR
            param devices = 10
            capex {
              hull "Steel hull" = devices * 600 kEUR  source "A quote"
              grid = 2000 kEUR  // a } in a comment
            }
            opex {
              crew = 200 kEUR/yr
            }
            finance {
              fcr = 10%
            }
            energy {
              rated_power = 4 MW
              aep = 10_000 MWh/yr
            }
            target "Goal" lcoe <= 125 EUR/MWh
            """;

    static final String IMPORTING = MODEL.replace("param devices = 10", "import \"shared.lcoe\"");

    final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    final IWorkbenchPage page = window.getActivePage();
    final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("demo");

    private String unanswered = "";

    /** A dialog that no test expected would block the whole run. */
    private final Runnable watchdog = () -> {
        for (Shell dialog : Ui.popups()) {
            if (!dialog.isDisposed()) {
                unanswered += Ui.labels(dialog)
                        + Ui.find(dialog, Button.class).stream()
                                .map(Button::getText)
                                .toList();
                dialog.close();
            }
        }
    };

    @BeforeEach
    void createProject() throws CoreException {
        window.getShell().setBounds(0, 0, 1440, 900);
        window.getShell().forceActive();
        Display.getCurrent().timerExec(2 * (int) TimeUnit.NANOSECONDS.toMillis(Ui.PATIENCE_NANOS), watchdog);
        project.create(null);
        project.open(null);
    }

    /** The workbench only logs a failure in a painter or a listener; no other assertion would notice it. */
    @AfterEach
    void cleanUpAndReadTheLog() throws CoreException, IOException {
        Display.getCurrent().timerExec(-1, watchdog);
        Ui.forgetDialogs();
        Ui.popups().stream().filter(shell -> !shell.isDisposed()).forEach(shell -> shell.setVisible(false));
        page.closeAllEditors(false);
        for (IProject each : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            each.delete(true, null);
        }
        Ui.settle();
        Path file = Platform.getLogFileLocation().toPath();
        String log = Files.exists(file) ? Files.readString(file) : "";
        Files.writeString(file, "");
        assertEquals("", unanswered);
        assertFalse(log.lines().anyMatch(line -> line.matches("!ENTRY \\S+ 4 .*")), log);
    }

    IFile write(String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        if (file.exists()) {
            file.setContents(bytes, IResource.FORCE, null);
        } else {
            file.create(bytes, true, null);
        }
        return file;
    }

    String onDisk(String name) throws IOException {
        return Files.readString(folder().resolve(name));
    }

    OpenModel open(IFile file) throws CoreException {
        return new OpenModel((ITextEditor) IDE.openEditor(page, file));
    }

    OpenModel open(String text) throws CoreException {
        return open(write("demo.lcoe", text)).analysed();
    }

    OpenModel active() {
        return new OpenModel((ITextEditor) page.getActiveEditor());
    }

    /** Each as its severity, line and message. */
    List<String> problems(String name) {
        return markers(name).stream()
                .map(marker ->
                        (marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR ? "error " : "warning ")
                                + marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": "
                                + marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    List<IMarker> markers(String name) {
        try {
            return List.of(project.getFile(name).findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    Path folder() {
        return project.getLocation().toFile().toPath();
    }

    void run(String command) throws Exception {
        window.getService(IHandlerService.class).executeCommand(command, null);
    }

    WizardDialog wizard(String id) throws CoreException {
        IWorkbenchWizard wizard =
                PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
        WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog;
    }

    /** The widgets of a view. */
    Control view(String id) throws CoreException {
        IViewPart view = page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
        return view.getSite().getService(Composite.class);
    }
}
