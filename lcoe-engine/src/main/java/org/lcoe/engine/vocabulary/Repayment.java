package org.lcoe.engine.vocabulary;

import java.util.Locale;

/** How a loan is paid back. The first is the default. */
public enum Repayment implements Word {
    ANNUITY("Interest and principal together are the same each year."),
    EQUAL_PRINCIPAL("The same principal each year, so that the payments fall.");

    private final String help;

    Repayment(String help) {
        this.help = help;
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String help() {
        return help;
    }
}
