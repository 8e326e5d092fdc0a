package org.nasion.analysis.change.paper;

import java.util.stream.IntStream;
import org.nasion.signal.Block;

/**
 * The autocorrelation matrix of Kim, Yoo, Kim, Song and Kim ("A change point detection of EEG signal based on the
 * eigenspace"), updated sample by sample with their equation 2. The matrix is Toeplitz (equation 1), so only its first
 * row is kept. Run forwards it is the reference window before a time; run backwards, the test window after it.
 */
final class Autocorrelation {
    static final int ORDER = 16;

    /** Lags are two samples of 128 Hz apart, so that the matrix spans a quarter of a second and tells theta from alpha. */
    static final int LAG_SAMPLES = 2;

    /** Equation 2's beta, for a time constant of 1.5 s. */
    static final double SMOOTHING = Math.exp(-1 / (1.5 * Block.SLOW_HZ));

    /** Older samples weigh less than 7% together. */
    static final int MEMORY_SAMPLES = 4 * Block.SLOW_HZ;

    private static final int BATCH = 64;
    private static final double[] DECAY = IntStream.rangeClosed(0, BATCH)
            .mapToDouble(samples -> Math.pow(SMOOTHING, samples))
            .toArray();

    private final float[] row;
    private final int first;
    private final int direction;
    private final double[] lags = new double[ORDER];
    private final float[] weighted = new float[BATCH];
    private double weight;
    private int taken;

    private Autocorrelation(float[] row, int first, int direction) {
        this.row = row;
        this.first = first;
        this.direction = direction;
    }

    /** Starts empty at a sample and moves to later ones. */
    static Autocorrelation forwards(float[] row, int from) {
        return new Autocorrelation(row, Math.max(0, from), 1);
    }

    /** Starts empty just before a sample and moves to earlier ones. */
    static Autocorrelation backwards(float[] row, int end) {
        return new Autocorrelation(row, Math.min(row.length, end) - 1, -1);
    }

    /** Takes in the samples up to the border just before the given one, and gives the matrix's first row there. */
    double[] at(int border) {
        int wanted = direction > 0 ? border - first : first + 1 - border;
        while (taken < wanted) {
            take(Math.min(BATCH, wanted - taken));
        }
        double[] matrixRow = new double[ORDER];
        for (int lag = 0; lag < ORDER && weight > 0; lag++) {
            // The taper makes this the autocorrelation of an exponentially windowed signal, so no eigenvalue is
            // negative.
            matrixRow[lag] = lags[lag] / weight * DECAY[lag * LAG_SAMPLES / 2];
        }
        return matrixRow;
    }

    /** Equation 2 for several samples at once. */
    private void take(int count) {
        int origin = first + direction * taken;
        for (int i = 0; i < count; i++) {
            weighted[i] = (float) ((1 - SMOOTHING) * DECAY[count - 1 - i]) * row[origin + direction * i];
        }
        for (int lag = 0; lag < ORDER; lag++) {
            int back = lag * LAG_SAMPLES;
            lags[lag] =
                    DECAY[count] * lags[lag] + products(Math.max(0, back - taken), count, origin - direction * back);
        }
        weight = DECAY[count] * weight + 1 - DECAY[count];
        taken += count;
    }

    private float products(int from, int count, int origin) {
        float even = 0, odd = 0;
        int i = from;
        for (int sample = origin + direction * from; i < count - 1; i += 2, sample += 2 * direction) {
            even += weighted[i] * row[sample];
            odd += weighted[i + 1] * row[sample + direction];
        }
        return even + odd + (i < count ? weighted[i] * row[origin + direction * i] : 0);
    }
}
