package org.lcoe.dsl.names;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.Expression;
import org.lcoe.model.Reference;

/** Finds what a name means, in time that grows with the depth of its place and not with the size of the model. */
public final class Resolver {
    /**
     * Where a name stands.
     *
     * @param self the item whose formula it is in, which it never finds
     * @param seesResults whether it is in a target, a result or a sweep
     */
    public record Place(Symbol scope, @Nullable Symbol self, boolean seesResults) {
        public static Place in(Symbol symbol) {
            return new Place(requireNonNull(symbol.parent()), symbol, symbol.kind() == Symbol.Kind.RESULT);
        }

        /** The same place, from where the item can be named: in base(x). */
        public Place withSelf() {
            return new Place(scope, null, seesResults);
        }
    }

    private final Declarations declarations;
    private final NameIndex index;
    private final Diagnostics diagnostics;
    private final boolean closed;
    private final UnknownNames unknown;
    private final IdentityHashMap<Reference, Optional<Symbol>> resolved = new IdentityHashMap<>();

    /** Unless the declarations are closed, a name may come from a file that is not at hand, and is not reported. */
    public Resolver(Declarations declarations, NameIndex index, boolean closed, Diagnostics diagnostics) {
        this.declarations = declarations;
        this.index = index;
        this.closed = closed;
        this.diagnostics = diagnostics;
        unknown = new UnknownNames(declarations);
    }

    /** Null where there is an error, or was one before. */
    public @Nullable Symbol resolve(Reference reference, ParsedFile file, Place place) {
        return resolved.computeIfAbsent(reference, key -> Optional.ofNullable(follow(reference, file, place)))
                .orElse(null);
    }

    /** What a name was found to mean; null for a word that was never taken for a name, such as {@code high}. */
    public @Nullable Symbol resolved(Reference reference) {
        return resolved.getOrDefault(reference, Optional.empty()).orElse(null);
    }

    private @Nullable Symbol follow(Reference reference, ParsedFile file, Place place) {
        List<String> segments = reference.getSegments();
        Symbol symbol = null;
        for (int i = 0; i < segments.size(); i++) {
            String name = segments.get(i);
            Location location = segments.size() == 1 ? file.locate(reference) : file.locateToken(reference, 2 * i);
            Symbol next = symbol == null
                    ? first(name, place, segments.size() == 1, location)
                    : symbol.members().get(name);
            if (next == null) {
                if (!declarations.isDoubtful(name) && (symbol == null ? closed : !symbol.isBroken())) {
                    diagnostics.add(
                            symbol == null
                                    ? unknown.name(name, location, place)
                                    : unknown.member(name, location, symbol));
                }
                return null;
            }
            symbol = next;
            index.mention(location, symbol);
        }
        if (symbol != null && symbol.equals(place.self())) {
            diagnostics.add(UnknownNames.itself(symbol, file.locate(reference)));
            return null;
        }
        return symbol;
    }

    private @Nullable Symbol first(String name, Place place, boolean alone, Location location) {
        Symbol item = lookUp(name, place);
        Symbol result = place.seesResults() && alone ? declarations.results().get(name) : null;
        if (result == null || result.equals(place.self())) {
            return item;
        }
        Clause<Expression> formula = result.formula();
        if (item != null
                && item.kind() != Symbol.Kind.SCOPE
                && !givesWay(item)
                && formula != null
                && !Formulas.word(formula.element()).equals(name)) {
            diagnostics.error(
                    Code.AMBIGUOUS,
                    location,
                    name + " is both a result and "
                            + (item.path().equals(name) ? "a figure of the model" : item.path()),
                    "give the result another name");
        }
        return result;
    }

    private static boolean givesWay(Symbol symbol) {
        BuiltInName name = symbol.builtIn();
        return symbol.kind() == Symbol.Kind.COMPUTED && name != null && name.yields();
    }

    /** Outwards from the place, then among the keys of finance and energy. */
    public @Nullable Symbol lookUp(String name, Place place) {
        for (Symbol scope = place.scope(); scope != null; scope = scope.parent()) {
            Symbol found = scope.members().get(name);
            if (found != null && !found.equals(place.self())) {
                return found;
            }
        }
        for (Section section : Section.OPEN) {
            Symbol scope = declarations.find(section);
            Symbol found = scope == null ? null : scope.members().get(name);
            if (found != null && !found.isParam() && !found.equals(place.self())) {
                return found;
            }
        }
        return null;
    }
}
