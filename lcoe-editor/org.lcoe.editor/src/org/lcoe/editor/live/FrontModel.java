package org.lcoe.editor.live;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.ide.Snapshot;

/** The model that views and commands are about: the one in front, or the last one while an import or a table is. */
public final class FrontModel {
    private static final String LAST = FrontModel.class.getName();

    private FrontModel() {}

    /** On the UI thread. */
    public static @Nullable LiveModel of(IWorkbenchPage page) {
        Shell window = page.getWorkbenchWindow().getShell();
        if (window == null || window.isDisposed()) {
            return null;
        }
        LiveModel front = LiveModels.of(Editors.documentOf(page.getActiveEditor()));
        LiveModel last = window.getData(LAST) instanceof LiveModel kept && kept.openText() != null ? kept : null;
        LiveModel chosen = front == null ? last : hasModelLine(front) ? front : readerOf(front, last);
        window.setData(LAST, chosen);
        return chosen;
    }

    /** Calls back at each change of a model or of the editor in front, until the view's widgets are disposed. */
    public static void follow(IWorkbenchPage page, Control widgets, Consumer<@Nullable LiveModel> view) {
        Runnable update = () -> {
            if (!widgets.isDisposed()) {
                view.accept(of(page));
            }
        };
        Consumer<LiveModel> models = changed -> update.run();
        IPartListener2 parts = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                update.run();
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                update.run();
            }

            @Override
            public void partVisible(IWorkbenchPartReference part) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(update);
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                // The page still names the closing editor as its active one.
                PlatformUI.getWorkbench().getDisplay().asyncExec(update);
            }
        };
        page.addPartListener(parts);
        LiveModels.addListener(models);
        widgets.addDisposeListener(event -> {
            page.removePartListener(parts);
            LiveModels.removeListener(models);
        });
        update.run();
    }

    private static boolean hasModelLine(LiveModel model) {
        Snapshot latest = model.latest();
        return latest != null && latest.model() != null;
    }

    /** The file itself, where no open model imports it. */
    private static LiveModel readerOf(LiveModel imported, @Nullable LiveModel last) {
        return Stream.concat(Stream.ofNullable(last), LiveModels.shown().stream())
                .filter(model -> model.reads(imported.file()) && hasModelLine(model))
                .findFirst()
                .orElse(imported);
    }
}
