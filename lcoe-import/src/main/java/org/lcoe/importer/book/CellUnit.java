package org.lcoe.importer.book;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Units;

/**
 * The unit of a cell's number, as exponents of the language's unit names. kW and MW do not cancel here, so a formula
 * whose units work out leaves every cell's number as the workbook has it.
 */
public record CellUnit(Map<String, Integer> exponents) {
    private static final Pattern PART = Pattern.compile("([*/]?)(\\p{L}+)(?:\\^(\\d+))?");

    public static final CellUnit NONE = new CellUnit(Map.of());
    public static final CellUnit YEAR = of("yr");
    public static final CellUnit PER_YEAR = YEAR.power(-1);

    /** From the language's own spelling, such as {@code EUR/kW/yr}. */
    public static CellUnit of(String symbol) {
        Map<String, Integer> exponents = new LinkedHashMap<>();
        for (Matcher part = PART.matcher(symbol); part.find(); ) {
            int exponent = part.group(3) == null ? 1 : Integer.parseInt(part.group(3));
            exponents.put(part.group(2), part.group(1).equals("/") ? -exponent : exponent);
        }
        return new CellUnit(exponents);
    }

    public boolean isNone() {
        return exponents.isEmpty();
    }

    public CellUnit times(CellUnit other) {
        if (isNone() || other.isNone()) {
            return isNone() ? other : this;
        }
        Map<String, Integer> product = new LinkedHashMap<>(exponents);
        other.exponents.forEach((name, exponent) -> product.merge(name, exponent, Integer::sum));
        product.values().removeIf(exponent -> exponent == 0);
        return new CellUnit(product);
    }

    public CellUnit over(CellUnit other) {
        return times(other.power(-1));
    }

    public CellUnit power(int power) {
        Map<String, Integer> raised = new LinkedHashMap<>();
        exponents.forEach((name, exponent) -> raised.put(name, exponent * power));
        return new CellUnit(raised);
    }

    public Dimension dimension() {
        Dimension dimension = Dimension.NONE;
        for (Map.Entry<String, Integer> part : exponents.entrySet()) {
            dimension = dimension.times(definition(part.getKey()).dimension().scaled(part.getValue()));
        }
        return dimension;
    }

    public boolean isMoney() {
        return dimension().money() == 1;
    }

    /** Its currency and scale alone. */
    public CellUnit money() {
        Map<String, Integer> money = new LinkedHashMap<>(exponents);
        money.keySet().removeIf(name -> definition(name).currency().isEmpty());
        return new CellUnit(money);
    }

    /** The unit in which an evaluation gives such a figure. */
    public CellUnit standard(String currency) {
        return of(dimension().standardUnit(currency).symbol());
    }

    /** The number of standard units in one of it. */
    public double size() {
        double size = 1;
        for (Map.Entry<String, Integer> part : exponents.entrySet()) {
            size *= Math.pow(definition(part.getKey()).size(), part.getValue());
        }
        return size / dimension().standardUnit("").size();
    }

    private static Units.Definition definition(String name) {
        return requireNonNull(Units.find(name));
    }

    /** Such as {@code EUR/kW/yr}, or {@code /yr}. */
    public String symbol() {
        StringJoiner above = new StringJoiner("*");
        StringBuilder below = new StringBuilder();
        exponents.entrySet().stream()
                .sorted(Comparator.comparing(part -> part.getKey().equals("yr")))
                .forEach(part -> {
                    int exponent = Math.abs(part.getValue());
                    String text = part.getKey() + (exponent > 1 ? "^" + exponent : "");
                    if (part.getValue() > 0) {
                        above.add(text);
                    } else {
                        below.append('/').append(text);
                    }
                });
        return above.toString() + below;
    }
}
