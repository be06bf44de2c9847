package org.lcoe.engine.sampling;

import org.lcoe.engine.unit.Relation;

/** What the samples of one node say. Where there are faults, only their count has meaning. */
public interface SampleStatistics {
    /** The samples that are NaN. */
    int faults();

    /** The samples that are infinite: they have no irr or payback, and rank by their sign. */
    int absent();

    /** Not finite where samples are absent. */
    double mean();

    double meanError();

    /** Infinite where it falls among absent samples. */
    double percentile(double probability);

    double percentileError(double probability);

    /** The share of the samples that stand in a relation to a limit. */
    double share(Relation relation, double limit);
}
