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
    /** A sample's weight in its batch, by how many follow it. */
    private static final float[] WEIGHTS = new float[BATCH];

    private static final int HISTORY = (ORDER - 1) * LAG_SAMPLES;

    static {
        for (int later = 0; later < BATCH; later++) {
            WEIGHTS[later] = (float) ((1 - SMOOTHING) * DECAY[later]);
        }
    }

    private final float[] row;
    private final int first;
    private final int direction;
    private final double[] lags = new double[ORDER];
    private final float[] weighted = new float[BATCH];
    /** The samples that the lags reach back to, zero at first, and then the batch. */
    private final float[] recent = new float[HISTORY + BATCH];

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
        for (int i = 0, sample = first + direction * taken; i < count; i++, sample += direction) {
            recent[HISTORY + i] = row[sample];
            weighted[i] = WEIGHTS[count - 1 - i] * row[sample];
        }
        for (int lag = 0; lag < ORDER; lag += 4) {
            addProducts(lag, count);
        }
        System.arraycopy(recent, count, recent, 0, HISTORY);
        weight = DECAY[count] * weight + 1 - DECAY[count];
        taken += count;
    }

    /** Four lags a pass, whose sums do not wait for each other. */
    private void addProducts(int firstLag, int count) {
        float a = 0, b = 0, c = 0, d = 0;
        int origin = HISTORY - firstLag * LAG_SAMPLES;
        for (int i = 0; i < count; i++) {
            a += weighted[i] * recent[origin + i];
            b += weighted[i] * recent[origin + i - LAG_SAMPLES];
            c += weighted[i] * recent[origin + i - 2 * LAG_SAMPLES];
            d += weighted[i] * recent[origin + i - 3 * LAG_SAMPLES];
        }
        lags[firstLag] = DECAY[count] * lags[firstLag] + a;
        lags[firstLag + 1] = DECAY[count] * lags[firstLag + 1] + b;
        lags[firstLag + 2] = DECAY[count] * lags[firstLag + 2] + c;
        lags[firstLag + 3] = DECAY[count] * lags[firstLag + 3] + d;
    }
}
