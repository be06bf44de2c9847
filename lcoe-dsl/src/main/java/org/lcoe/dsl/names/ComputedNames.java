package org.lcoe.dsl.names;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.model.AttributeKind;

/** Declares the figures that lcoe works out for a model, and the defaults of the keys that it leaves out. */
public final class ComputedNames {
    private static final List<String> RETURNS = List.of("npv", "irr", "payback", "profitability_index");

    private final Declarations declarations;
    private final Map<String, Symbol> computed = new HashMap<>();

    private ComputedNames(Declarations declarations) {
        this.declarations = declarations;
    }

    /** The symbols that were added, by their names. A scenario's changes come first. */
    public static Map<String, Symbol> declare(Declarations declarations, boolean isModel) {
        ComputedNames names = new ComputedNames(declarations);
        names.declareAll(isModel);
        return names.computed;
    }

    public static boolean hasBreakdown(Declarations declarations) {
        Map<String, Symbol> top = declarations.top().members();
        return !top.containsKey("forecast")
                || Stream.of("capex", "opex", "decommissioning", "finance", "energy")
                        .anyMatch(top::containsKey);
    }

    public static boolean learns(Declarations declarations) {
        return declarations.all().stream()
                .anyMatch(symbol -> symbol.attributes().containsKey(AttributeKind.LEARNING));
    }

    private void declareAll(boolean isModel) {
        boolean learns = learns(declarations);
        add("", "hours_per_year");
        if (isModel && hasBreakdown(declarations)) {
            declareBreakdown();
        }
        boolean forecast = top("forecast") != null;
        if (learns || top("deployment") != null || (forecast && !has(Key.CAPACITY))) {
            addDefault(Key.INITIAL, has(Key.RATED_POWER));
            addDefault(Key.FINAL, learns);
        }
        addDefault(Key.COST, forecast && computed.containsKey("lcoe"));
        addDefault(Key.CAPACITY, forecast && has(Key.INITIAL));
    }

    private void declareBreakdown() {
        addDefault(Key.FCR, true);
        addDefault(Key.AVAILABILITY, !has(Key.AEP));
        addDefault(Key.AEP, true);
        add("energy", "levelised_aep");
        // An everyday word stays free for a param of the user's.
        add(top("investment") == null ? "" : "finance", "investment");
        add("", "lcoe");
        if (has(Key.PRICE)) {
            RETURNS.forEach(name -> add("", name));
        }
    }

    private void add(String section, String name) {
        computed.put(name, declarations.addComputed(section, name));
    }

    private void addDefault(Key key, boolean wanted) {
        if (wanted && !has(key)) {
            add(key.section(), key.word());
        }
    }

    private boolean has(Key key) {
        return declarations.find(key) != null;
    }

    private @Nullable Symbol top(String name) {
        return declarations.top().members().get(name);
    }
}
