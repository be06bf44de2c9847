package org.lcoe.dsl;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Evaluation;

/**
 * What an editor can show of a file that may be unfinished.
 *
 * @param figures the analysis's evaluation or, after errors, the part of it that does not depend on them
 */
public record Draft(Analysis analysis, @Nullable Evaluation figures) {}
