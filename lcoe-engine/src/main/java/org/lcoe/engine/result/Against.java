package org.lcoe.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a model differs from what it was at a revision.
 *
 * @param note why there is no change to show; otherwise empty
 * @param change its {@code accepted} is the LCOE at the revision
 */
public record Against(
        String revision,
        String commit,
        String note,
        @Nullable Change change,
        List<Weakening> weakened) {}
