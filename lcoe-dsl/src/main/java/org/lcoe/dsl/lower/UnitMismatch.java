package org.lcoe.dsl.lower;

import java.util.Map;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;
import org.lcoe.model.Quantity;

/** Explains a formula of the wrong dimension, with the change that would most likely mend it. */
final class UnitMismatch {
    private final Notation notation;
    private final ParsedFile file;
    private final Expression formula;
    private final Dimension actual;
    private final Dimension wanted;

    UnitMismatch(Notation notation, Clause<Expression> formula, Dimension actual, Dimension wanted) {
        this.notation = notation;
        this.file = formula.file();
        this.formula = formula.element();
        this.actual = actual;
        this.wanted = wanted;
    }

    static String inWords(Notation notation, Dimension dimension) {
        return Map.of(
                        Dimension.MONEY,
                        "money",
                        Dimension.MONEY_PER_YEAR,
                        "money per year",
                        Dimension.MONEY_PER_ENERGY,
                        "money per energy",
                        Dimension.ENERGY_PER_YEAR,
                        "energy per year",
                        Dimension.POWER,
                        "a power",
                        Dimension.YEARS,
                        "calendar time")
                .getOrDefault(dimension, notation.describe(dimension));
    }

    Diagnostic explain(String message) {
        Dimension missing = wanted.over(actual);
        Quantity literal = Formulas.literal(formula);
        if (literal != null && literal.getUnit() == null) {
            return append(
                    message, literal, " " + notation.standard(wanted).symbol().replaceFirst("^1/", "/"));
        }
        if (literal != null && "%".equals(literal.getUnit())) {
            String text = file.locate(formula).excerpt();
            return error(
                    message,
                    "say what it is " + text + " of: " + text
                            + (wanted.equals(Dimension.MONEY_PER_YEAR) ? "/yr * capex" : " * x")
                            + "; to add it to x, write x * (100% + " + text + ")");
        }
        if (wanted.equals(Dimension.NONE)) {
            return error(message, "write a percentage or a bare number");
        }
        if (missing.equals(Dimension.PER_YEAR)) {
            return perYear(message);
        }
        Expression power = Formulas.find(formula, part -> Formulas.word(part).equals(Key.RATED_POWER.word()));
        if (missing.equals(Dimension.HOURS_PER_YEAR) && power != null && wanted.money() != 0) {
            return error(message, "write aep in place of rated_power: a cost per MWh is paid on the energy produced")
                    .withFix(file.locate(power), Key.AEP.word());
        }
        return error(message, advice(missing));
    }

    private Diagnostic perYear(String message) {
        Expression part =
                Formulas.find(formula, each -> each instanceof Quantity quantity && "%".equals(quantity.getUnit()));
        if (part == null) {
            part = Formulas.find(formula, each -> each instanceof Quantity quantity && quantity.getUnit() != null);
        }
        boolean sum = Formulas.unbracketed(formula) instanceof Chain chain && Formulas.isSum(chain);
        return part == null || sum
                ? error(message, "make each amount yearly with /yr, or divide it by the years that it covers")
                : append(message, part, "/yr");
    }

    private String advice(Dimension missing) {
        if (missing.equals(Dimension.POWER)) {
            return "multiply it by rated_power";
        }
        if (missing.equals(Dimension.ENERGY_PER_YEAR)) {
            return "multiply it by aep";
        }
        if (missing.equals(Dimension.POWER.over(Dimension.YEARS))) {
            return "write it per year, with /yr, and multiply it by rated_power";
        }
        if (missing.equals(Dimension.HOURS_PER_YEAR)) {
            return "multiply it by the running time in a year, such as 20 day/yr or hours_per_year";
        }
        if (actual.equals(Dimension.TIME) && wanted.equals(Dimension.YEARS)) {
            return "write it in yr or month: days and hours are running time";
        }
        if (missing.equals(Dimension.YEARS)) {
            return "remove the /yr, or multiply it by the years that it is paid for";
        }
        String plain = "write it in " + notation.describe(wanted);
        if (Formulas.literal(formula) != null) {
            return plain;
        }
        String unit = notation.describe(missing);
        return plain
                + (unit.startsWith("1/")
                        ? ", or divide it by a figure in " + notation.describe(Dimension.NONE.over(missing))
                        : ", or multiply it by a figure in " + unit);
    }

    private Diagnostic append(String message, Expression part, String suffix) {
        Location location = file.locate(part);
        return error(message, "write " + location.excerpt() + suffix).withFix(location, location.text() + suffix);
    }

    private Diagnostic error(String message, String help) {
        return Diagnostic.error(Code.UNIT_MISMATCH, file.locate(formula), message, help);
    }
}
