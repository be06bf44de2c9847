package org.lcoe.editor.live;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Stops the background work when the workbench closes. It begins with the first editor, not with the bundle. */
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {}

    @Override
    public void stop(BundleContext context) {
        LiveModels.stop();
    }
}
