package org.lcoe.dsl.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt word was meant to be. */
public final class Suggestions {
    private Suggestions() {}

    /** The nearest candidate, or null when none is near. Of equally near ones the first in the alphabet wins. */
    public static @Nullable String nearest(String word, Iterable<String> candidates) {
        if (word.length() > 100) {
            return null;
        }
        String folded = word.toLowerCase(Locale.ROOT);
        int allowed = word.length() < 3 ? 0 : word.length() < 6 ? 1 : word.length() < 12 ? 2 : 3;
        String best = null;
        for (String candidate : candidates) {
            if (!candidate.equals(word) && Math.abs(candidate.length() - word.length()) <= allowed) {
                int distance = distance(folded, candidate.toLowerCase(Locale.ROOT));
                if (distance < allowed || (distance == allowed && (best == null || candidate.compareTo(best) < 0))) {
                    best = candidate;
                    allowed = distance;
                }
            }
        }
        return best;
    }

    /** Edits between two words, where exchanging two neighbours is one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
