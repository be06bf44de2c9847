package org.lcoe.editor.start;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.WorkspaceFiles;

/** The ways to start, and the examples. It is made of widgets, so it needs no browser. */
public final class WelcomePage extends PlainPage {
    private static final Pattern MODEL_LINE = Pattern.compile("(?m)^model (\\w+) \"(.*)\"");

    private @Nullable Control control;

    public static void open(IWorkbenchWindow window) {
        open(window, "org.lcoe.editor.welcome", "Welcome");
    }

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroll = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        Composite page = new Composite(scroll, SWT.NONE);
        control = page;
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(24, 8)
                .spacing(20, 4)
                .applyTo(page);
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        heading(page, "Cost of energy as code");
        entry(
                page,
                "Import a workbook",
                "Turn your cost breakdown into a model, with its formulas",
                () -> run(new ImportWizard()));
        entry(page, "New model", "Start from a template for wave or tidal energy", () -> run(new NewModelWizard()));
        entry(page, "Open a model", "A .lcoe file that you have", this::browse);
        entry(
                page,
                "Read the manual",
                "From a workbook to a target, and the whole language",
                () -> ManualPage.open(window));
        heading(page, "Examples");
        try (Stream<Path> files = Files.list(bundled("examples"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".lcoe"))
                    .sorted()
                    .toList()) {
                Matcher model = MODEL_LINE.matcher(Files.readString(file));
                if (model.find()) {
                    entry(page, model.group(1), model.group(2), () -> openExample(file));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        scroll.setContent(page);
        scroll.setExpandHorizontal(true);
        scroll.setExpandVertical(true);
        scroll.setMinSize(page.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(control).setFocus();
    }

    private static void heading(Composite page, String text) {
        Label heading = new Label(page, SWT.NONE);
        heading.setText(text);
        heading.setFont(JFaceResources.getHeaderFont());
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 10).applyTo(heading);
    }

    private static void entry(Composite page, String title, String meaning, Runnable action) {
        Link link = new Link(page, SWT.NONE);
        link.setText("<a>" + title + "</a>");
        link.addListener(SWT.Selection, event -> action.run());
        new Label(page, SWT.NONE).setText(meaning.replace("&", "&&"));
    }

    private void run(INewWizard wizard) {
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(getSite().getShell(), wizard).open();
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.OPEN);
        dialog.setFilterExtensions(new String[] {"*." + WorkspaceFiles.EXTENSION});
        String chosen = dialog.open();
        if (chosen != null) {
            ModelFolders.open(getSite().getWorkbenchWindow(), Path.of(chosen));
        }
    }

    /** A copy, with the tables and imports beside it. What the user has changed in an earlier copy stays. */
    private void openExample(Path example) {
        Path from = example.resolveSibling("");
        Path to = ModelFolders.usual().resolve("examples");
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                if (!Files.exists(copy)) {
                    Files.createDirectories(copy.resolveSibling(""));
                    Files.copy(file, copy);
                }
            }
        } catch (IOException e) {
            MessageDialog.openError(
                    getSite().getShell(),
                    "LCOE",
                    "The examples could not be copied into " + to + ": " + e.getMessage());
            return;
        }
        ModelFolders.open(getSite().getWorkbenchWindow(), to.resolve(from.relativize(example)));
    }

    /** Help, LCOE Welcome. */
    public static final class ShowWelcome extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
            open(HandlerUtil.getActiveWorkbenchWindowChecked(event));
            return null;
        }
    }
}
