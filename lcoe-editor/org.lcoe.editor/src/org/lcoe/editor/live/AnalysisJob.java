package org.lcoe.editor.live;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.lcoe.editor.live.LiveModel.Phase;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.ide.Snapshot;

/** One pass over a model. The pass with samples shows in the progress area, where it can be cancelled. */
final class AnalysisJob extends Job {
    private final LiveModel model;
    private final Path file;
    private final boolean instant;

    AnalysisJob(LiveModel model, Path file, boolean instant) {
        super((instant ? "Checking " : "Sampling ") + file.getFileName());
        this.model = model;
        this.file = file;
        this.instant = instant;
        setSystem(instant);
        setPriority(instant ? INTERACTIVE : LONG);
    }

    @Override
    public boolean belongsTo(Object family) {
        return LiveModel.JOBS.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        long version = model.version();
        Monitor monitor = new JobProgress(progress, () -> model.version() != version);
        try {
            Options options = instant ? Options.instant(monitor) : JobProgress.full(monitor);
            Snapshot snapshot = Snapshot.of(file, LiveModels.TEXTS, options);
            if (model.openText() != null) {
                // Made here, so that the view finds its rows ready.
                snapshot.breakdown(model.scenario());
            }
            model.publish(version, snapshot);
            return Status.OK_STATUS;
        } catch (CancellationException e) {
            model.abandon(version, instant ? Phase.FAILED : Phase.CANCELLED);
            return Status.CANCEL_STATUS;
        } catch (RuntimeException e) {
            // Logged rather than returned, which would open a dialog at every keystroke.
            Platform.getLog(AnalysisJob.class).error("Could not analyse " + file, e);
            model.abandon(version, Phase.FAILED);
            return Status.OK_STATUS;
        }
    }
}
