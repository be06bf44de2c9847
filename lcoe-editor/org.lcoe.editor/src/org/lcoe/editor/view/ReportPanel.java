package org.lcoe.editor.view;

import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.Browsers;
import org.lcoe.editor.live.Editors;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.ide.Place;
import org.lcoe.ide.Snapshot;

/** The widgets of the Report view: the page, under a line that says when it is not that of the text. */
final class ReportPanel {
    private static final String ITEM = "lcoe-item:";
    private static final Pattern LINE = Pattern.compile("lcoe-line:([1-9]\\d{0,8}):(.+)");

    private final Composite parent;
    private final CLabel status;
    private final @Nullable Browser browser;
    private final ReportWriter writer = new ReportWriter(this::written);
    private @Nullable LiveModel model;
    private @Nullable Snapshot asked;
    private @Nullable Path page;
    private boolean loading;
    private boolean desktopWanted;

    ReportPanel(Composite parent) {
        this.parent = parent;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        status = new CLabel(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
        browser = Browsers.embedded(parent);
        if (browser == null) {
            Link notice = new Link(parent, SWT.WRAP);
            notice.setText(
                    Browsers.noneEmbedded("the report") + " Reload it there after an edit.\n\n<a>Open the report</a>");
            notice.addListener(SWT.Selection, event -> openOnDesktop());
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .hint(100, SWT.DEFAULT)
                    .indent(6, 6)
                    .applyTo(notice);
        } else {
            GridDataFactory.fillDefaults().grab(true, true).applyTo(browser);
            browser.addTitleListener(event -> clicked(event.title));
        }
    }

    void setFocus() {
        parent.setFocus();
    }

    /** The user has asked for the report. */
    void present() {
        if (browser == null) {
            openOnDesktop();
        }
    }

    /** Nothing is written while the view is hidden. */
    void show(@Nullable LiveModel next) {
        if (!parent.isVisible()) {
            return;
        }
        if (!Objects.equals(model, next)) {
            model = next;
            asked = null;
            page = null;
            if (browser != null) {
                browser.setVisible(false);
            }
        }
        Snapshot current = next == null ? null : next.current();
        if (current != null && !current.instant() && current.evaluation() != null && !current.equals(asked)) {
            asked = current;
            loading = true;
            writer.write(current);
        }
        String fault = next == null ? "open a model" : faultOf(next, current);
        status.setText(
                fault != null
                        ? (page == null ? "No report: " : "Out of date: ") + fault + "."
                        : loading || asked == null || !asked.equals(current)
                                ? "Updating..."
                                : "Click an item to go to its line.");
        status.setImage(
                fault == null || page == null
                        ? null
                        : PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
        status.setVisible(browser != null || fault != null);
    }

    private static @Nullable String faultOf(LiveModel model, @Nullable Snapshot current) {
        return switch (model.phase()) {
            case FAILED -> "the analysis failed";
            case CANCELLED -> "sampling was cancelled; an edit starts it again";
            case ANALYSING, SAMPLING, DONE ->
                current == null || current.evaluation() != null
                        ? null
                        : current.errors() > 0 ? "the text has an error" : "this file has no model line";
        };
    }

    private void written(Path file) {
        if (parent.isDisposed() || asked == null) {
            return;
        }
        if (browser != null) {
            // A reload keeps the reader's place on the page.
            if (file.equals(page)) {
                browser.refresh();
            } else {
                browser.setUrl(file.toUri().toString());
                browser.setVisible(true);
            }
        }
        page = file;
        loading = false;
        show(model);
        if (desktopWanted) {
            openOnDesktop();
        }
    }

    /** Once the page is that of the text. */
    private void openOnDesktop() {
        desktopWanted = page == null || loading || model == null || !Objects.equals(asked, model.current());
        if (!desktopWanted && page != null) {
            Browsers.openOnDesktop(page, parent.getShell());
        }
    }

    private void clicked(String message) {
        Snapshot latest = model == null ? null : model.lastGood();
        Matcher line = LINE.matcher(message);
        if (latest != null && message.startsWith(ITEM)) {
            Place place = latest.placeOf(message.substring(ITEM.length()));
            if (place != null) {
                Editors.reveal(place.file(), place.span(), true);
            }
        } else if (latest != null && line.matches()) {
            Stream.concat(Stream.of(latest.file()), latest.inputs().stream())
                    .filter(file -> String.valueOf(file.getFileName()).equals(line.group(2)))
                    .findFirst()
                    .ifPresent(file -> Editors.revealLine(file, Integer.parseInt(line.group(1))));
        }
    }
}
