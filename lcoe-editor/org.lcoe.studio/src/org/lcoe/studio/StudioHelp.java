package org.lcoe.studio;

import org.eclipse.help.IContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.AbstractHelpUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.start.ManualPage;

/** The Studio has no help but the manual, so every way to help leads there. */
public final class StudioHelp extends AbstractHelpUI {
    @Override
    public void displayHelp() {
        ManualPage.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow());
    }

    @Override
    public void displaySearch() {
        displayHelp();
    }

    @Override
    public void displayDynamicHelp() {
        displayHelp();
    }

    @Override
    public void displayContext(@Nullable IContext context, int x, int y) {
        displayHelp();
    }

    @Override
    public boolean isContextHelpDisplayed() {
        return false;
    }

    @Override
    public void displayHelpResource(String href) {
        displayHelp();
    }
}
