package org.lcoe.engine.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Numbers;

/** How far a node moves for one σ of each source: {@code scale × entries}, by ascending source. */
record Gradient(int[] sources, double[] entries, double scale) {
    static Gradient of(int source, double sigma) {
        return new Gradient(new int[] {source}, new double[] {sigma}, 1);
    }

    /** Shares the arrays, so that a chain of references costs nothing for each source. */
    Gradient times(double factor) {
        return factor == 1 ? this : new Gradient(sources, entries, scale * factor);
    }

    double entry(int index) {
        return scale * entries[index];
    }

    /** Adds gradients in time that grows with their entries, not with the number of all sources. */
    static final class Adder {
        private final double[] sums;
        private final double[] sizes;

        Adder(int sourceCount) {
            sums = new double[sourceCount];
            sizes = new double[sourceCount];
        }

        /** Null where all entries cancel. */
        @Nullable
        Gradient sum(List<Gradient> terms) {
            if (terms.size() <= 1) {
                return terms.isEmpty() ? null : terms.get(0);
            }
            IdentityHashMap<double[], Gradient> distinct = new IdentityHashMap<>();
            List<double[]> order = new ArrayList<>();
            for (Gradient term : terms) {
                Gradient same = distinct.get(term.entries);
                if (same == null) {
                    order.add(term.entries);
                }
                distinct.put(
                        term.entries,
                        same == null
                                ? term
                                : new Gradient(term.sources, term.entries, cancelled(same.scale, term.scale)));
            }
            List<Gradient> parts = order.stream()
                    .map(entries -> requireNonNull(distinct.get(entries)))
                    .filter(part -> part.scale != 0)
                    .toList();
            return parts.size() <= 1 ? parts.stream().findFirst().orElse(null) : merge(parts);
        }

        private static double cancelled(double a, double b) {
            return Numbers.same(a, -b) ? 0 : a + b;
        }

        private @Nullable Gradient merge(List<Gradient> parts) {
            int[] touched = new int
                    [(int) Math.min(
                            sums.length,
                            parts.stream()
                                    .mapToLong(part -> part.sources.length)
                                    .sum())];
            int count = 0;
            for (Gradient part : parts) {
                for (int i = 0; i < part.sources.length; i++) {
                    int source = part.sources[i];
                    double entry = part.entry(i);
                    if (entry != 0 && sizes[source] == 0) {
                        touched[count++] = source;
                    }
                    sums[source] += entry;
                    sizes[source] += Math.abs(entry);
                }
            }
            Arrays.sort(touched, 0, count);
            double[] entries = new double[count];
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int source = touched[i];
                if (!Double.isFinite(sums[source]) || Math.abs(sums[source]) > Numbers.TOLERANCE * sizes[source]) {
                    entries[kept] = sums[source];
                    touched[kept++] = source;
                }
                sums[source] = 0;
                sizes[source] = 0;
            }
            return kept == 0 ? null : new Gradient(Arrays.copyOf(touched, kept), Arrays.copyOf(entries, kept), 1);
        }
    }
}
