package org.lcoe.dsl.names;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Keywords;
import org.lcoe.dsl.syntax.Suggestions;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.model.BreakdownElement;
import org.lcoe.model.Item;

/** The rules on which items may stand where. */
final class Placement {
    private Placement() {}

    static @Nullable Diagnostic problem(BreakdownElement item, Symbol scope, Location location) {
        String name = item.getName();
        int dot = name.indexOf('.');
        if (dot >= 0) {
            return Diagnostic.error(
                    Code.MISPLACED,
                    location,
                    "a dotted path defines something only in a scenario",
                    "write " + name.substring(0, dot) + " { " + name.substring(dot + 1) + " = ... }");
        }
        if (item instanceof Item leaf && leaf.getFormula() == null) {
            return Diagnostic.error(
                    Code.SYNTAX,
                    location,
                    name + " has no formula",
                    "write " + name + " = formula, or " + name + " { ... } for a group");
        }
        if (scope.parent() == null) {
            return atTop(item, name, location);
        }
        if (scope.kind() == Symbol.Kind.SCOPE) {
            return inSection(item, name, requireNonNull(Section.named(scope.name())), location);
        }
        return null;
    }

    private static @Nullable Diagnostic atTop(BreakdownElement item, String name, Location location) {
        Section section = Section.named(name);
        if (item.isParam()) {
            return section != null && !section.yields()
                    ? Diagnostic.error(
                            Code.DUPLICATE, location, name + " is a section", "remove param, or choose another name")
                    : null;
        }
        if (section != null
                && section.holdsKeys()
                && (item instanceof Item || !item.getAttributes().isEmpty())) {
            return Diagnostic.error(
                    Code.MISPLACED,
                    location,
                    name + " holds keys, and has no formula or attribute of its own",
                    "write " + name + " { ... } with " + String.join(", ", Vocabulary.words(section.keys())));
        }
        if (section != null) {
            return null;
        }
        String message = name + " is no section, and no sum would take it in";
        Key key = Key.named(name);
        if (key != null) {
            return Diagnostic.error(
                    Code.MISPLACED,
                    location,
                    name + " is a key of " + key.section().word(),
                    "move it into " + key.section().word() + " { ... }");
        }
        if (Keywords.isFirstStatement(name)) {
            return Diagnostic.error(
                    Code.SYNTAX,
                    location,
                    name + " takes no = here",
                    "write "
                            + (name.equals("currency")
                                    ? "currency EUR"
                                    : name.equals(ComputedFigure.HOURS_PER_YEAR.word())
                                            ? "hours_per_year 8760"
                                            : name + " and then its name"));
        }
        String meant = Suggestions.nearest(name, Vocabulary.words(List.of(Section.values())));
        return meant == null || MeantKey.isWrittenBeside(item, meant)
                ? Diagnostic.error(
                        Code.UNKNOWN_KEY,
                        location,
                        message,
                        "move it into capex or opex; write param " + name + " only for a figure that formulas use")
                : Diagnostic.error(Code.UNKNOWN_KEY, location, message, "write " + meant)
                        .withFix(location, meant);
    }

    private static @Nullable Diagnostic inSection(
            BreakdownElement item, String name, Section section, Location location) {
        Key key = Key.named(name);
        if (key != null && key.section() == section) {
            return item.isParam() && !key.yields()
                    ? Diagnostic.error(
                            Code.MISPLACED,
                            location,
                            name + " is a key of " + section.word() + ", and as a param it would have no effect",
                            "remove param")
                    : null;
        }
        return item.isParam() ? null : MeantKey.of(item, section, location);
    }
}
