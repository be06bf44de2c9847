package org.lcoe.dsl.format;

/** The commented model that a new user starts from. */
public final class Starter {
    private static final String BODY = """
            currency EUR

            // A param is a figure that formulas use. No sum takes it in.
            param devices = 10
            param steel_price = 2950 EUR/t  uncertainty medium

            // What it costs to build. A group is the sum of its members.
            capex {
              converters "Converters" {
                hull "Steel hull" = devices * 200 t * steel_price
                  uncertainty high  learning 8%
                pto "Power take-off" = devices * 600 kEUR
                  uncertainty high  learning 10%
              }
              moorings = devices * 200 kEUR  uncertainty medium  learning 7%
              grid "Grid connection" = 3 MEUR  source "A guess"
              installation = 2.5 MEUR  uncertainty high  learning 10%
              engineering = 5% * capex
            }

            // What it costs to run, per year.
            opex {
              maintenance = devices * 45 kEUR/yr  uncertainty high  learning 10%
              insurance = 1%/yr * capex  uncertainty low
            }

            // Costs tend to overrun together. Without this line the range would be too narrow.
            correlate within capex, opex = 0.3

            finance {
              discount_rate = 8%
              lifetime = 20 yr
            }

            energy {
              rated_power = devices * 750 kW
              capacity_factor = 35%  uncertainty medium  learning -4%  baseline 38%
              availability = 95%
            }

            // A missed target fails the build, unless it ends in warning.
            target "First array" lcoe <= 150 EUR/MWh
            target "Pessimistic" upper(lcoe) <= 200 EUR/MWh warning
            """;

    private Starter() {}

    /** A whole model that evaluates and meets its targets. What cannot stand in a name becomes an underscore. */
    public static String model(String name) {
        return "// The figures are made up: put your own in their place.\nmodel " + asName(name)
                + " \"Ten-device array\"\n" + BODY;
    }

    static String asName(String text) {
        String word = text.strip().replaceAll("[^\\p{L}\\p{Nd}_]+", "_");
        return word.isEmpty() || Character.isDigit(word.codePointAt(0)) ? "model_" + word : word;
    }
}
