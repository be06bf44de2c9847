package org.lcoe.editor.live;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** Passes the engine's progress to Eclipse, and Eclipse's cancel button to the engine. */
public final class JobProgress implements Monitor {
    private static final int STEPS = 100;

    private final IProgressMonitor progress;
    private final BooleanSupplier superseded;
    private boolean begun;
    private int shown;

    public JobProgress(IProgressMonitor progress, BooleanSupplier superseded) {
        this.progress = progress;
        this.superseded = superseded;
    }

    /** The build's options, less one core, which is left for typing. */
    public static Options full(Monitor monitor) {
        return new Options(false, null, null, Math.max(1, Options.full().threads() - 1), monitor);
    }

    @Override
    public boolean isCancelled() {
        return progress.isCanceled() || superseded.getAsBoolean();
    }

    /** The bar follows the first pass, as the number of passes is not known; the text follows each. */
    @Override
    public synchronized void sampled(long done, long total) {
        if (!begun) {
            progress.beginTask("", STEPS);
            begun = true;
        }
        int reached = (int) (done * (STEPS - 1) / Math.max(1, total));
        if (reached > shown) {
            progress.worked(reached - shown);
            shown = reached;
        }
        progress.subTask(String.format(Locale.ROOT, "%,d of %,d samples", done, total));
    }
}
