package org.lcoe.dsl.lower;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.syntax.AmountHelp;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.dsl.syntax.UnitText;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.model.Attribute;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;
import org.lcoe.model.Item;
import org.lcoe.model.Operator;
import org.lcoe.model.Quantity;

/** Explains a formula of the wrong dimension, with the change that would most likely mend it. */
final class UnitMismatch {
    /** Numbers further apart than this factor may well be in different units. */
    private static final double ALIKE = 30;
    /** No price or cost of energy is as high as this per kWh, and hardly one as low per MWh. */
    private static final double HIGHEST_PER_KWH = 3;

    private static final double LONGEST_BUILD_YEARS = 5;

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
            return bare(message, literal);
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
            String why = ": a cost per MWh is paid on the energy produced";
            // A further factor may be a capacity factor, which aep holds already.
            return factors().size() == 2 && factors().contains(power)
                    ? error(message, "write aep in place of rated_power" + why)
                            .withFix(file.locate(power), Key.AEP.word())
                    : error(
                            message,
                            "write aep in place of rated_power, and of any capacity factor or availability" + why);
        }
        return error(message, advice(missing));
    }

    /** A number without a unit has a fix only where one unit is plainly meant. */
    private Diagnostic bare(String message, Quantity literal) {
        Location location = file.locate(literal);
        Diagnostic range = AmountHelp.around(file.source(), location.offset());
        if (range != null) {
            return range;
        }
        double number = Notation.number(literal);
        String standard = notation.standard(wanted).symbol().replaceFirst("^1/", "/");
        Quantity beside = neighbour();
        if (beside != null) {
            double ratio = number / Notation.number(beside);
            return ratio > 1.0 / ALIKE && ratio < ALIKE
                    ? append(message, literal, " " + beside.getUnit())
                    : error(
                            message,
                            "write its unit behind it, as in "
                                    + file.locate(beside).excerpt());
        }
        if (wanted.equals(Dimension.MONEY_PER_ENERGY)) {
            return append(
                    message, literal, " " + (number < HIGHEST_PER_KWH ? standard.replace("MWh", "kWh") : standard));
        }
        boolean months = formula.eContainer() instanceof Item item
                && Key.CONSTRUCTION.word().equals(item.getName())
                && number > LONGEST_BUILD_YEARS;
        if (months || standard.startsWith("MW")) {
            String text = location.excerpt() + " ";
            return error(
                    message,
                    "write " + text + standard + " or " + text + (months ? "months" : standard.replace("MW", "kW"))
                            + ", whichever is meant");
        }
        return append(message, literal, " " + standard);
    }

    /** A number with the wanted kind of unit, in the same sum, call, sweep line or item. */
    private @Nullable Quantity neighbour() {
        EObject holder =
                formula.eContainer() instanceof Attribute attribute ? attribute.eContainer() : formula.eContainer();
        return holder.eContents().stream()
                .map(part -> part instanceof Expression expression ? Formulas.literal(expression) : null)
                .filter(other -> other != null
                        && other.getUnit() != null
                        && wanted.equals(UnitText.dimensionOf(other.getUnit())))
                .findFirst()
                .orElse(null);
    }

    /** What the formula multiplies together, without what it divides by; itself if it is no product. */
    private List<Expression> factors() {
        Expression plain = Formulas.unbracketed(formula);
        if (!(plain instanceof Chain chain)
                || !Set.of(Operator.TIMES, Operator.DIVIDE)
                        .contains(chain.getOperators().get(0))) {
            return List.of(plain);
        }
        return IntStream.range(0, chain.getOperands().size())
                .filter(i -> i == 0 || chain.getOperators().get(i - 1) == Operator.TIMES)
                .mapToObj(chain.getOperands()::get)
                .toList();
    }

    private Diagnostic perYear(String message) {
        List<Quantity> amounts = factors().stream()
                .map(Formulas::literal)
                .filter(amount -> amount != null && amount.getUnit() != null)
                .sorted(Comparator.comparing(amount -> !amount.getUnit().equals("%")))
                .toList();
        return amounts.isEmpty()
                ? error(message, "make each amount yearly with /yr, or divide it by the years that it covers")
                : append(message, amounts.get(0), "/yr");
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
