package org.lcoe.dsl.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Keywords;
import org.lcoe.dsl.syntax.Suggestions;
import org.lcoe.dsl.syntax.UnitText;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Units;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** Says what a name that is not found was most likely meant to be. */
final class UnknownNames {

    /** Each search reads every name, so only the first few are made in a large model. */
    private static final int SEARCH_BUDGET = 2_000_000;

    private final Declarations declarations;
    private long searched;

    UnknownNames(Declarations declarations) {
        this.declarations = declarations;
    }

    static Diagnostic itself(Symbol symbol, Location location) {
        return Diagnostic.error(
                Code.UNKNOWN_NAME,
                location,
                symbol.name() + " cannot refer to itself, and there is no other " + symbol.name() + " further out",
                symbol.replacement() == null
                        ? "give the starting figure a name of its own, as a param"
                        : "write base(" + location.excerpt() + ") for its formula in the base");
    }

    Diagnostic name(String name, Location location, Resolver.Place place) {
        Symbol self = place.self();
        if (self != null && self.name().equals(name)) {
            return itself(self, location);
        }
        String message = "there is no " + name + " here";
        String fixed = fixedHelp(name, self);
        if (!fixed.isEmpty()) {
            return Diagnostic.error(Code.UNKNOWN_NAME, location, message, fixed);
        }
        List<Symbol> all = searched > SEARCH_BUDGET ? List.of() : declarations.all();
        searched += all.size();
        List<String> paths = all.stream()
                .filter(symbol -> symbol.name().equals(name))
                .map(Symbol::path)
                .limit(3)
                .toList();
        if (!paths.isEmpty()) {
            Diagnostic error =
                    Diagnostic.error(Code.UNKNOWN_NAME, location, message, "write " + String.join(" or ", paths));
            return paths.size() == 1 ? error.withFix(location, paths.get(0)) : error;
        }
        String meant = all.isEmpty() ? null : Suggestions.nearest(name, visible(place));
        if (meant == null && location.offset() > 0 && location.source().text().charAt(location.offset() - 1) == '/') {
            meant = UnitText.meant(name, List.of());
            if (meant != null) {
                return Diagnostic.error(
                                Code.UNKNOWN_UNIT, location, name + " is neither a unit nor a name", "write " + meant)
                        .withFix(location, meant);
            }
        }
        if (meant == null && !all.isEmpty()) {
            String elsewhere =
                    Suggestions.nearest(name, all.stream().map(Symbol::name).toList());
            meant = all.stream()
                    .filter(symbol -> symbol.name().equals(elsewhere) && !symbol.equals(self))
                    .map(Symbol::path)
                    .findFirst()
                    .orElse(null);
        }
        // In a scenario, a line that starts with nominal and another attribute changes an item of that name.
        String attribute =
                self == null && name.equals("nominal") ? "write the attribute on the line of its item, or " : "";
        return suggest(location, message, meant, attribute + "define it: param " + name + " = ...");
    }

    private String fixedHelp(String name, @Nullable Symbol self) {
        Key key = Key.named(name);
        if (declarations.results().containsKey(name)) {
            return "only targets, results and sweeps see a result: make " + name + " a param";
        }
        ComputedFigure figure = ComputedFigure.named(name);
        if (figure != null) {
            return switch (figure.given()) {
                case ALWAYS -> "";
                case WITH_BREAKDOWN, WITH_SUPPORT ->
                    name + " is worked out from the breakdown: write or change capex, opex, finance and energy";
                case WITH_PRICE -> name + " needs a price: write " + Key.PRICE.example() + " in finance";
                case WITH_INFLATION -> name + " needs a discount rate and a lifetime, in place of fcr";
                case WITH_LOAN -> name + " needs a loan: write loan { rate = 6%; term = 15 yr; share = 60% }";
                case WITH_LOAN_AND_PRICE -> name + " needs a loan section, and a price in finance";
            };
        }
        if (key != null && key.section().isOpen()) {
            return "write " + key.example() + " in " + key.section().word();
        }
        if (self != null && Keywords.isFirstAttribute(self.name()) && self.isSummed()) {
            return "if this line is an attribute of the item above, write it without the =";
        }
        return Units.find(name) == null
                ? ""
                : "a unit follows its number and holds no spaces: write 5 EUR/" + name + ", or (1 " + name
                        + ") on its own";
    }

    private List<String> visible(Resolver.Place place) {
        List<String> names =
                new ArrayList<>(place.seesResults() ? declarations.results().keySet() : Set.of());
        for (Symbol scope = place.scope(); scope != null; scope = scope.parent()) {
            scope.members().values().stream()
                    .filter(member -> !member.equals(place.self()))
                    .forEach(member -> names.add(member.name()));
        }
        Section.OPEN.stream()
                .map(declarations::find)
                .filter(Objects::nonNull)
                .flatMap(section -> section.members().values().stream())
                .filter(key -> !key.isParam())
                .forEach(key -> names.add(key.name()));
        return names;
    }

    Diagnostic member(String name, Location location, Symbol group) {
        searched += group.members().size();
        String meant = searched > SEARCH_BUDGET
                ? null
                : Suggestions.nearest(name, group.members().keySet());
        String members = group.members().keySet().stream().limit(8).collect(Collectors.joining(", "));
        return suggest(
                location,
                group.path() + " has no member " + name,
                meant,
                members.isEmpty()
                        ? "write " + group.path() + " alone, or the full path of the group that you mean"
                        : "write one of " + members);
    }

    private static Diagnostic suggest(Location location, String message, @Nullable String meant, String otherwise) {
        return meant == null
                ? Diagnostic.error(Code.UNKNOWN_NAME, location, message, otherwise)
                : Diagnostic.error(Code.UNKNOWN_NAME, location, message, "write " + meant)
                        .withFix(location, meant);
    }
}
