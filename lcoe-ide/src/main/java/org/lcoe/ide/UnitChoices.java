package org.lcoe.ide;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.dsl.syntax.UnitText;
import org.lcoe.engine.unit.Dimension;

/** The units that completion offers: those that engineers write, not every one that the language can read. */
final class UnitChoices {
    private static final List<String> MONEY = List.of(
            "", "/yr", "/MWh", "/kWh", "/kW", "/MW", "/kW/yr", "/MW/yr", "/t", "/kg", "/m", "/km", "/m^2", "/m^3", "/L",
            "/day", "/h");
    private static final List<String> OTHERS = List.of(
            "%",
            "%/yr",
            "/yr",
            "kW",
            "MW",
            "GW",
            "W",
            "MWh",
            "kWh",
            "GWh",
            "TWh",
            "MJ",
            "GJ",
            "MWh/yr",
            "GWh/yr",
            "kWh/yr",
            "kWh/kW/yr",
            "yr",
            "months",
            "h",
            "days",
            "weeks",
            "min",
            "s",
            "h/yr",
            "days/yr",
            "t",
            "kg",
            "g",
            "m",
            "km",
            "cm",
            "mm",
            "m^2",
            "ha",
            "m^3",
            "L",
            "m/s",
            "kg/m",
            "kg/m^3",
            "t/m^3",
            "kW/m",
            "kN",
            "MN",
            "N");

    private UnitChoices() {}

    static List<String> all(List<String> currencies) {
        List<String> units = new ArrayList<>();
        for (String currency : currencies) {
            for (String per : MONEY) {
                units.add(currency + per);
                if (!per.contains("Wh")) {
                    units.addAll(List.of("k" + currency + per, "M" + currency + per));
                }
            }
        }
        units.addAll(OTHERS);
        return units;
    }

    static List<String> of(Dimension dimension, List<String> currencies) {
        List<String> units = all(currencies).stream()
                .filter(unit -> dimension.equals(UnitText.dimensionOf(unit)))
                .toList();
        return units.isEmpty()
                ? List.of(dimension.standardUnit(currencies.get(0)).symbol().replaceFirst("^1/", "/"))
                : units;
    }
}
