package org.lcoe.dsl.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.format.ReferenceArray.Layout;
import org.lcoe.dsl.format.ReferenceArray.Maturity;

/** The models that a new one can start from. */
@SuppressWarnings("ImmutableEnumChecker") // An array is a record of texts and numbers.
public enum StarterTemplate {
    PLAIN("Plain model", "A short model with made-up figures, to learn the language from.", null),
    POINT_ABSORBER(
            "Point absorber",
            "Heaving wave buoys like Reference Model 3, with the cost curves of NREL's SAM.",
            new ReferenceArray(
                    "RM3",
                    new Layout(100, 286, 50, 5, 600),
                    "8_174_919 USD/MW * rated_power + 3_135_478 USD",
                    "2_481_879 USD * megawatts^0.91",
                    "2_189_982 USD/MW * rated_power + 35_386 USD",
                    new Maturity("high", "medium"),
                    850)),
    SURGE_CONVERTER(
            "Surge converter",
            "Oscillating wave flaps like Reference Model 5, with the cost curves of NREL's SAM.",
            new ReferenceArray(
                    "RM5",
                    new Layout(50, 360, 50, 5, 600),
                    "8_167_155 USD/MW * rated_power + 3_953_752 USD",
                    "1_909_207 USD * megawatts^0.91",
                    "2_574_104 USD/MW * rated_power + 1_250_918 USD",
                    new Maturity("high", "medium"),
                    900)),
    WATER_COLUMN(
            "Water column",
            "Oscillating water columns like Reference Model 6, with the cost curves of NREL's SAM.",
            new ReferenceArray(
                    "RM6",
                    new Layout(50, 350, 50, 5, 600),
                    "15_885_057 USD/MW * rated_power + 7_967_714 USD",
                    "4_527_629 USD * megawatts^0.78",
                    "2_421_878 USD/MW * rated_power + 570_523 USD",
                    new Maturity("high", "medium"),
                    1300)),
    TIDAL_TURBINE(
            "Tidal turbine",
            "Seabed turbines like Reference Model 1, with the cost curves of NREL's SAM.",
            new ReferenceArray(
                    "RM1",
                    new Layout(20, 1115, 50, 2, 200),
                    "338_981 USD/MW * rated_power + 936_326 USD",
                    "1_821_066 USD/MW * rated_power + 602_898 USD",
                    "443_055 USD/MW * rated_power + 384_877 USD",
                    new Maturity("medium_high", "low"),
                    350));

    private final String title;
    private final String description;
    private final @Nullable ReferenceArray array;

    StarterTemplate(String title, String description, @Nullable ReferenceArray array) {
        this.title = title;
        this.description = description;
        this.array = array;
    }

    /** By its word, in any case and with a hyphen or a space for the underscore. */
    public static @Nullable StarterTemplate named(String word) {
        String plain = word.strip().replaceAll("[- ]", "_");
        return Arrays.stream(values())
                .filter(template -> template.word().equalsIgnoreCase(plain))
                .findFirst()
                .orElse(null);
    }

    public static List<String> words() {
        return Arrays.stream(values()).map(StarterTemplate::word).toList();
    }

    /** As users name it: {@code point_absorber}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** One sentence. */
    public String description() {
        return description;
    }

    /** A whole model that evaluates without a warning, and meets its targets. */
    public String model(String name) {
        if (array == null) {
            return Starter.model(name);
        }
        return "// The costs are the curves of NREL's System Advisor Model (SAM) for " + array.reference()
                + ", as starting values.\n// Uncertainty, learning, finance and yield are first guesses. Put your own in their place.\n"
                + "model " + Starter.asName(name) + " \"" + title + " array\"\n" + array.body();
    }
}
