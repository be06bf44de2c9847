package org.lcoe.dsl.check;

import java.util.ArrayList;
import java.util.List;

/** Some years, in words. */
final class YearList {
    private static final int MOST_RUNS = 4;

    private YearList() {}

    /** Of rising years, as in "years 5, 10 and 16 to 20". */
    static String of(List<Integer> years) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < years.size(); i++) {
            if (i + 1 == years.size() || years.get(i + 1) != years.get(i) + 1) {
                runs.add(years.get(first) + (first == i ? "" : " to " + years.get(i)));
                first = i + 1;
            }
        }
        if (runs.size() > MOST_RUNS) {
            runs = new ArrayList<>(runs.subList(0, MOST_RUNS - 1));
            runs.add("later ones");
        }
        String last = runs.remove(runs.size() - 1);
        return (years.size() == 1 ? "year " : "years ")
                + (runs.isEmpty() ? "" : String.join(", ", runs) + " and ")
                + last;
    }
}
