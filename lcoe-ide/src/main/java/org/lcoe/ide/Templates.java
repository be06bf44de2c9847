package org.lcoe.ide;

/** The text that a statement or a section is completed to. {@code ${text}} marks a field. */
final class Templates {
    private Templates() {}

    static String of(String word, String currency) {
        String template =
                switch (word) {
                    case "model" -> "model ${name} \"${Label}\"";
                    case "currency" -> "currency ${EUR}";
                    case "exchange" -> "exchange 1 ${GBP} = ${rate} CUR";
                    case "hours_per_year" -> "hours_per_year ${8760}";
                    case "import" -> "import \"${prices.lcoe}\"";
                    case "table" -> "table ${power} from \"${power.csv}\" in ${kW}";
                    case "param" -> "param ${name} = ${1}";
                    case "correlate" -> "correlate ${a}, ${b} = ${0.5}";
                    case "target" -> "target \"${Label}\" ${lcoe} <= ${150} CUR/MWh";
                    case "result" -> "result ${name} = ${formula}";
                    case "scenario" -> "scenario ${name} \"${Label}\" {\n  ${item} = ${formula}\n}";
                    case "sweep" ->
                        "sweep ${name} {\n  ${item} from ${first} to ${last} step ${size}\n  show ${lcoe}\n}";
                    case "capex", "decommissioning" -> word + " {\n  ${name} = ${0} CUR\n}";
                    case "opex" -> "opex {\n  ${name} = ${0} CUR/yr\n}";
                    case "finance" -> "finance {\n  discount_rate = ${8}%\n  lifetime = ${20} yr\n}";
                    case "energy" -> "energy {\n  rated_power = ${1} MW\n  capacity_factor = ${30}%\n}";
                    case "deployment" -> "deployment {\n  final = ${1} GW\n}";
                    case "simulation" -> "simulation {\n  samples = ${100_000}\n}";
                    case "forecast" -> "forecast {\n  learning_rate = ${12}%\n}";
                    case "item" -> "${name} \"${Label}\" = ${0} CUR  uncertainty ${medium}";
                    case "yearly item" -> "${name} \"${Label}\" = ${0} CUR/yr  uncertainty ${medium}";
                    case "group" -> "${name} \"${Label}\" {\n  ${member} = ${0}\n}";
                    default -> word + " ";
                };
        return template.replace("CUR", currency);
    }
}
