package org.lcoe.engine.unit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The unit names of the language. */
public final class Units {
    private static final Map<String, Definition> FIXED = new LinkedHashMap<>();

    /** What a name means. For money, the size is in {@code currency}, which is otherwise empty. */
    public record Definition(Dimension dimension, double size, String currency) {}

    static {
        define(Dimension.NONE, "%", 0.01);
        scaled(Dimension.MASS, "g kg t", Dimension.TONNE / 1e6);
        define(Dimension.LENGTH, "mm", 0.001);
        define(Dimension.LENGTH, "cm", 0.01);
        scaled(Dimension.LENGTH, "m km", 1);
        define(Dimension.LENGTH.scaled(2), "ha", 1e4);
        define(Dimension.LENGTH.scaled(3), "L", 0.001);
        define(Dimension.TIME, "s second seconds", 1.0 / 3600);
        define(Dimension.TIME, "min mins minute minutes", 1.0 / 60);
        define(Dimension.TIME, "h hour hours", 1);
        define(Dimension.TIME, "day days", 24);
        define(Dimension.TIME, "week weeks", 168);
        define(Dimension.YEARS, "month months", 1.0 / 12);
        define(Dimension.YEARS, "yr yrs year years", 1);
        scaled(Dimension.POWER, "W kW", 1e-6);
        scaled(Dimension.POWER, "MW GW", 1);
        scaled(Dimension.ENERGY, "Wh kWh", 1e-6);
        scaled(Dimension.ENERGY, "MWh GWh TWh", 1);
        scaled(Dimension.ENERGY, "J kJ MJ GJ", 1 / 3.6e9);
        scaled(Dimension.FORCE, "N kN MN", 1 / 3.6e9);
    }

    private Units() {}

    private static void define(Dimension dimension, String names, double size) {
        for (String name : names.split(" ", -1)) {
            FIXED.put(name, new Definition(dimension, size, ""));
        }
    }

    /** Each name is a thousand of the one before. */
    private static void scaled(Dimension dimension, String names, double first) {
        double size = first;
        for (String name : names.split(" ", -1)) {
            define(dimension, name, size);
            size *= 1000;
        }
    }

    public static @Nullable Definition find(String name) {
        Definition fixed = FIXED.get(name);
        if (fixed != null) {
            return fixed;
        }
        if (isCurrency(name)) {
            return new Definition(Dimension.MONEY, 1, name);
        }
        if ((name.startsWith("k") || name.startsWith("M")) && isCurrency(name.substring(1))) {
            return new Definition(Dimension.MONEY, name.startsWith("k") ? 1e3 : 1e6, name.substring(1));
        }
        return null;
    }

    /** Whether a name is an ISO 4217 code. */
    public static boolean isCurrency(String name) {
        if (name.length() != 3 || !Character.isUpperCase(name.charAt(0)) || !Character.isUpperCase(name.charAt(2))) {
            return false;
        }
        try {
            return Currency.getInstance(name).getCurrencyCode().equals(name);
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    /** Every name, with those of some currencies. */
    public static List<String> names(Collection<String> currencies) {
        List<String> names = new ArrayList<>(FIXED.keySet());
        currencies.forEach(code -> names.addAll(List.of(code, "k" + code, "M" + code)));
        return names;
    }
}
