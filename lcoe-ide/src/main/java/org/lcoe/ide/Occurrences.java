package org.lcoe.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Vocabulary;

/** Where the resolver has found each name, by file and offset. */
final class Occurrences {
    /**
     * A name in a text, where it is defined or where it is used.
     *
     * @param definition null for a computed figure
     */
    record Use(Location location, String path, @Nullable Location definition) {
        boolean meansTheSameAs(Use other) {
            return identity(Location::offset).equals(other.identity(Location::offset));
        }

        /** What it means, in a form that can be compared between analyses. */
        String identity(ToIntFunction<Location> offset) {
            return definition == null ? path : definition.source().path() + "#" + offset.applyAsInt(definition);
        }
    }

    private final List<Use> all = new ArrayList<>();
    private final NavigableMap<Integer, Use> here = new TreeMap<>();
    private final Map<String, NavigableMap<Integer, Use>> byFile = new TreeMap<>();

    Occurrences(NameIndex index, Path file) {
        byFile.put(file.toString(), here);
        for (NameIndex.Declaration declaration : index.declarations()) {
            Location location = declaration.location();
            if (location != null) {
                add(new Use(location, declaration.path(), location));
            }
        }
        index.mentions().forEach(mention -> add(new Use(mention.location(), mention.path(), mention.declaration())));
        byFile.values().forEach(uses -> all.addAll(uses.values()));
    }

    private void add(Use use) {
        byFile.computeIfAbsent(use.location().source().path(), path -> new TreeMap<>())
                .put(use.location().offset(), use);
    }

    /** In every file that was read, by file and offset. */
    List<Use> all() {
        return all;
    }

    /** The name that a caret touches in the analysed file itself. */
    @Nullable
    Use at(int caret) {
        Map.Entry<Integer, Use> entry = here.floorEntry(caret);
        return entry != null && caret <= entry.getValue().location().end() ? entry.getValue() : null;
    }

    /** The name that starts at an offset of any file that was read. */
    @Nullable
    Use startingAt(Path file, int offset) {
        NavigableMap<Integer, Use> uses = byFile.get(file.toString());
        return uses == null ? null : uses.get(offset);
    }

    /** The full path of an item; a scenario may name it by a shorter one. */
    String pathOf(Statement item) {
        Use use = item.scenario().isEmpty() ? null : at(item.nameSpan().end());
        return use == null ? item.path() : use.path();
    }

    /** The word of the language at a path. A user's own figure may stand where a computed one otherwise would. */
    static @Nullable BuiltInName builtIn(String path, boolean computed) {
        BuiltInName name = Vocabulary.atPath(path);
        ComputedFigure figure = ComputedFigure.named(path.substring(path.lastIndexOf('.') + 1));
        return computed && figure != null ? figure : name instanceof ComputedFigure ? null : name;
    }
}
