package org.lcoe.engine.sampling;

/**
 * The bins of a sketch. They are the leading bits of a sample's distance from an origin, so they widen away from it.
 *
 * @param origin 0 for a positive value of wide spread, which makes each bin's width a share of its values; else just
 *     below the samples
 * @param shift the bits dropped
 * @param base the leading bits of the first bin
 */
record Bins(double origin, int shift, int base, int count) {
    /** Leaves ten bits of the significand: a bin is at most 2⁻¹⁰ of its distance from the origin wide. */
    private static final int SHIFT = 42;

    private static final int MAX_COUNT = 16_384;

    /** Bins for samples of which the first few lay between these finite values. */
    static Bins around(double low, double high) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = Math.max(high / 3 - low / 3, Math.max(size * 0x1p-40, size == 0 ? 1 : Double.MIN_NORMAL));
        double origin = Math.max(low - margin, low > 0 ? 0 : -Double.MAX_VALUE);
        long first = Double.doubleToRawLongBits(Math.max((low - origin) / 2, Double.MIN_VALUE));
        long last = Double.doubleToRawLongBits(Math.min((high - origin) * 2, Double.MAX_VALUE / 4));
        // Values at or below 0 are nearer to 0 than to the origin, and need finer bins for the same relative error.
        int shift = low > 0 ? SHIFT : SHIFT - 2;
        while ((last >> shift) - (first >> shift) > MAX_COUNT) {
            shift++;
        }
        return new Bins(origin, shift, (int) (first >> shift), (int) Math.max(1, (last >> shift) - (first >> shift)));
    }

    /** Negative below the bins, and {@code count} or more above them. */
    int of(double value) {
        return (int) (Double.doubleToRawLongBits(value - origin) >> shift) - base;
    }

    double start(int bin) {
        return origin + Double.longBitsToDouble((long) (base + bin) << shift);
    }
}
