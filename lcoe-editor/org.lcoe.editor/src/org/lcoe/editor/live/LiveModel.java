package org.lcoe.editor.live;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.lcoe.ide.Snapshot;

/**
 * One file and what is known of it. Every change cancels the work under way and starts again: first the instant
 * figures, then, after a pause in the typing, those that need samples.
 */
public final class LiveModel {
    /** The family of all jobs that analyse or mark. */
    public static final Object JOBS = new Object();

    private static final long PAUSE_BEFORE_SAMPLING_MS = 300;

    /** How far the work on the present text has come. */
    public enum Phase {
        ANALYSING,
        SAMPLING,
        DONE,
        CANCELLED,
        FAILED
    }

    private final Path file;
    private final Job instantJob;
    private final Job samplingJob;
    private final Job queuedSamplingJob;
    private final Markers markers;
    private volatile long version;
    private volatile @Nullable String openText;
    private volatile @Nullable Snapshot latest;
    private volatile @Nullable Snapshot lastGood;
    private volatile Map<Path, Long> inputStamps = Map.of();
    private volatile Phase phase = Phase.ANALYSING;
    private volatile String scenario = "";

    LiveModel(Path file) {
        this.file = file;
        markers = new Markers(file);
        instantJob = new AnalysisJob(this, file, true);
        instantJob.setJobGroup(LiveModels.CHECKING);
        samplingJob = new AnalysisJob(this, file, false);
        queuedSamplingJob = new AnalysisJob(this, file, false);
        queuedSamplingJob.setJobGroup(LiveModels.SAMPLING);
    }

    public Path file() {
        return file;
    }

    public Phase phase() {
        return phase;
    }

    /** The analysis of the present text; null until there is one. */
    public synchronized @Nullable Snapshot current() {
        return phase == Phase.ANALYSING || phase == Phase.FAILED ? null : latest;
    }

    /** The last analysis, which may be of an earlier text. */
    public @Nullable Snapshot latest() {
        return latest;
    }

    /** The last analysis whose errors, if it had any, left some figures. */
    public @Nullable Snapshot lastGood() {
        return lastGood;
    }

    /** The scenario whose figures are shown; empty for the base. */
    public String scenario() {
        return scenario;
    }

    public void showScenario(String name) {
        scenario = name;
        LiveModels.announce(this);
    }

    /** Starts the work again, as after an edit. */
    public void refresh() {
        synchronized (this) {
            cancel();
            phase = Phase.ANALYSING;
            instantJob.schedule();
        }
        LiveModels.announce(this);
    }

    /** Notices changes that Eclipse does not report: those to files outside the workspace. */
    public void refreshIfInputsChanged() {
        Job.createSystem("Look for changed inputs", progress -> {
                    if (!stamps(inputStamps.keySet()).equals(inputStamps)) {
                        refresh();
                    }
                })
                .schedule();
    }

    synchronized void cancel() {
        version = version + 1;
        instantJob.cancel();
        samplingJob.cancel();
        queuedSamplingJob.cancel();
    }

    long version() {
        return version;
    }

    @Nullable
    String openText() {
        return openText;
    }

    /** The text in the editor, or null when the last editor closes. */
    synchronized void setOpenText(@Nullable String text) {
        openText = text;
        if (text == null) {
            latest = null;
            lastGood = null;
        }
        refresh();
    }

    boolean reads(Path other) {
        return inputStamps.containsKey(other);
    }

    void publish(long analysed, Snapshot snapshot) {
        Map<Path, Long> stamps = stamps(snapshot.inputs());
        synchronized (this) {
            if (analysed != version) {
                return;
            }
            inputStamps = stamps;
            if (openText != null) {
                latest = snapshot;
                lastGood = snapshot.errors() == 0 || snapshot.figures() != null ? snapshot : lastGood;
            }
            markers.show(snapshot);
            phase = snapshot.awaitsSamples() ? Phase.SAMPLING : Phase.DONE;
            if (phase == Phase.SAMPLING) {
                // Closed models take turns; an open one never waits for them.
                (openText == null ? queuedSamplingJob : samplingJob).schedule(PAUSE_BEFORE_SAMPLING_MS);
            }
        }
        LiveModels.announce(this);
    }

    /** The work ended without a result. That counts only if no newer work has taken its place. */
    void abandon(long analysed, Phase outcome) {
        synchronized (this) {
            if (analysed != version) {
                return;
            }
            phase = outcome;
        }
        LiveModels.announce(this);
    }

    private Map<Path, Long> stamps(Set<Path> inputs) {
        Map<Path, Long> stamps = new HashMap<>();
        inputs.forEach(input -> stamps.put(input, input.toFile().lastModified()));
        stamps.remove(file);
        return stamps;
    }
}
