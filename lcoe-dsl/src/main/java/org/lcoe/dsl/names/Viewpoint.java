package org.lcoe.dsl.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.Sources;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.model.Scenario;

/** What the {@link Resolver} would find from one place of a model, for an editor that offers names. */
public final class Viewpoint {
    private final Declarations declarations;
    private final Resolver resolver;
    private final Resolver.Place place;

    private Viewpoint(Declarations declarations, Resolver resolver, Resolver.Place place) {
        this.declarations = declarations;
        this.resolver = resolver;
        this.place = place;
    }

    /** The top level of a file and its imports, as the base has it, or the scenario of that name. */
    public static Viewpoint atTop(Path file, TextSource texts, String scenario) {
        Diagnostics ignored = new Diagnostics();
        List<ParsedFile> files = new Sources(file, texts, ignored).files();
        Declarations declarations = new Declarations(files, Location.ofFile(file.toString()), ignored);
        Resolver resolver = new Resolver(declarations, new NameIndex(), false, ignored);
        declarations.statements(Scenario.class).stream()
                .filter(clause -> clause.element().getName().equals(scenario))
                .findFirst()
                .ifPresent(clause -> new ScenarioEdits(clause, declarations, resolver, ignored));
        declarations.expectAnyName();
        ComputedNames.declare(declarations, !files.isEmpty() && Sources.headerOf(files.get(0)) != null);
        return new Viewpoint(declarations, resolver, new Resolver.Place(declarations.top(), null, false));
    }

    /** In a target, a sweep, or the result of this name. */
    public Viewpoint inQuestion(String result) {
        return at(new Resolver.Place(declarations.top(), declarations.results().get(result), true));
    }

    /** Among the members of a group; here, if there is no such group. */
    public Viewpoint inside(String path) {
        Symbol group = find(path);
        return group == null ? this : at(new Resolver.Place(group, null, false));
    }

    /** In the formula or an attribute of an item; here, if there is no such item. */
    public Viewpoint inItem(String path) {
        Symbol item = find(path);
        return item == null ? this : at(Resolver.Place.in(item));
    }

    /** In {@code base(...)}, which names the item itself. */
    public Viewpoint withSelf() {
        return at(place.withSelf());
    }

    private Viewpoint at(Resolver.Place other) {
        return new Viewpoint(declarations, resolver, other);
    }

    /** The item whose formula this place is in. */
    public @Nullable Symbol self() {
        return place.self();
    }

    /** What a single word can name here, the nearest first. */
    public List<Symbol> visible() {
        List<Symbol> candidates = new ArrayList<>(declarations.results().values());
        for (Symbol scope = place.scope(); scope != null; scope = scope.parent()) {
            candidates.addAll(scope.members().values());
        }
        declarations.top().members().values().stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.SCOPE)
                .forEach(section -> candidates.addAll(section.members().values()));
        return candidates.stream()
                .filter(symbol -> !symbol.name().isEmpty() && symbol.equals(find(symbol.name())))
                .distinct()
                .toList();
    }

    /** What may follow a path and a dot. */
    public List<Symbol> membersOf(String written) {
        Symbol group = follow(written);
        return group == null
                ? List.of()
                : group.members().values().stream()
                        .filter(member -> !member.equals(place.self()))
                        .toList();
    }

    /** What a name or a dotted path means here. */
    public @Nullable Symbol find(String written) {
        Symbol result = place.seesResults() ? declarations.results().get(written) : null;
        return result == null || result.equals(place.self()) ? follow(written) : result;
    }

    private @Nullable Symbol follow(String written) {
        String[] segments = written.split("[.]", -1);
        Symbol symbol = resolver.lookUp(segments[0], place);
        for (int i = 1; i < segments.length && symbol != null; i++) {
            symbol = symbol.members().get(segments[i]);
        }
        return symbol;
    }
}
