package org.lcoe.dsl.names;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.engine.unit.Dimension;

/** The names of a model and where they are used, as far as they could be made out. */
public final class NameIndex {
    /**
     * An item, group, section, table, result or computed figure.
     *
     * @param location its name; null for a computed figure
     * @param dimension null where it is not known
     */
    public record Declaration(
            String path,
            Symbol.Kind kind,
            boolean param,
            @Nullable Location location,
            @Nullable Dimension dimension) {}

    /** One segment of a name or path in the text, the path that it means, and the name that declares that. */
    public record Mention(
            Location location, String path, @Nullable Location declaration) {}

    private final Map<String, Declaration> declarations = new LinkedHashMap<>();
    private final List<Mention> mentions = new ArrayList<>();
    private final Map<SourceText, BitSet> mentioned = new HashMap<>();
    private final Set<String> mentionedPaths = new HashSet<>();

    public List<Declaration> declarations() {
        return List.copyOf(declarations.values());
    }

    public List<Mention> mentions() {
        return Collections.unmodifiableList(mentions);
    }

    /** The first word stands, which is the base's. */
    public void declare(Symbol symbol, @Nullable Dimension dimension) {
        String key = symbol.kind() == Symbol.Kind.RESULT ? "result " + symbol.path() : symbol.path();
        declarations.putIfAbsent(
                key, new Declaration(symbol.path(), symbol.kind(), symbol.isParam(), written(symbol), dimension));
    }

    public boolean isMentioned(String path) {
        return mentionedPaths.contains(path);
    }

    void mention(Location location, Symbol symbol) {
        mentionedPaths.add(symbol.path());
        BitSet offsets = mentioned.computeIfAbsent(location.source(), source -> new BitSet());
        if (!offsets.get(location.offset())) {
            offsets.set(location.offset());
            mentions.add(new Mention(location, symbol.path(), written(symbol)));
        }
    }

    private static @Nullable Location written(Symbol symbol) {
        boolean implied =
                symbol.kind() == Symbol.Kind.SCOPE && !symbol.location().text().equals(symbol.name());
        return implied || symbol.kind() == Symbol.Kind.COMPUTED ? null : symbol.location();
    }
}
