package org.nasion.signal.lanes;

/** The common logarithm of a positive number to five decimals, at a quarter of the cost of {@link Math#log}. */
public final class QuickLog {
    private static final int STEP_BITS = 8;
    private static final int REST_BITS = 23 - STEP_BITS;
    private static final float OF_TWO = (float) StrictMath.log10(2);
    /** From 1 to 2 in even steps. */
    private static final float[] TABLE = new float[(1 << STEP_BITS) + 1];

    static {
        for (int step = 0; step < TABLE.length; step++) {
            TABLE[step] = (float) StrictMath.log10(1 + (double) step / (1 << STEP_BITS));
        }
    }

    private QuickLog() {}

    public static float log10(float value) {
        int bits = Float.floatToRawIntBits(value);
        int step = (bits >> REST_BITS) & ((1 << STEP_BITS) - 1);
        float rest = (float) (bits & ((1 << REST_BITS) - 1)) * (1f / (1 << REST_BITS));
        return (float) ((bits >> 23) - 127) * OF_TWO + (TABLE[step] + rest * (TABLE[step + 1] - TABLE[step]));
    }

    /** Replaces each value by the logarithm of its size plus the floor, and returns the array. */
    public static float[] log10(float[] values, float floor) {
        for (int i = 0; i < values.length; i++) {
            values[i] = log10(floor + Math.abs(values[i]));
        }
        return values;
    }
}
