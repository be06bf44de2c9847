package org.lcoe.engine.vocabulary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Dimension;

/** A word that a formula can name, and that has a path among a model's items. */
public sealed interface BuiltInName extends Word permits Section, Key, ComputedFigure {
    /** Where it stands, unless the model has a name of its own there. */
    String path();

    /** Where it may stand, in the order of preference. */
    default List<String> paths() {
        return List.of(path());
    }

    /** Null where any will do, or it has no value. */
    @Nullable
    Dimension dimension();

    /** For a heading or a row of a report. */
    default String title() {
        return Character.toUpperCase(word().charAt(0)) + word().substring(1).replace('_', ' ');
    }

    /** Whether it gives way to a user's own name. Every word does that the first release did not have. */
    default boolean yields() {
        return !FirstRelease.NAMES.contains(this);
    }

    @Override
    default String detail() {
        Dimension dimension = dimension();
        return dimension == null
                ? ""
                : dimension.equals(Dimension.NONE)
                        ? "number"
                        : dimension.standardUnit("money").symbol();
    }
}
