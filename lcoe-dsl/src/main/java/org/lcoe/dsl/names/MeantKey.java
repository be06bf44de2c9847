package org.lcoe.dsl.names;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Suggestions;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.dsl.syntax.UnitText;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.model.BreakdownElement;
import org.lcoe.model.Item;
import org.lcoe.model.Quantity;

/** Says what a line in a section of keys was meant to be, from its name, its unit and the keys that are still free. */
final class MeantKey {
    /** Each search reads the whole text, so none is made in a very long one. */
    private static final int SEARCHED = 50_000;

    private MeantKey() {}

    static Diagnostic of(BreakdownElement item, Section section, Location location) {
        String name = item.getName();
        Dimension dimension = dimensionOf(item);
        List<Key> free = section.keys().stream()
                .filter(key -> !isWrittenBeside(item, key.word()) && suits(key, dimension))
                .toList();
        Key elsewhere = Key.named(name);
        Key meant = Key.named(Objects.toString(Suggestions.nearest(name, Vocabulary.words(free)), ""));
        if (meant == null && (elsewhere == null || !elsewhere.section().isOpen())) {
            meant = only(free, key -> isShortFor(name, key.word()));
        }
        if (meant == null && elsewhere != null && Dimension.POWER.equals(dimension)) {
            // Several sections have a capacity, each under a name of its own.
            meant = only(free, key -> key.is(Key.Trait.USUAL) && elsewhere.section() != Section.ENERGY);
        }
        String message = name + " is not a key of " + section.word();
        if (meant != null) {
            return Diagnostic.error(Code.UNKNOWN_KEY, location, message, "write " + meant.word())
                    .withFix(location, meant.word());
        }
        if (elsewhere != null
                && suits(elsewhere, dimension)
                && (elsewhere.section().isOpen() || !section.isOpen())) {
            return Diagnostic.error(
                    Code.UNKNOWN_KEY,
                    location,
                    message,
                    "move it into " + elsewhere.section().word() + " { ... }");
        }
        if (location.source().text().length() < SEARCHED && isUsed(location)) {
            return Diagnostic.error(
                            Code.UNKNOWN_KEY,
                            location,
                            message,
                            "write param " + name + ", for a figure that formulas use")
                    .withFix(location, "param " + name);
        }
        return Diagnostic.error(
                Code.UNKNOWN_KEY,
                location,
                message,
                "write one of " + String.join(", ", Vocabulary.words(section.keys()))
                        + ", or work it into the formula of one: on its own it would not count");
    }

    static boolean isWrittenBeside(BreakdownElement item, String name) {
        return item.eContainer().eContents().stream()
                .limit(1000)
                .anyMatch(other -> other instanceof BreakdownElement element && name.equals(element.getName()));
    }

    /** Only then would a param do anything. */
    private static boolean isUsed(Location name) {
        return Lexer.tokens(name.source().text()).stream()
                .anyMatch(token -> token.kind() == Token.Kind.NAME
                        && token.offset() != name.offset()
                        && token.text().equals(name.text()));
    }

    private static @Nullable Key only(List<Key> keys, Predicate<Key> test) {
        List<Key> found = keys.stream().filter(test).toList();
        return found.size() == 1 ? found.get(0) : null;
    }

    /** As {@code tax}, {@code power}, {@code life} and {@code cf} are. */
    private static boolean isShortFor(String name, String key) {
        String word = name.toLowerCase(Locale.ROOT);
        return (word.length() > 2 && key.startsWith(word))
                || (word.length() > 4 && key.endsWith("_" + word))
                || (word.length() > 1 && word.equals(key.replaceAll("([a-z])[a-z]*_?", "$1")));
    }

    private static boolean suits(Key key, @Nullable Dimension written) {
        return written == null
                || key.dimension() == null
                || written.equals(key.dimension())
                || (key == Key.AEP && written.equals(Dimension.ENERGY_PER_YEAR.times(Dimension.YEARS)))
                || (key.is(Key.Trait.YEARLY_RATE)
                        && (written.equals(Dimension.NONE) || written.equals(Dimension.PER_YEAR)));
    }

    /** Null unless the formula is one number with a unit. */
    private static @Nullable Dimension dimensionOf(BreakdownElement element) {
        Quantity amount = element instanceof Item item ? Formulas.literal(item.getFormula()) : null;
        return amount == null || amount.getUnit() == null ? null : UnitText.dimensionOf(amount.getUnit());
    }
}
