package org.lcoe.report.html;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Sampled;

/**
 * Models whose LCOEs can be told in one currency, the cheapest first. Each is converted at its own exchange rate.
 *
 * @param models at least one
 */
record Ranking(String currency, List<Evaluation> models) {
    private static final int MAX_CHARTED = 60;

    /** As few as the models' rates allow, the longest first. A model without an LCOE is in none. */
    static List<Ranking> of(List<Evaluation> evaluations) {
        List<Evaluation> open = new ArrayList<>(evaluations);
        open.removeIf(model -> model.base().lcoe() == null);
        List<Ranking> rankings = new ArrayList<>();
        while (!open.isEmpty()) {
            Ranking longest = open.stream()
                    .flatMap(model -> model.rates().keySet().stream())
                    .distinct()
                    .sorted()
                    .map(currency -> in(currency, open))
                    .max(Comparator.comparingInt((Ranking ranking) -> ranking.models.size())
                            .thenComparingLong(ranking -> -ranking.converted()))
                    .orElseThrow();
            rankings.add(longest);
            open.removeIf(model -> model.rates().containsKey(longest.currency));
        }
        return rankings;
    }

    private static Ranking in(String currency, List<Evaluation> evaluations) {
        return new Ranking(
                currency,
                evaluations.stream()
                        .filter(model -> model.rates().containsKey(currency))
                        .sorted(Comparator.comparingDouble((Evaluation model) ->
                                        requireNonNull(lcoe(model).value()) / rate(model, currency))
                                .thenComparing(Evaluation::model))
                        .toList());
    }

    private static ItemFigures lcoe(Evaluation model) {
        return requireNonNull(model.base().lcoe());
    }

    private static double rate(Evaluation model, String currency) {
        return requireNonNull(model.rates().get(currency));
    }

    private long converted() {
        return models.stream()
                .filter(model -> !model.currency().equals(currency))
                .count();
    }

    Chart chart(boolean alone) {
        List<ChartData> rows = new ArrayList<>();
        for (Evaluation model : Texts.first(models, MAX_CHARTED)) {
            ItemFigures lcoe = lcoe(model);
            Sampled sampled = lcoe.sampled();
            double rate = rate(model, currency);
            rows.add(new ChartData()
                    .with("name", (rows.size() + 1) + ". " + model.model())
                    .with("value", over(lcoe.value(), rate))
                    .with("lower", over(sampled == null ? lcoe.lower() : Texts.valueOf(sampled.p10()), rate))
                    .with("upper", over(sampled == null ? lcoe.upper() : Texts.valueOf(sampled.p90()), rate))
                    .with(
                            "mature",
                            over(lcoe.mature() == null ? null : lcoe.mature().value(), rate)));
        }
        String caption =
                "Ranked by the estimate, with the sampled P10–P90. Each model has its own price year and discount rate."
                        + (converted() == 0 ? "" : " Those in another currency are converted at their own rates.")
                        + (alone ? "" : " A model joins this axis with an exchange line for " + currency + ".")
                        + (models.size() > MAX_CHARTED ? " The cheapest " + MAX_CHARTED + "." : "");
        ChartData data =
                new ChartData().with("x", "LCOE (" + currency + "/MWh)").with("rows", rows);
        return Chart.wide("ranges", alone ? "The models by LCOE" : "The models by LCOE in " + currency, caption, data);
    }

    private static @Nullable Double over(@Nullable Double amount, double rate) {
        return amount == null ? null : amount / rate;
    }
}
