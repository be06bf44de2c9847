package org.lcoe.engine.sampling;

import org.lcoe.engine.graph.Source;

/**
 * Standard normal scores: Marsaglia and Tsang's ziggurat, fed by SplitMix64 used as a counter. A score is a pure
 * function of its stream and its sample's number, which a library's stateful sampler cannot give, so neither threads
 * nor the size of a block can change it.
 */
final class Scores {
    private static final int LAYERS = 1024;
    /** Where the tail starts, and the area of each layer under exp(-x²/2): the values that close the top layer. */
    private static final double TAIL = 4.038849846109505;

    private static final double AREA = 0.0012263246463530852;
    private static final long STEP = 0x9e3779b97f4a7c15L;

    /** Each layer's half width, from the base up, and the density there. */
    private static final double[] EDGE = new double[LAYERS + 1];

    private static final double[] DENSITY = new double[LAYERS + 1];

    /** What a word's place across a layer is multiplied by, and the first place that is not wholly under the curve. */
    private static final double[] WIDTH = new double[LAYERS];

    private static final long[] LIMIT = new long[LAYERS];

    /** The counter's offsets within a block. The JIT vectorises a loop that reads them, and not one that counts. */
    private static final long[] OFFSETS = new long[SamplePass.MAX_BLOCK];

    static {
        EDGE[1] = TAIL;
        DENSITY[1] = density(TAIL);
        EDGE[0] = AREA / DENSITY[1];
        for (int layer = 2; layer < LAYERS; layer++) {
            DENSITY[layer] = DENSITY[layer - 1] + AREA / EDGE[layer - 1];
            EDGE[layer] = Math.sqrt(-2 * StrictMath.log(DENSITY[layer]));
        }
        DENSITY[LAYERS] = 1;
        for (int layer = 0; layer < LAYERS; layer++) {
            WIDTH[layer] = EDGE[layer] * 0x1p-52;
            long limit = Math.max(0, (long) (EDGE[layer + 1] / WIDTH[layer]) - 2);
            while ((double) limit * WIDTH[layer] < EDGE[layer + 1]) {
                limit++;
            }
            LIMIT[layer] = limit;
        }
        for (int i = 0; i < OFFSETS.length; i++) {
            OFFSETS[i] = (i + 1) * STEP;
        }
    }

    private Scores() {}

    /** The stream of a source, from the seed, its path and its place alone. */
    static long stream(long seed, Source source) {
        return stream(seed, source.path(), source.place());
    }

    static long stream(long seed, String path, int place) {
        long hash = mix(seed + STEP);
        for (int i = 0; i < path.length(); i++) {
            hash = mix(hash + STEP + path.charAt(i));
        }
        return mix(hash + STEP + Character.MAX_VALUE + 1 + place);
    }

    /** The scores of one block of samples from {@code first} on. It overwrites {@code words}. */
    static void fill(long stream, int first, long[] words, double[] out, int count) {
        draw(stream + first * STEP, words, count);
        for (int i = underCurve(words, out, 0, count); i < count; i = underCurve(words, out, i + 1, count)) {
            out[i] = atEdge(words[i]);
        }
    }

    private static void draw(long counter, long[] words, int count) {
        for (int i = 0; i < count; i++) {
            words[i] = mix(counter + OFFSETS[i]);
        }
    }

    /** Stops at the first draw at an edge, and returns its place: a call within this loop would slow all of it. */
    private static int underCurve(long[] words, double[] out, int from, int count) {
        for (int i = from; i < count; i++) {
            int layer = (int) words[i] & (LAYERS - 1);
            long place = across(words[i]);
            if (Math.abs(place) >= LIMIT[layer]) {
                return i;
            }
            out[i] = (double) place * WIDTH[layer];
        }
        return count;
    }

    /** The rare draw that is not wholly under the curve. Its further numbers follow from its own word. */
    private static double atEdge(long firstWord) {
        long word = firstWord;
        long counter = firstWord;
        while (true) {
            int layer = (int) word & (LAYERS - 1);
            long place = across(word);
            double x = (double) place * WIDTH[layer];
            if (Math.abs(place) < LIMIT[layer]) {
                return x;
            }
            if (layer == 0) {
                return Math.copySign(tail(counter), x);
            }
            counter += STEP;
            double height = DENSITY[layer] + uniform(counter) * (DENSITY[layer + 1] - DENSITY[layer]);
            if (height < density(x)) {
                return x;
            }
            counter += STEP;
            word = mix(counter);
        }
    }

    private static double tail(long start) {
        for (long counter = start + STEP; ; counter = counter + STEP + STEP) {
            double beyond = -StrictMath.log(uniform(counter)) / TAIL;
            if (-2 * StrictMath.log(uniform(counter + STEP)) > beyond * beyond) {
                return TAIL + beyond;
            }
        }
    }

    private static double density(double x) {
        return StrictMath.exp(-x * x / 2);
    }

    /** From -2⁵² to 2⁵², of bits that did not choose the layer. */
    private static long across(long word) {
        return word >> 11;
    }

    /** Above 0, up to 1. */
    private static double uniform(long counter) {
        return (double) ((mix(counter) >>> 11) + 1) * 0x1p-53;
    }

    private static long mix(long counter) {
        long z = (counter ^ (counter >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
