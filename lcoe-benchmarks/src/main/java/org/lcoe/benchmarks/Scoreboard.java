package org.lcoe.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import org.lcoe.engine.unit.Numbers;

/** Prints each figure as it comes, and each ratio against its limit. */
final class Scoreboard {
    private boolean allMet = true;

    void heading(String text) {
        System.out.println();
        System.out.println(text);
    }

    void figure(String what, double value, String unit) {
        line(what, value, unit, "");
    }

    void atMost(String what, double value, String unit, double limit) {
        judge(what, value, unit, value <= limit, "at most " + Numbers.format(limit, 3));
    }

    void atLeast(String what, double value, String unit, double limit) {
        judge(what, value, unit, value >= limit, "at least " + Numbers.format(limit, 3));
    }

    void failure(String what, String why) {
        allMet = false;
        System.out.println("  " + what + ": FAILED, " + why);
    }

    boolean allMet() {
        return allMet;
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private void judge(String what, double value, String unit, boolean met, String limit) {
        allMet &= met;
        line(what, value, unit, (met ? "met: " : "MISSED: ") + limit);
    }

    private static void line(String what, double value, String unit, String verdict) {
        String text = String.format(Locale.ROOT, "  %-58s %8s %-3s %s", what, Numbers.format(value, 3), unit, verdict);
        System.out.println(text.stripTrailing());
    }
}
