package org.lcoe.engine.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The base's figures at the last review or at a revision, by path; results by name.
 *
 * @param targets of the base and the scenarios; none in a file of the first release, which did not record them
 * @param method how the samples were drawn: 1 in the first release, where no factor leant towards harm
 */
public record AcceptedFigures(
        String model,
        String currency,
        Map<String, Entry> items,
        Map<String, Entry> results,
        List<TargetTerms> targets,
        int method) {
    /** Today's method. It rises with a correction that moves sampled figures. */
    public static final int METHOD = 2;

    /**
     * One item or result.
     *
     * @param summed whether its group's sum took it in: false for a param, a computed figure and a result
     * @param figures those that exist of value, std, lower, upper, mature, learningRate, mean, p10, p50 and p90
     */
    public record Entry(String unit, boolean summed, Map<String, Double> figures) {}

    public AcceptedFigures(String model, String currency, Map<String, Entry> items, Map<String, Entry> results) {
        this(model, currency, items, results, List.of(), METHOD);
    }

    /** Items and results are sorted by name, and their figures in the order of {@link Entry}. */
    public static AcceptedFigures of(Evaluation evaluation) {
        Map<String, Entry> items = new TreeMap<>();
        for (ItemFigures item : evaluation.base().items().values()) {
            boolean summed = item.kind() == ItemFigures.Kind.ITEM || item.kind() == ItemFigures.Kind.GROUP;
            items.put(item.path(), new Entry(item.measure().unit(), summed, figuresOf(item)));
        }
        Map<String, Entry> results = new TreeMap<>();
        for (ResultFigure result : evaluation.base().results()) {
            Double value = result.value();
            results.put(
                    result.name(),
                    new Entry(result.measure().unit(), false, value == null ? Map.of() : Map.of("value", value)));
        }
        return new AcceptedFigures(
                evaluation.model(), evaluation.currency(), items, results, evaluation.targetTerms(), METHOD);
    }

    private static Map<String, Double> figuresOf(ItemFigures item) {
        Map<String, Double> figures = new LinkedHashMap<>();
        put(figures, "value", item.value());
        put(figures, "std", item.std());
        put(figures, "lower", item.lower());
        put(figures, "upper", item.upper());
        ItemFigures.Mature mature = item.mature();
        if (mature != null) {
            put(figures, "mature", mature.value());
            put(figures, "learningRate", mature.learningRate());
        }
        Sampled sampled = item.sampled();
        if (sampled != null) {
            put(figures, "mean", valueOf(sampled.mean()));
            put(figures, "p10", valueOf(sampled.p10()));
            put(figures, "p50", valueOf(sampled.p50()));
            put(figures, "p90", valueOf(sampled.p90()));
        }
        return figures;
    }

    private static @Nullable Double valueOf(Sampled.@Nullable Statistic statistic) {
        return statistic == null ? null : statistic.value();
    }

    private static void put(Map<String, Double> figures, String name, @Nullable Double value) {
        if (value != null) {
            figures.put(name, value);
        }
    }
}
