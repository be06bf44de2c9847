package org.lcoe.studio;

import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;

/** Eclipse's workbench, unless a Studio has the workspace already: that one then opens the file. */
public final class StudioApplication implements IApplication {
    private @Nullable IApplication workbench;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        if (OpenRequests.handOver(System.getProperty("lcoe.open", ""))) {
            return EXIT_OK;
        }
        IExtension extension = Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench");
        IApplication started = (IApplication) extension.getConfigurationElements()[0].createExecutableExtension("run");
        workbench = started;
        return started.start(context);
    }

    @Override
    public void stop() {
        if (workbench != null) {
            workbench.stop();
        }
    }
}
