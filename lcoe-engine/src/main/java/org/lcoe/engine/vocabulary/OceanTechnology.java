package org.lcoe.engine.vocabulary;

import java.util.Locale;

/** The first argument of {@code iea_oes}. */
public enum OceanTechnology implements Word {
    WAVE("Wave energy."),
    TIDAL("Tidal stream energy."),
    OTEC("Ocean thermal energy conversion.");

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String help;

    OceanTechnology(String help) {
        this.help = help;
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String help() {
        return help;
    }
}
