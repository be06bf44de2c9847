package org.lcoe.engine.run;

import java.util.concurrent.CancellationException;

/** Hears how far sampling has come, and can stop any stage of the work. Called from several threads. */
public interface Monitor {
    Monitor NONE = () -> false;

    boolean isCancelled();

    /** Samples done so far in the current pass, out of its total. */
    default void sampled(long done, long total) {}

    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
