package org.lcoe.editor.live;

import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The browser inside Eclipse, where the system has one, and the desktop's. */
public final class Browsers {
    private Browsers() {}

    /** Null where there is none, as on Linux without WebKitGTK, or where the user has turned it off. */
    public static @Nullable Browser embedded(Composite parent) {
        if ("false".equals(System.getProperty("lcoe.embeddedBrowser"))) {
            return null;
        }
        List<Control> before = List.of(parent.getChildren());
        try {
            // Not the default of older Eclipses on Windows, which is Internet Explorer.
            return new Browser(parent, Util.isWindows() ? SWT.EDGE : SWT.NONE);
        } catch (SWTError | SWTException e) {
            Stream.of(parent.getChildren())
                    .filter(child -> !before.contains(child))
                    .forEach(Control::dispose);
            return null;
        }
    }

    /** Says why a page is not shown in place. */
    public static String noneEmbedded(String what) {
        return "There is no embedded browser here, so " + what + " opens in your desktop's browser."
                + (Util.isLinux() ? " To see it in this window, install WebKitGTK (libwebkit2gtk-4.1-0)." : "");
    }

    public static void openOnDesktop(Path page, Shell shell) {
        try {
            PlatformUI.getWorkbench()
                    .getBrowserSupport()
                    .getExternalBrowser()
                    .openURL(page.toUri().toURL());
        } catch (PartInitException | MalformedURLException e) {
            MessageDialog.openInformation(shell, "LCOE", "No browser could be started. The page is in " + page);
        }
    }
}
