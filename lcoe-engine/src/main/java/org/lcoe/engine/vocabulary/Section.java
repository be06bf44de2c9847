package org.lcoe.engine.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Dimension;

/** The blocks at the top level of a model: trees of costs, and holders of {@link Key keys}. */
@SuppressWarnings("ImmutableEnumChecker") // A dimension is a record of ints.
public enum Section implements BuiltInName {
    CAPEX(Dimension.MONEY, "What it costs to build: a tree of amounts of money."),
    OPEX(Dimension.MONEY_PER_YEAR, "What it costs to run: a tree of money per year."),
    DECOMMISSIONING(Dimension.MONEY, "What is paid at the end of life. Salvage is negative."),
    FINANCE(Kind.OPEN_KEYS, "The cost of capital: discount_rate and lifetime, or fcr."),
    ENERGY(Kind.OPEN_KEYS, "The yield: rated_power and capacity_factor, or aep."),
    LOAN(Kind.KEYS, "Debt, in money of the day: rate, term, and share or dscr."),
    DEPLOYMENT(Kind.KEYS, "The capacity over which costs are learned down, from initial to final."),
    SIMULATION(Kind.KEYS, "How many Monte Carlo samples to draw, and from which seed."),
    FORECAST(Kind.KEYS, "A cost carried along a learning curve, against capacity and against year.");

    private enum Kind {
        COSTS,
        /** Keys that any formula can name without their section. */
        OPEN_KEYS,
        KEYS
    }

    /** The trees of costs. */
    public static final List<Section> COSTS =
            Arrays.stream(values()).filter(Section::isCosts).toList();
    /** Those whose keys need no path. */
    public static final List<Section> OPEN =
            Arrays.stream(values()).filter(Section::isOpen).toList();

    private static final Map<String, Section> BY_WORD = Vocabulary.index(values());

    private final String word = name().toLowerCase(Locale.ROOT);
    private final Kind kind;
    private final @Nullable Dimension dimension;
    private final String help;

    Section(Dimension dimension, String help) {
        this(Kind.COSTS, dimension, help);
    }

    Section(Kind kind, String help) {
        this(kind, null, help);
    }

    Section(Kind kind, @Nullable Dimension dimension, String help) {
        this.kind = kind;
        this.dimension = dimension;
        this.help = help;
    }

    public static @Nullable Section named(String word) {
        return BY_WORD.get(word);
    }

    /** The section that a path starts with. */
    public static @Nullable Section ofPath(String path) {
        int dot = path.indexOf('.');
        return named(dot < 0 ? path : path.substring(0, dot));
    }

    /** Whether a path is that of a tree of costs, or of something in one. */
    public static boolean isCost(String path) {
        Section section = ofPath(path);
        return section != null && section.isCosts();
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public String path() {
        return word;
    }

    @Override
    public @Nullable Dimension dimension() {
        return dimension;
    }

    public boolean isCosts() {
        return kind == Kind.COSTS;
    }

    public boolean holdsKeys() {
        return !isCosts();
    }

    /** Whether its keys need no path. */
    public boolean isOpen() {
        return kind == Kind.OPEN_KEYS;
    }

    public List<Key> keys() {
        return Arrays.stream(Key.values()).filter(key -> key.section() == this).toList();
    }

    /** The lines that a new section starts with. */
    public List<String> examples(String currency) {
        if (dimension != null) {
            return List.of("name = 0 " + dimension.standardUnit(currency).symbol());
        }
        return keys().stream()
                .filter(key -> key.is(Key.Trait.USUAL))
                .map(key -> key.example().replace("EUR", currency))
                .toList();
    }

    public @Nullable Key key(String name) {
        return Key.at(word + "." + name);
    }
}
