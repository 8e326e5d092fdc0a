package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import org.nasion.base.scratch.Scratch;

/** A first look at some rows, in which every sample counts as background. Its yardstick is the median of each 16 s. */
final class Survey {
    private static final int STRETCH_SAMPLES = 16 * Traces.RATE_HZ;
    private static final int SAMPLES_A_MEDIAN = 120;
    private static final float DEVIATION_PER_MEDIAN = 1.48f;

    /** A float's leading bits sort it into four bins an octave, of which 32 octaves from this size are told apart. */
    private static final float LEAST_MICROVOLTS = 0x1p-11f;

    private static final int BIN_SHIFT = 21;
    private static final int BINS = 128;
    private static final int FIRST_BIN = Float.floatToRawIntBits(LEAST_MICROVOLTS) >>> BIN_SHIFT;

    private final float[] deviations;
    private final float[][] activities = new float[Traces.SCALES][0];

    Survey(float[][] rows, Layout layout, int... scales) {
        int length = rows[0].length;
        deviations = Scratch.floats(length);
        for (int scale : scales) {
            activities[scale] = Scratch.floats(length);
        }
        int[] fitting = Arrays.stream(scales)
                .filter(scale -> length > 4 * Traces.lag(scale))
                .toArray();
        Prominences sizes = new Prominences(length);
        int stretches = Math.max(1, length / STRETCH_SAMPLES);
        for (int stretch = 0; stretch < stretches; stretch++) {
            for (int scale : fitting) {
                int lag = Traces.lag(scale);
                int to = stretch == stretches - 1 ? length - lag : (stretch + 1) * STRETCH_SAMPLES;
                look(rows, layout, sizes, scale, Math.max(lag, stretch * STRETCH_SAMPLES), to);
            }
        }
        for (int scale : fitting) {
            int lag = Traces.lag(scale);
            Arrays.fill(activities[scale], 0, lag, activities[scale][lag]);
            Arrays.fill(activities[scale], length - lag, length, activities[scale][length - lag - 1]);
        }
    }

    private void look(float[][] rows, Layout layout, Prominences sizes, int scale, int from, int to) {
        int lag = Traces.lag(scale);
        float[] medians = new float[rows.length];
        int[] counts = new int[BINS];
        for (int row = 0; row < rows.length; row++) {
            medians[row] = medianSize(rows[row], lag, from, to, counts);
        }
        for (int row = 0; row < rows.length; row++) {
            float usual = SharpEvents.lessFocus(medians[row], medians[layout.opposite(row)]);
            sizes.turnTo(rows[row], lag, from, to);
            sizes.raiseAndAdd(deviations, 1 / (DEVIATION_PER_MEDIAN * usual), activities[scale], from, to);
        }
    }

    /** From a histogram, whose error is far below that of taking a hundred samples. Above zero. */
    static float medianSize(float[] row, int lag, int from, int to, int[] counts) {
        Arrays.fill(counts, 0);
        int stride = (to - from) / SAMPLES_A_MEDIAN | 1;
        int count = 0;
        for (int sample = from; sample < to; sample += stride) {
            float size = LEAST_MICROVOLTS + Math.abs(Background.prominence(row, sample, lag));
            counts[((Float.floatToRawIntBits(size) >>> BIN_SHIFT) - FIRST_BIN) & (BINS - 1)]++;
            count++;
        }
        int bin = 0;
        int below = 0;
        while (2 * (below + counts[bin]) < count) {
            below += counts[bin++];
        }
        float share = (0.5f * count - below) / counts[bin];
        return Float.intBitsToFloat(((FIRST_BIN + bin) << BIN_SHIFT) + (int) (share * (1 << BIN_SHIFT)));
    }

    /** By sample, the most standard deviations by which any row stands out at any of the scales. */
    float[] deviations() {
        return deviations;
    }

    /** By sample, the sum over the rows of the size of the prominence, at one of the scales. */
    float[] activity(int scale) {
        return activities[scale];
    }
}
