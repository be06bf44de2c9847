package org.lcoe.engine.result;

import org.jspecify.annotations.Nullable;

/**
 * A model as it was at a revision, to compare with.
 *
 * @param revision as the user named it: {@code origin/main}
 * @param figures null where the model did not exist or did not evaluate
 * @param note why there are no figures; otherwise empty
 */
public record Baseline(
        String revision, String commit, @Nullable AcceptedFigures figures, String note) {}
