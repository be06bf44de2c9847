package org.lcoe.fuzz;

import java.util.List;
import java.util.Random;

/** The random choices that the generators share. */
record Dice(Random random) {
    private static final String[] AWKWARD = {
        "0",
        "1",
        "2",
        "0.5",
        "100",
        "101",
        "99.999",
        "1e-3",
        "1e6",
        "1e-30",
        "1e30",
        "1e-160",
        "1e155",
        "1e-320",
        "1e308",
        "2147483648"
    };

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int times) {
        return below(times) == 0;
    }

    String pick(String... choices) {
        return choices[below(choices.length)];
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    String awkwardNumber() {
        return pick(AWKWARD);
    }

    /** Mostly a whole number from 1 to the most; now and then an extreme one. */
    String number(int most) {
        return oneIn(40) ? awkwardNumber() : String.valueOf(1 + below(most));
    }
}
