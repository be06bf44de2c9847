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
                boolean nearer =
                        distance < allowed || (distance == allowed && (best == null || candidate.compareTo(best) < 0));
                if (nearer && !isAnother(folded, candidate.toLowerCase(Locale.ROOT), distance)) {
                    best = candidate;
                    allowed = distance;
                }
            }
        }
        return best;
    }

    /** Whether two words are siblings and no slip: cable1 and cable2, hull_a and hull_b, onshore and offshore. */
    private static boolean isAnother(String a, String b, int distance) {
        String digitsOfA = a.replaceAll("\\D", "");
        String digitsOfB = b.replaceAll("\\D", "");
        if (!digitsOfA.isEmpty() && !digitsOfB.isEmpty() && !digitsOfA.equals(digitsOfB)) {
            return true;
        }
        String[] partsOfA = a.split("_", -1);
        String[] partsOfB = b.split("_", -1);
        for (int i = 0; distance > 0 && partsOfA.length == partsOfB.length && i < partsOfA.length; i++) {
            int edits = distance(partsOfA[i], partsOfB[i]);
            boolean tag = Math.max(partsOfA[i].length(), partsOfB[i].length()) < 3;
            if (edits > 0 && (tag || (edits > 1 && !partsOfA[i].regionMatches(0, partsOfB[i], 0, 2)))) {
                return true;
            }
        }
        return false;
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
