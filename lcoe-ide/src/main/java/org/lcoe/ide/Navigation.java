package org.lcoe.ide;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** From a name to its definition, and to every place where it stands. */
public final class Navigation {
    private Navigation() {}

    /** The link under a caret: to a name's definition, or to the file of an import or a table. */
    public static @Nullable Link linkAt(Snapshot snapshot, int caret) {
        Occurrences.Use use = snapshot.occurrences().at(caret);
        if (use != null && use.definition() != null) {
            return new Link(Span.of(use.location()), Place.fileOf(use.definition()), Span.of(use.definition()));
        }
        for (Statement statement : snapshot.structure().roots()) {
            Token path = statement.file();
            Path file = path != null && Span.of(path).touches(caret) ? resolve(snapshot.file(), path) : null;
            if (path != null && file != null && Files.isRegularFile(file)) {
                return new Link(Span.of(path), file, new Span(0, 0));
            }
        }
        return null;
    }

    /**
     * Every place of the name at a caret, its definition included; empty where there is no name.
     *
     * @param models the other files that may share it by import
     */
    public static List<Place> references(
            Path file, int caret, Collection<Path> models, TextSource texts, Monitor monitor) {
        Snapshot here = Snapshot.of(file, texts, Options.instant(monitor));
        Occurrences.Use use = here.occurrences().at(caret);
        return use == null ? List.of() : places(use, sharing(here, use, models, texts, monitor));
    }

    /** Where the name at a caret stands in the file itself. */
    public static List<Span> occurrences(Snapshot snapshot, int caret) {
        Occurrences.Use use = snapshot.occurrences().at(caret);
        return use == null
                ? List.of()
                : places(use, List.of(snapshot)).stream()
                        .filter(place -> place.file().equals(snapshot.file()))
                        .map(Place::span)
                        .toList();
    }

    /** The files that can see a name's definition, the one at hand first. */
    static List<Snapshot> sharing(
            Snapshot here, Occurrences.Use use, Collection<Path> models, TextSource texts, Monitor monitor) {
        List<Snapshot> sharing = new ArrayList<>(List.of(here));
        Path home = use.definition() == null ? here.file() : Place.fileOf(use.definition());
        boolean isModel = here.structure().roots().stream().anyMatch(statement -> statement.is("model"));
        // A model cannot be imported, so its own names stay in it.
        if (!isModel || !home.equals(here.file())) {
            for (Path model : models) {
                Snapshot other = model.equals(here.file()) ? null : Snapshot.of(model, texts, Options.instant(monitor));
                if (other != null && other.inputs().contains(home)) {
                    sharing.add(other);
                }
            }
        }
        return sharing;
    }

    static List<Place> places(Occurrences.Use use, List<Snapshot> snapshots) {
        return snapshots.stream()
                .flatMap(snapshot -> snapshot.occurrences().all().stream())
                .filter(use::meansTheSameAs)
                .map(other -> Place.of(other.location()))
                .distinct()
                .sorted(Comparator.comparing(Place::file)
                        .thenComparingInt(place -> place.span().offset()))
                .toList();
    }

    /** Null for a text that is no path. */
    static @Nullable Path resolve(Path from, Token path) {
        try {
            return from.resolveSibling(path.text().replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
