package org.lcoe.dsl.lower;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;

/** The named sizes of an uncertainty. */
public final class UncertaintyClasses {
    /** The log-σ of each class, from the widest. */
    public static final Map<String, Double> SIGMAS = sigmas();
    /** The classes that {@code class 1} to {@code class 5} stand for. */
    public static final List<String> NUMBERED = List.of("very_low", "low", "medium", "high", "very_high");
    /** The first argument of epri. */
    public static final List<String> EPRI_EFFORTS = List.of("actual", "detailed", "preliminary", "simplified", "goal");
    /** The second argument of epri. */
    public static final List<String> EPRI_STAGES =
            List.of("mature", "commercial", "demonstration", "pilot", "conceptual");
    /** The rates that {@code learning} takes by name. */
    public static final Map<String, Double> LEARNING_RATES =
            Map.of("mature", 0.025, "evolving", 0.075, "emerging", 0.15);

    /** Percent below and above, by effort and stage: EPRI's rating as the IEA-OES cost report prints it in Table 3. */
    private static final int[][][] EPRI = {
        {{0, 0}, {}, {}, {}, {}},
        {{5, 5}, {10, 10}, {15, 20}, {}, {}},
        {{10, 10}, {15, 15}, {20, 20}, {25, 30}, {30, 50}},
        {{15, 15}, {20, 20}, {25, 30}, {30, 30}, {30, 80}},
        {{}, {30, 70}, {30, 80}, {30, 100}, {30, 200}}
    };

    private UncertaintyClasses() {}

    private static Map<String, Double> sigmas() {
        List<String> names =
                List.of("very_high", "high", "medium_high", "medium", "low_medium", "low", "very_low", "none");
        double[] values = {0.43, 0.27, 0.225, 0.18, 0.155, 0.13, 0.07, 0};
        Map<String, Double> sigmas = new LinkedHashMap<>();
        IntStream.range(0, values.length).forEach(i -> sigmas.put(names.get(i), values[i]));
        return Collections.unmodifiableMap(sigmas);
    }

    /** The low and high end as fractions; empty where the rating has no such case. */
    static double[] epri(String effort, String stage) {
        int[] percent = EPRI[EPRI_EFFORTS.indexOf(effort)][EPRI_STAGES.indexOf(stage)];
        return percent.length == 0 ? new double[0] : new double[] {-percent[0] / 100.0, percent[1] / 100.0};
    }

    /** Whether an attribute's value is one of these words, and so no name to look up. */
    static boolean isWord(Attribute attribute) {
        String word = attribute.getValue() == null ? "" : Formulas.word(attribute.getValue());
        return attribute.getKind() == AttributeKind.UNCERTAINTY
                ? SIGMAS.containsKey(word)
                : attribute.getKind() == AttributeKind.LEARNING && LEARNING_RATES.containsKey(word);
    }
}
