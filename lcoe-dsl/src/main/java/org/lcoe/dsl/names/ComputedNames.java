package org.lcoe.dsl.names;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Expression;

/** Declares the figures that lcoe works out for a model, and the defaults of the keys that it leaves out. */
public final class ComputedNames {
    private final Declarations declarations;

    private ComputedNames(Declarations declarations) {
        this.declarations = declarations;
    }

    /** A scenario's changes come first. */
    public static void declare(Declarations declarations, boolean isModel) {
        new ComputedNames(declarations).declareAll(isModel);
    }

    /** Any model has one but that which holds only a forecast. */
    public static boolean hasBreakdown(Declarations declarations) {
        return !declarations.has(Section.FORECAST)
                || Section.COSTS.stream().anyMatch(declarations::has)
                || Section.OPEN.stream().anyMatch(declarations::has);
    }

    public static boolean learns(Declarations declarations) {
        return declarations.all().stream()
                .anyMatch(symbol -> symbol.attributes().containsKey(AttributeKind.LEARNING));
    }

    /** The table that the forecast's {@code installed} is the name of, in the base or in a scenario. */
    public static @Nullable Symbol installedTable(Declarations declarations) {
        Symbol installed = declarations.find(Key.INSTALLED);
        if (installed == null) {
            return null;
        }
        // A scenario keeps the base's formula only where it uses it.
        for (Clause<Expression> formula : Arrays.asList(installed.replacement(), installed.formula())) {
            String name = formula == null ? "" : Formulas.word(formula.element());
            Symbol inner = requireNonNull(installed.parent()).members().get(name);
            Symbol named = inner == null || inner.equals(installed)
                    ? declarations.top().members().get(name)
                    : inner;
            if (named != null && named.kind() == Symbol.Kind.TABLE) {
                return named;
            }
        }
        return null;
    }

    private void declareAll(boolean isModel) {
        boolean learns = learns(declarations);
        boolean breakdown = isModel && hasBreakdown(declarations);
        boolean forecast = declarations.has(Section.FORECAST);
        boolean discounts = breakdown && !declarations.has(Key.FCR);
        boolean borrows = discounts && declarations.has(Section.LOAN);
        boolean priced = breakdown && declarations.has(Key.PRICE);
        // The order here is that of the items in the reports.
        declarations.addComputed(ComputedFigure.HOURS_PER_YEAR);
        addDefault(
                Key.EQUITY_RETURN,
                discounts
                        && declarations.has(Key.DISCOUNT_RATE)
                        && (borrows || declarations.mentions(Key.EQUITY_RETURN)));
        addDefault(
                Key.DISCOUNT_RATE,
                borrows
                        && declarations.has(Key.SHARE)
                        && declarations.has(Key.EQUITY_RETURN)
                        && !declarations.has(Key.DSCR));
        addDefault(Key.FCR, breakdown);
        addDefault(Key.AVAILABILITY, breakdown && !declarations.has(Key.AEP));
        addDefault(Key.AEP, breakdown);
        for (ComputedFigure figure : ComputedFigure.values()) {
            addDefault(
                    figure,
                    switch (figure.given()) {
                        case ALWAYS -> !figure.isConstant() || isFree(figure.word());
                        case WITH_BREAKDOWN -> breakdown;
                        case WITH_PRICE -> priced;
                        case WITH_SUPPORT ->
                            breakdown
                                    && (Key.SUPPORT.stream().anyMatch(declarations::has)
                                            || declarations.mentions(figure));
                        case WITH_INFLATION ->
                            discounts && (declarations.has(Key.INFLATION) || declarations.mentions(figure));
                        case WITH_LOAN -> borrows;
                        case WITH_LOAN_AND_PRICE -> borrows && priced;
                    });
        }
        if (learns || declarations.has(Section.DEPLOYMENT) || (forecast && !declarations.has(Key.CAPACITY))) {
            addDefault(Key.INITIAL, declarations.has(Key.RATED_POWER));
            addDefault(Key.FINAL, learns);
        }
        boolean tabulated = installedTable(declarations) != null;
        addDefault(Key.FIRST_YEAR, tabulated);
        addDefault(Key.LAST_YEAR, tabulated);
        addDefault(Key.COST, forecast && breakdown);
        addDefault(Key.CAPACITY, forecast && declarations.has(Key.INITIAL));
    }

    private boolean isFree(String name) {
        return !declarations.top().members().containsKey(name)
                && !declarations.results().containsKey(name);
    }

    private void addDefault(BuiltInName name, boolean wanted) {
        if (wanted && !declarations.has(name)) {
            declarations.addComputed(name);
        }
    }
}
