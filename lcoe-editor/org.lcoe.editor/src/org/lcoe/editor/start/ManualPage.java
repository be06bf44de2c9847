package org.lcoe.editor.start;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.Browsers;

/** The manual, which the build renders from the project's docs. */
public final class ManualPage extends PlainPage {
    private @Nullable Control control;

    public static void open(IWorkbenchWindow window) {
        open(window, "org.lcoe.editor.manual", "Manual");
    }

    @Override
    public void createPartControl(Composite parent) {
        control = parent;
        Path first;
        try {
            first = bundled("manual").resolve("docs").resolve("editor.html");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Browser browser = Browsers.embedded(parent);
        if (browser != null) {
            browser.setUrl(first.toUri().toString());
            return;
        }
        Link notice = new Link(parent, SWT.WRAP);
        notice.setText(Browsers.noneEmbedded("the manual") + "\n\n<a>Open the manual</a>");
        Runnable onDesktop = () -> Browsers.openOnDesktop(first, getSite().getShell());
        notice.addListener(SWT.Selection, event -> onDesktop.run());
        parent.getDisplay().asyncExec(onDesktop);
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(control).setFocus();
    }

    /** Help, LCOE Manual. */
    public static final class ShowManual extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
            open(HandlerUtil.getActiveWorkbenchWindowChecked(event));
            return null;
        }
    }
}
