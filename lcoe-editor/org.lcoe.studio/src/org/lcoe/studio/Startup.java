package org.lcoe.studio;

import java.nio.file.Path;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.lcoe.editor.start.ModelFolders;
import org.lcoe.editor.start.WelcomePage;

/** Opens the files named on the command line, now and later, or else the welcome page where nothing is open. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        boolean firstStart = ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0;
        String file = System.getProperty("lcoe.open", "");
        // The question mark in a dialog would lead nowhere.
        TrayDialog.setDialogHelpAvailable(false);
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!"false".equals(System.getProperty("lcoe.welcome")) || !file.isEmpty()) {
            display.asyncExec(() -> {
                if (firstStart) {
                    // The default window is too small for the text and its figures.
                    window().getShell().setMaximized(true);
                }
                open(file);
            });
        }
        OpenRequests.serve(later -> display.asyncExec(() -> {
            window().getShell().setMinimized(false);
            window().getShell().forceActive();
            open(later);
        }));
    }

    private static void open(String file) {
        if (!file.isEmpty()) {
            ModelFolders.open(window(), Path.of(file).toAbsolutePath().normalize());
        } else if (window().getActivePage().getEditorReferences().length == 0) {
            WelcomePage.open(window());
        }
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }
}
