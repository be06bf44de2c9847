package org.lcoe.dsl.format;

/**
 * An array of one of the Reference Models, costed with the marine cost curves of NREL's System Advisor Model, 2025.
 *
 * @param reference its short name, such as RM3
 * @param structure a formula, like the power take-off and the mooring
 * @param limit the target, which leaves the starting figures some room
 */
record ReferenceArray(
        String reference,
        Layout layout,
        String structure,
        String powerTakeOff,
        String mooring,
        Maturity maturity,
        int limit) {
    /** In kW, m, km and m. */
    record Layout(int devices, int rating, int depth, int distance, int spacing) {}

    /** The classes of uncertainty of the device's cost and of its yield. */
    record Maturity(String device, String energy) {}

    private static final String BODY = """
            currency USD

            // The layout. Every cost follows from these five.
            param devices = {devices}
            param rating "Rating of one device" = {rating} kW
            param depth "Water depth" = {depth} m
            param distance "Distance to shore" = {distance} km
            param spacing "Distance between devices" = {spacing} m

            param per_row "Devices in a row" = ceil(sqrt(devices))
            param megawatts "The array's rating in MW, for the cost curves" = rated_power / 1 MW
            param cable_slack "Cable laid for each metre of route" = 110%  {SAM}
            param cable_price "Cable, before its rating" = 162.81 USD/m  {SAM}
            param cable_price_by_power "Cable, for each MW that it carries" = 4.40 USD/m/MW  {SAM}

            // Where you have a figure of your own, lower its uncertainty and name its source.
            capex {
              converters "Devices" {
                structure "Structure" = {structure}
                  uncertainty {device}  learning 8%  {curve}
                power_take_off "Power take-off" = {powerTakeOff}
                  uncertainty {device}  learning 10%  {curve}
                mooring "Mooring and foundation" = {mooring}
                  uncertainty high  learning 7%  {curve}
              }
              balance "Balance of system" {
                development "Development" = 2_957_847 USD * megawatts^0.51
                  uncertainty high  learning 7.5%  {SAM}
                engineering "Engineering and management" = 78_127 USD/MW * rated_power + 2_325_517 USD
                  uncertainty medium_high  learning 7.5%  {SAM}
                installation "Assembly and installation" = 2_564_748 USD * megawatts^0.67
                  uncertainty high  learning 7%  {SAM}
                commissioning "Commissioning" = 56_103 USD/MW * rated_power
                  uncertainty medium_high  learning 6%  {SAM}
                port "Port and staging" = 75_462 USD/MW * rated_power
                  uncertainty medium_high  learning 5%  {SAM}
                electrical "Electrical infrastructure" {
                  array_cable "Array cables" = cable_slack * spacing * (devices - 1) *
                    (cable_price + cable_price_by_power * per_row * rating)
                    uncertainty medium  learning 5%  {SAM}
                  risers "Riser cables" = cable_slack * 1.5 * depth * devices *
                    (cable_price + cable_price_by_power * rating)
                    uncertainty medium_high  learning 6%  {SAM}
                  export_cable "Export cable" = cable_slack * (depth + distance) *
                    (cable_price + cable_price_by_power * rated_power)
                    uncertainty medium  learning 5%  {SAM}
                  substations "Substations" = 175_000 USD/MW * rated_power
                    uncertainty medium  learning 2.5%  {SAM}
                  other "Other electrical" = 47_966.16 USD/MW * rated_power + 665_841 USD
                    uncertainty medium  learning 2.5%  {SAM}
                }
              }
              // A share takes its uncertainty and its learning from the costs that it is a share of.
              financial "Financial" {
                contingency "Contingency" = 8% * (converters + balance)  {SAM}
                insurance "Insurance during construction" = 1% * (converters + balance)  {SAM}
                reserves "Reserve accounts" = 3% * (converters + balance)  {SAM}
              }
            }

            opex {
              operations "Operations" = 31_250 USD/MW/yr * rated_power + 879_282 USD/yr
                uncertainty medium_high  learning 6%  {SAM}
              maintenance "Maintenance" = 116_803 USD/MW/yr * rated_power + 317_719 USD/yr
                uncertainty high  learning 7%  {SAM}
            }

            // Costs tend to overrun together. Without this line the range would be too narrow.
            correlate within capex, opex = 0.3

            finance {
              discount_rate = 8%  {guess}
              lifetime = 20 yr  {guess}
            }

            // With a power table and a site's records, write in place of capacity_factor's figure: mean_power(power, sea) / rating
            energy {
              rated_power = devices * rating
              capacity_factor = 30%
                uncertainty {energy}  learning -4%  baseline 35%  {guess}
              losses "Transmission" = 2%  {guess}
              availability = 95%  {guess}
            }

            // A missed target fails the build. This one only guards the starting figures: write your own.
            target "Budget" lcoe <= {limit} USD/MWh
            """;

    /** All that follows the model line. */
    String body() {
        return BODY.replace("{devices}", String.valueOf(layout.devices))
                .replace("{rating}", String.valueOf(layout.rating))
                .replace("{depth}", String.valueOf(layout.depth))
                .replace("{distance}", String.valueOf(layout.distance))
                .replace("{spacing}", String.valueOf(layout.spacing))
                .replace("{structure}", structure)
                .replace("{powerTakeOff}", powerTakeOff)
                .replace("{mooring}", mooring)
                .replace("{device}", maturity.device)
                .replace("{energy}", maturity.energy)
                .replace("{limit}", String.valueOf(limit))
                .replace("{curve}", "source \"NREL SAM 2025, " + reference + "\"")
                .replace("{SAM}", "source \"NREL SAM 2025\"")
                .replace("{guess}", "source \"A starting value\"");
    }
}
