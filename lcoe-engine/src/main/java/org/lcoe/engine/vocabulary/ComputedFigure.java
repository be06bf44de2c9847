package org.lcoe.engine.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Dimension;

/** The figures that lcoe works out and that no model can set. Those that one can, such as aep, are {@link Key keys}. */
@SuppressWarnings("ImmutableEnumChecker") // A dimension is a record of ints.
public enum ComputedFigure implements BuiltInName {
    HOURS_PER_YEAR(
            null,
            Given.ALWAYS,
            Dimension.HOURS_PER_YEAR,
            "Hours in a year",
            "The hours in a year. 8766 unless the file gives another figure."),
    PI(null, Given.ALWAYS, Dimension.NONE, "Pi", "The ratio of a circle's circumference to its diameter, 3.14159…."),
    LEVELISED_AEP(
            Section.ENERGY,
            Given.WITH_BREAKDOWN,
            Dimension.ENERGY_PER_YEAR,
            "Levelised energy",
            "The level yearly energy that is worth as much as the degrading one."),
    INVESTMENT(
            null,
            Given.WITH_BREAKDOWN,
            Dimension.MONEY,
            "Investment",
            "capex with the interest that builds up during construction."),
    LCOE(
            null,
            Given.WITH_BREAKDOWN,
            Dimension.MONEY_PER_ENERGY,
            "Levelised cost of energy",
            "Levelised cost of energy: discounted cost over discounted energy."),
    SUPPORTED_LCOE(
            null,
            Given.WITH_SUPPORT,
            Dimension.MONEY_PER_ENERGY,
            "LCOE with support",
            "The constant real price at which the npv is 0, with the grant and the credits."),
    NOMINAL_LCOE(
            null,
            Given.WITH_INFLATION,
            Dimension.MONEY_PER_ENERGY,
            "LCOE, nominal",
            "The price that, fixed in money of the day, is worth as much as lcoe."),
    NPV(
            null,
            Given.WITH_PRICE,
            Dimension.MONEY,
            "Net present value",
            "Net present value at the start of operation. It needs a price."),
    IRR(
            null,
            Given.WITH_PRICE,
            Dimension.NONE,
            "Internal rate of return",
            "Internal rate of return: the discount rate at which npv is 0. It needs a price."),
    PAYBACK(
            null,
            Given.WITH_PRICE,
            Dimension.YEARS,
            "Discounted payback",
            "The years of operation until discounted income has repaid the investment. It needs a price."),
    PROFITABILITY_INDEX(
            null, Given.WITH_PRICE, Dimension.NONE, "Profitability index", "1 + npv / investment. It needs a price."),
    DEBT(null, Given.WITH_LOAN, Dimension.MONEY, "Debt, nominal", "What is borrowed at the start of operation."),
    EQUITY(
            null,
            Given.WITH_LOAN,
            Dimension.MONEY,
            "Equity, nominal",
            "What the owners pay at the start: investment less grant, fee and reserves, less the debt."),
    EQUITY_NPV(
            null,
            Given.WITH_PRICE,
            Dimension.MONEY,
            "Owners' net present value, nominal",
            "The owners' cash flow, in money of the day, discounted at equity_return. It needs a price."),
    EQUITY_IRR(
            null,
            Given.WITH_PRICE,
            Dimension.NONE,
            "Owners' rate of return, nominal",
            "The nominal rate at which equity_npv is 0. It needs a price."),
    MIN_DSCR(
            null,
            Given.WITH_LOAN_AND_PRICE,
            Dimension.NONE,
            "Least debt service cover, nominal",
            "The least of revenue less opex over the loan's payment, in any year. It needs a loan and a price."),
    WACC(
            null,
            Given.WITH_LOAN,
            Dimension.NONE,
            "Weighted cost of capital, real",
            "The cost of debt and equity together, real and after tax.");

    /** Which models have a figure. */
    public enum Given {
        ALWAYS,
        /** Any but one that holds only a forecast. */
        WITH_BREAKDOWN,
        WITH_PRICE,
        /** Also any that names the figure, as for inflation. */
        WITH_SUPPORT,
        WITH_INFLATION,
        WITH_LOAN,
        WITH_LOAN_AND_PRICE
    }

    /** The last home of a figure whose other paths are a user's. */
    public static final String SPARE_SCOPE = "computed";

    /** What reports show beside the LCOE: all but the figures that every model has on the way to it. */
    public static final List<ComputedFigure> APPRAISAL = Arrays.stream(values())
            .filter(figure -> figure.given != Given.ALWAYS && figure.given != Given.WITH_BREAKDOWN)
            .toList();

    private static final Map<String, ComputedFigure> BY_WORD = Vocabulary.index(values());

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String path;
    private final Given given;
    private final Dimension dimension;
    private final String title;
    private final String help;

    ComputedFigure(@Nullable Section section, Given given, Dimension dimension, String title, String help) {
        this.path = section == null ? word : section.word() + "." + word;
        this.given = given;
        this.dimension = dimension;
        this.title = title;
        this.help = help;
    }

    public static @Nullable ComputedFigure named(String word) {
        return BY_WORD.get(word);
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public List<String> paths() {
        return yields() ? List.of(path, Section.FINANCE.word() + "." + word, SPARE_SCOPE + "." + word) : List.of(path);
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public String detail() {
        return this == IRR || this == EQUITY_IRR || this == WACC ? "%" : BuiltInName.super.detail();
    }

    /** Whether it is the same in every model, and so no item of any. */
    public boolean isConstant() {
        return this == PI;
    }

    /** Whether it is in money of the day. All others are real. */
    public boolean isNominal() {
        return List.of(NOMINAL_LCOE, DEBT, EQUITY, EQUITY_NPV, EQUITY_IRR, MIN_DSCR)
                .contains(this);
    }

    public Given given() {
        return given;
    }
}
