package org.lcoe.engine.vocabulary;

import java.util.Locale;

/** What becomes of a loss for tax. The first is the default. */
public enum TaxLosses implements Word {
    REFUNDED("A loss lowers other tax at once, as in a company with other profits."),
    CARRIED_FORWARD("A loss waits for later profits, without expiry or interest, as in a project company.");

    private final String help;

    TaxLosses(String help) {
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
