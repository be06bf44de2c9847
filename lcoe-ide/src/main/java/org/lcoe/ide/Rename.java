package org.lcoe.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** Gives a name a new spelling everywhere, provided that every name then still means what it did. */
public final class Rename {
    /** Why a rename cannot be made, in words for the user. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }

    private final String name;
    private final List<Snapshot> models;
    private final TextSource texts;
    private final Map<Path, List<Span>> places = new LinkedHashMap<>();

    private Rename(Occurrences.Use use, List<Snapshot> models, TextSource texts) {
        this.models = models;
        this.texts = texts;
        name = use.location().text();
        Navigation.places(use, models)
                .forEach(place -> places.computeIfAbsent(place.file(), file -> new ArrayList<>())
                        .add(place.span()));
    }

    /**
     * Prepares to rename the name at a caret.
     *
     * @param others the other files that may share it by import
     */
    public static Rename at(Path file, int caret, Collection<Path> others, TextSource texts, Monitor monitor)
            throws Refusal {
        Snapshot here = Snapshot.of(file, texts, Options.instant(monitor));
        refuseErrors(here);
        Occurrences.Use use = here.occurrences().at(caret);
        if (use == null) {
            throw new Refusal("Put the caret on the name of an item, a group, a param, a table or a result.");
        }

        if (use.definition() == null || (here.builtIn(use.path()) != null && !Hover.isResult(here, use))) {
            throw new Refusal(use.location().text() + " is a word of the language. Give it a \"label\" instead.");
        }
        List<Snapshot> sharing = Navigation.sharing(here, use, others, texts, monitor);
        for (Snapshot model : sharing) {
            refuseErrors(model);
        }
        return new Rename(use, sharing, texts);
    }

    /** Why a text is no name; null if it is one. */
    public static @Nullable String faultOf(String name) {
        List<Token> tokens = Lexer.tokens(name + " = 0");
        boolean isName = !name.isEmpty()
                && tokens.get(0).kind() == Token.Kind.NAME
                && tokens.get(0).length() == name.length();
        return isName ? null : "A name is made of letters, digits and _, and does not start with a digit.";
    }

    public String name() {
        return name;
    }

    /** What to replace in each file, in the order of its text. */
    public Map<Path, List<Span>> places() {
        return places;
    }

    /** Tries the new name on every file concerned. */
    public void check(String newName, Monitor monitor) throws Refusal {
        String fault = faultOf(newName);
        if (fault != null) {
            throw new Refusal(fault);
        }
        TextSource renamed = file -> Edit.apply(
                texts.read(file),
                places.getOrDefault(file.normalize(), List.of()).stream()
                        .map(span -> new Edit(span, newName))
                        .toList());
        for (Snapshot before : models) {
            Snapshot after = Snapshot.of(before.file(), renamed, Options.instant(monitor));
            for (Diagnostic diagnostic : after.diagnostics()) {
                if (diagnostic.isError()) {
                    throw new Refusal(newName + " would cause an error at " + diagnostic.location() + ": "
                            + diagnostic.message());
                }
            }
            refuseCapture(before.occurrences().all(), after.occurrences().all(), newName);
        }
    }

    /** An inner name hides an outer one with no error, and the figures would change. */
    private void refuseCapture(List<Occurrences.Use> before, List<Occurrences.Use> after, String newName)
            throws Refusal {
        for (int i = 0; i < before.size(); i++) {
            Occurrences.Use was = before.get(i);
            if (i >= after.size()
                    || !after.get(i).identity(Location::offset).equals(was.identity(old -> moved(old, newName)))) {
                throw new Refusal(
                        "With the name " + newName + ", the " + was.location().text() + " at " + was.location()
                                + " would mean something else. Choose another name.");
            }
        }
    }

    private int moved(Location old, String newName) {
        return old.offset()
                + places.getOrDefault(Place.fileOf(old), List.of()).stream()
                        .filter(span -> span.offset() < old.offset())
                        .mapToInt(span -> newName.length() - span.length())
                        .sum();
    }

    /** A broken line may hold the name unseen. */
    private static void refuseErrors(Snapshot snapshot) throws Refusal {
        if (snapshot.errors() > 0) {
            throw new Refusal(snapshot.file().getFileName()
                    + " has errors. Mend them first, so that no use of the name is missed.");
        }
    }
}
