package org.lcoe.dsl.names;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Keywords;
import org.lcoe.dsl.syntax.Suggestions;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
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
            return inSection(item, name, scope.name(), location);
        }
        return null;
    }

    private static @Nullable Diagnostic atTop(BreakdownElement item, String name, Location location) {
        boolean section = Key.COST_SECTIONS.contains(name) || Key.SECTIONS.contains(name);
        if (item.isParam()) {
            return section
                    ? Diagnostic.error(
                            Code.DUPLICATE, location, name + " is a section", "remove param, or choose another name")
                    : null;
        }
        if (Key.SECTIONS.contains(name)
                && (item instanceof Item || !item.getAttributes().isEmpty())) {
            return Diagnostic.error(
                    Code.MISPLACED,
                    location,
                    name + " holds keys, and has no formula or attribute of its own",
                    "write " + name + " { ... } with " + String.join(", ", Key.wordsOf(name)));
        }
        if (section) {
            return null;
        }
        String message = name + " is no section, and no sum would take it in";
        Key key = Key.named(name);
        if (key != null) {
            return Diagnostic.error(
                    Code.MISPLACED,
                    location,
                    name + " is a key of " + key.section(),
                    "move it into " + key.section() + " { ... }");
        }
        if (Keywords.isFirstStatement(name)) {
            return Diagnostic.error(
                    Code.SYNTAX,
                    location,
                    name + " takes no = here",
                    "write "
                            + (name.equals("currency")
                                    ? "currency EUR"
                                    : name.equals("hours_per_year")
                                            ? "hours_per_year 8760"
                                            : name + " and then its name"));
        }
        String meant = Suggestions.nearest(
                name,
                Stream.concat(Key.COST_SECTIONS.stream(), Key.SECTIONS.stream()).toList());
        return meant == null
                ? Diagnostic.error(
                        Code.UNKNOWN_KEY, location, message, "write param " + name + ", or move it into capex or opex")
                : Diagnostic.error(Code.UNKNOWN_KEY, location, message, "write " + meant)
                        .withFix(location, meant);
    }

    private static @Nullable Diagnostic inSection(
            BreakdownElement item, String name, String section, Location location) {
        Key key = Key.named(name);
        if (key != null && key.section().equals(section)) {
            return item.isParam()
                    ? Diagnostic.error(
                            Code.MISPLACED,
                            location,
                            name + " is a key of " + section + ", and as a param it would have no effect",
                            "remove param")
                    : null;
        }
        if (item.isParam()) {
            return null;
        }
        String message = name + " is not a key of " + section;
        if (key != null) {
            return Diagnostic.error(Code.UNKNOWN_KEY, location, message, "move it into " + key.section() + " { ... }");
        }
        String meant = Suggestions.nearest(name, Key.wordsOf(section));
        return meant == null
                ? Diagnostic.error(
                        Code.UNKNOWN_KEY,
                        location,
                        message,
                        "write one of " + String.join(", ", Key.wordsOf(section)) + ", or param " + name
                                + " for a figure to use in their formulas")
                : Diagnostic.error(Code.UNKNOWN_KEY, location, message, "write " + meant)
                        .withFix(location, meant);
    }
}
