package org.lcoe.studio;

import java.net.URL;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.browser.AbstractWebBrowser;
import org.eclipse.ui.browser.AbstractWorkbenchBrowserSupport;
import org.eclipse.ui.browser.IWebBrowser;
import org.jspecify.annotations.Nullable;

/** Opens pages in the desktop's own browser. On Linux the bare workbench would try only Firefox. */
public final class DesktopBrowser extends AbstractWorkbenchBrowserSupport {
    @Override
    public IWebBrowser createBrowser(int style, @Nullable String id, @Nullable String name, @Nullable String tooltip) {
        return createBrowser(id);
    }

    @Override
    public IWebBrowser createBrowser(@Nullable String id) {
        return new AbstractWebBrowser(id) {
            @Override
            public void openURL(URL url) throws PartInitException {
                if (!Program.launch(url.toExternalForm().replaceFirst("^file:/(?!/)", "file:///"))) {
                    throw new PartInitException("No program opens " + url);
                }
            }
        };
    }
}
