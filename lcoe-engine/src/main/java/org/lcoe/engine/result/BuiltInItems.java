package org.lcoe.engine.result;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** Finds a built-in name among a model's items, where a user's own name may have its spelling or its path. */
public final class BuiltInItems {
    private BuiltInItems() {}

    /** Null where the model does not have it. */
    public static <T> @Nullable T find(BuiltInName name, Map<String, T> items, Function<T, ItemFigures.Kind> kindOf) {
        for (String path : name.paths()) {
            T item = items.get(path);
            ItemFigures.Kind kind = item == null ? null : kindOf.apply(item);
            if (kind == ItemFigures.Kind.COMPUTED
                    || (kind != null && kind != ItemFigures.Kind.PARAM && isWrittenAt(name, path, items))) {
                return item;
            }
        }
        return null;
    }

    private static boolean isWrittenAt(BuiltInName name, String path, Map<String, ?> items) {
        // A section of keys is no item, so an item of its name is a user's group, and so are its members.
        return name instanceof Key key
                ? path.equals(key.path()) && !items.containsKey(key.section().path())
                : name instanceof Section;
    }
}
