package org.lcoe.importer;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.vocabulary.Key;

/** The finance and energy of an imported model: the sheet's figures where it has them, else marked placeholders. */
final class Assumptions {
    /** The size is in kW or kWh, for the figures that have one. */
    private record Figure(Notes notes, Line line, String formula, double size) {}

    private static final int HOURS_PER_YEAR = 8766;
    /** Learning needs more capacity to come than there is. */
    private static final double DEFAULT_FINAL_KILOWATTS = 1e6;
    /** Less energy or power than this, in any unit, is a slip and would leave no finite LCOE. */
    private static final double SMALLEST = 1e-9;

    private final Notes notes;
    private final Map<Fact, Figure> figures = new EnumMap<>(Fact.class);
    private final Placeholders placeholders = new Placeholders();

    Assumptions(Notes notes) {
        this.notes = notes;
    }

    /** Takes a row's figure if it is clear what it means, and reports the row otherwise. */
    void offer(Notes notes, Line line, Fact fact, double number, String unit) {
        String formula = formula(
                fact,
                number,
                ForeignTerms.english(unit.strip().toLowerCase(Locale.ROOT)).replaceAll("^(real|net|-)$", ""));
        if (fact == Fact.OTHER) {
            notes.leftOut(line, "it is not a cost");
        } else if (fact == Fact.DISCOUNT_RATE && Labels.plain(line.label).contains("nominal")) {
            notes.leftOut(line, "the model's discount rate is real, not nominal");
        } else if (formula == null) {
            notes.leftOut(line, "it is not a cost, and its unit or size does not fit " + fact.key());
        } else if (figures.putIfAbsent(fact, new Figure(notes, line, formula, number * kilos(formula))) != null) {
            notes.leftOut(line, "an earlier row gives " + fact.key());
        }
    }

    private static @Nullable String formula(Fact fact, double number, String unit) {
        String power = unit.replaceFirst("(?: ?/ ?| per )(yr|year|a|y|jahr|an|año|ano)$", "")
                .replace('w', 'W')
                .replaceFirst("^m", "M")
                .replaceFirst("^g", "G");
        return switch (fact) {
            case DISCOUNT_RATE, FCR, CAPACITY_FACTOR, AVAILABILITY -> {
                // Labels say % beside fractions too, so the size decides: none of these is below 1%.
                double percent = number < 1 ? number * 100 : number;
                boolean clear = (unit.isEmpty() || unit.contains("%")) && number != 1 && percent >= 1 && percent <= 100;
                yield clear ? ModelWriter.number(percent) + "%" : null;
            }
            case LIFETIME ->
                number >= 1 && number <= 200 && unit.matches("|y|a|yrs?|years?")
                        ? ModelWriter.number(number) + " yr"
                        : null;
            case AEP ->
                number >= SMALLEST && power.matches("[kMG]Wh")
                        ? ModelWriter.number(number) + " " + power + "/yr"
                        : null;
            case DEVICES -> number >= 1 && number == Math.rint(number) ? ModelWriter.number(number) : null;
            case RATED_POWER, DEVICE_POWER ->
                number >= SMALLEST && power.matches("[kMG]W") ? ModelWriter.number(number) + " " + power : null;
            case OTHER -> null;
        };
    }

    private static double kilos(String formula) {
        return formula.contains("GW") ? 1e6 : formula.contains("MW") ? 1e3 : 1;
    }

    /** Notes a placeholder, and returns the comment that marks its line. */
    String placeholder(String what) {
        return placeholders.mark(what);
    }

    /** The sections that follow the costs. */
    String sections(boolean needsLifetime, boolean needsRatedPower, boolean learns) {
        StringBuilder text = new StringBuilder("\nfinance {\n");
        boolean hasRate = figures.containsKey(Fact.DISCOUNT_RATE) && figures.containsKey(Fact.LIFETIME);
        if (figures.containsKey(Fact.FCR) && !hasRate && !needsLifetime) {
            text.append(key(Fact.FCR, ""));
        } else {
            text.append(key(Fact.DISCOUNT_RATE, "8%")).append(key(Fact.LIFETIME, "20 yr"));
        }
        text.append("}\n\nenergy {\n");
        ratePlant();
        Figure energy = figures.get(Fact.AEP);
        Figure power = figures.get(Fact.RATED_POWER);
        if (energy != null && power != null && energy.size() > power.size() * HOURS_PER_YEAR) {
            figures.remove(Fact.RATED_POWER);
            power.notes().leftOut(power.line(), "it could not give the sheet's AEP, so it may be that of one device");
        }
        Figure rated = figures.get(Fact.RATED_POWER);
        double kilowatts = rated != null ? rated.size() : energy == null ? 0 : energy.size() / (0.3 * HOURS_PER_YEAR);
        boolean hasRatedPower = true;
        if (!figures.containsKey(Fact.AEP)) {
            text.append(key(Fact.RATED_POWER, "1 MW")).append(key(Fact.CAPACITY_FACTOR, "30%"));
            text.append(figures.containsKey(Fact.AVAILABILITY) ? key(Fact.AVAILABILITY, "") : "");
        } else {
            hasRatedPower = needsRatedPower || figures.containsKey(Fact.RATED_POWER);
            text.append(hasRatedPower ? key(Fact.RATED_POWER, "aep / (30% * hours_per_year)") : "")
                    .append(key(Fact.AEP, ""));
        }
        text.append("}\n");
        if (learns && !hasRatedPower) {
            text.append("\ndeployment {\n  initial = 1 MW")
                    .append(placeholder(Key.INITIAL.path()))
                    .append("\n}\n");
        } else if (learns && Relation.AT_LEAST.holds(kilowatts, DEFAULT_FINAL_KILOWATTS)) {
            text.append("\ndeployment {\n  final = 10 * rated_power")
                    .append(placeholder(Key.FINAL.path()))
                    .append("\n}\n");
        }
        figures.values()
                .forEach(unused ->
                        unused.notes().leftOut(unused.line(), "it is not a cost, and other rows take its place"));
        return text.append(placeholders.reminder(notes::add)).toString();
    }

    /** Without the plant's rated power, it is a device's times their number. */
    private void ratePlant() {
        Figure device = figures.containsKey(Fact.RATED_POWER) ? null : figures.remove(Fact.DEVICE_POWER);
        Figure count = device == null ? null : figures.remove(Fact.DEVICES);
        if (device != null && count != null) {
            String formula = count.formula() + " * " + device.formula();
            figures.put(
                    Fact.RATED_POWER, new Figure(device.notes(), device.line(), formula, count.size() * device.size()));
        } else if (device != null) {
            device.notes().add(device.line(), "is of one device, and the sheet does not say how many there are");
            figures.put(Fact.RATED_POWER, device);
        }
    }

    private String key(Fact fact, String placeholder) {
        Figure figure = figures.remove(fact);
        if (figure == null) {
            return "  " + fact.key() + " = " + placeholder + placeholder(fact.key()) + "\n";
        }
        figure.notes()
                .add(
                        figure.line(),
                        "is taken as " + fact.key() + " = " + figure.formula() + ", with no uncertainty or learning");
        return "  " + fact.key() + " = " + figure.formula() + "  source "
                + Labels.quoted("Row " + figure.line().row.number() + " of "
                        + (figure.notes().equals(notes)
                                ? "the sheet"
                                : figure.notes().sheet()))
                + "\n";
    }
}
