package org.lcoe.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** The kinds of file that are fuzzed, and the name that each has beside the model that uses it. */
enum Target {
    MUTATED_MODEL("model.lcoe"),
    GENERATED_MODEL("model.lcoe"),
    TABLE("sea.csv"),
    /** A file is read as what it holds, whatever its name. */
    WORKBOOK("power.csv"),
    COST_SHEET("costs.csv"),
    ACCEPTED("fuzz.accepted.json");

    static final String POWER = "Hs/Te,5,7,9\n0.5,0,20,30\n1.5,40,120,60\n2.5,90,280,150";
    static final String SEA = "Site 1\nHs (m)/Te (s),4-6,6-8,8-10,Total\n0-1,5,10,5,20\n1-2,10,30,10,50\n2-3,,20,10,30";
    static final String MODEL = """
            model fuzz
            currency EUR
            table power from "power.csv" in kW
            table sea from "sea.csv" in count
            param steel = 3000 EUR/t  uncertainty low
            capex { hull = 300 t * steel; pto = 400 kEUR }
            opex = 4%/yr * capex
            finance { discount_rate = 8%; lifetime = 20 yr }
            energy { aep = mean_power(power, sea) }
            result flux = wave_flux(sea)
            """;

    private static final List<String> TABLES =
            List.of(POWER, POWER, SEA, SEA, SEA, "Speed (m/s),Value\n1,0\n2,100\n3,200");
    private static final List<String> MODELS = Stream.of("rm5", "ugen", "affordable", "wave_forecast")
            .map(name -> resource(name + ".lcoe"))
            .toList();
    private static final List<String> COST_SHEETS = List.of(
            resource("rm5-tables.csv"),
            "Item,Cost (EUR),Uncertainty,Learning,Baseline\nCAPEX,95,,,\n  Hull,90,High,8%,70\n  PTO,5,20%,5%,\nOPEX,7,Low,,\n  Crew,7,,,\nTotal,102,,,",
            "Category,Item,Qty,Unit price (k€)\nWEC,Hull,2,90\n,PTO,2,5\nWEC Total,,,190\nGrid,Cable,1,7",
            "Item,USD/kW\nHull,90\nPTO,5\nTotal CAPEX,95\nCrew,7\nTotal OPEX,7\nFCR,11%\nAEP (MWh),900\nRated power (kW),360");
    private static final String ACCEPTED_FIGURES = """
            {"schema": 1, "model": "fuzz", "currency": "EUR", "items": {
              "steel": {"unit": "EUR/t", "summed": false, "value": 2900, "std": 0.13},
              "capex": {"unit": "EUR", "summed": true, "value": 1200000},
              "capex.hull": {"unit": "EUR", "summed": true, "value": 870000},
              "capex.old": {"unit": "EUR", "summed": true, "value": 330000},
              "opex": {"unit": "EUR/yr", "summed": true, "value": 48000},
              "finance.discount_rate": {"unit": "", "summed": false, "value": 0.07},
              "finance.lifetime": {"unit": "yr", "summed": false, "value": 20},
              "finance.fcr": {"unit": "1/yr", "summed": false, "value": 0.0944},
              "energy.aep": {"unit": "MWh/yr", "summed": false, "value": 1000},
              "investment": {"unit": "EUR", "summed": false, "value": 1200000},
              "levelised_aep": {"unit": "MWh/yr", "summed": false, "value": 1000},
              "lcoe": {"unit": "EUR/MWh", "summed": false, "value": 161.28, "lower": 140, "upper": 190}},
             "results": {"flux": {"unit": "MW/m", "summed": false, "value": 0.01}}}
            """;

    /** An input, which prints as its text when a property fails. */
    record Input(Target target, byte[] bytes) {
        @Override
        public String toString() {
            return new String(bytes, UTF_8);
        }
    }

    final String file;

    Target(String file) {
        this.file = file;
    }

    Arbitrary<Input> inputs() {
        return Arbitraries.randomValue(random -> new Input(this, generate(new Dice(random))));
    }

    byte[] generate(Dice dice) {
        return switch (this) {
            case MUTATED_MODEL -> {
                String model = dice.oneIn(2) ? dice.pick(MODELS) : ModelGenerator.model(dice);
                byte[] bytes =
                        ModelMutator.mutate(model, dice.pick(MODELS), dice).getBytes(UTF_8);
                yield dice.oneIn(20) ? FileMutator.bytes(bytes, dice) : bytes;
            }
            case GENERATED_MODEL -> ModelGenerator.model(dice).getBytes(UTF_8);
            case TABLE -> FileMutator.csv(dice.pick(TABLES), dice);
            case WORKBOOK -> FileMutator.workbook(dice.pick(TABLES), dice);
            case COST_SHEET ->
                dice.oneIn(4)
                        ? FileMutator.workbook(dice.pick(COST_SHEETS), dice)
                        : FileMutator.csv(dice.pick(COST_SHEETS), dice);
            case ACCEPTED -> {
                byte[] bytes = FileMutator.pieces(ACCEPTED_FIGURES, dice).getBytes(UTF_8);
                yield dice.oneIn(10) ? FileMutator.bytes(bytes, dice) : bytes;
            }
        };
    }

    private static String resource(String name) {
        try (InputStream in = Target.class.getResourceAsStream("/models/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
