package org.lcoe.engine.result;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;

/** Finds a built-in name among a model's items, where a user's own name may have its spelling or its path. */
public final class BuiltInItems {
    private BuiltInItems() {}

    /** Null where the model does not have it. */
    public static <T> @Nullable T find(BuiltInName name, Map<String, T> items, Function<T, ItemFigures.Kind> kindOf) {
        // A section of keys is no item, so an item of its name is a user's group, and so are its members.
        if (name instanceof Key key && items.containsKey(key.section().path())) {
            return null;
        }
        for (String path : name.paths()) {
            T item = items.get(path);
            if (item != null
                    && (name instanceof ComputedFigure
                            ? kindOf.apply(item) == ItemFigures.Kind.COMPUTED
                            : kindOf.apply(item) != ItemFigures.Kind.PARAM)) {
                return item;
            }
        }
        return null;
    }
}
