package org.nasion.analysis.artifact.reduce;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Ranks;
import org.nasion.signal.Rows;

/**
 * Gives a fast rhythm back what the muscle filter took of it. Two seconds resolve it as a line that the filter's short
 * frames cannot see; it is told from a chance peak of muscle by its height and by a brain's smooth field.
 */
final class RhythmGuard {
    private static final double SECONDS = 2, FROM_HZ = 13, TO_HZ = 47;
    /** A line is so many bins to each side of its peak, and is set against the median of so many. */
    private static final int LINE_BINS = 2, AROUND_BINS = 12;

    private static final double LEAST_TIMES_AROUND = 1.5, MOST_ROUGHNESS = 0.35;

    /** The line's source must have so many times the power that it has around it, where each channel is given a share of the mean. */
    private static final double LOADING = 0.2, LEAST_RATIO = 8;

    private final BrainFields brain;
    private final int length;
    private final double binHz;
    private final FloatFFT_1D fft;
    private final float[] window;

    RhythmGuard(BrainFields brain, double rateHz) {
        this.brain = brain;
        length = Integer.highestOneBit((int) (SECONDS * rateHz * Math.sqrt(2)));
        binHz = rateHz / length;
        fft = new FloatFFT_1D(length);
        window = new float[length];
        for (int i = 0; i < length; i++) {
            window[i] = (float) StrictMath.sin(Math.PI * i / length);
        }
    }

    /** Changes the muscle, from one index up to another. The rows' place in their segment fixes the windows. */
    void spare(float[][] muscle, long firstSample, int from, int to) {
        int hop = length / 2;
        float[][] found = Arrays.stream(muscle).map(float[]::clone).toArray(float[][]::new);
        for (int start = (int) (Math.floorDiv(firstSample + from, hop) * hop - firstSample) - hop;
                start < to;
                start += hop) {
            float[][] spectra = spectra(found, start);
            int peak = line(spectra);
            if (peak > 0) {
                restore(muscle, start, spectra, peak);
            }
        }
    }

    private float[][] spectra(float[][] rows, int start) {
        float[][] spectra = new float[rows.length][length];
        for (int row = 0; row < rows.length; row++) {
            for (int i = Math.max(0, -start); i < Math.min(length, rows[row].length - start); i++) {
                spectra[row][i] = window[i] * rows[row][start + i];
            }
            fft.realForward(spectra[row]);
        }
        return SharpTransients.centred(spectra);
    }

    /** The bin of the highest line in the smooth part of the field; 0 for none. */
    private int line(float[][] spectra) {
        int first = (int) (FROM_HZ / binHz), end = Math.min((int) (TO_HZ / binHz), length / 2 - AROUND_BINS - 1);
        float[][] low = Arrays.stream(spectra)
                .map(row -> Arrays.copyOf(row, 2 * (end + AROUND_BINS + 1)))
                .toArray(float[][]::new);
        float[][] rough = Sources.mixed(brain.roughFilters(), low);
        float[] smooth = new float[low[0].length / 2];
        for (int row = 0; row < low.length; row++) {
            float[] predicted = Rows.difference(low[row], rough[row]);
            for (int bin = 0; bin < smooth.length; bin++) {
                smooth[bin] += ShortSpectra.power(predicted, bin);
            }
        }
        int best = 0;
        double most = LEAST_TIMES_AROUND;
        for (int bin = first; bin < end; bin++) {
            float[] around = Arrays.copyOfRange(smooth, bin - AROUND_BINS, bin + AROUND_BINS + 1);
            double times = Stats.mean(smooth, bin - 1, bin + 2)
                    / (Ranks.nth(around, around.length, 2 * around.length / 3) + Float.MIN_NORMAL);
            if (times > most) {
                most = times;
                best = bin;
            }
        }
        return best;
    }

    /** Of the line, only the source that stands out most from the frequencies around it. */
    private void restore(float[][] muscle, int start, float[][] spectra, int peak) {
        int size = spectra.length;
        double[][] line = new double[size][size], around = new double[size][size];
        Sources.addProducts(line, spectra, 2 * (peak - 1), 2 * (peak + 2), 1 / 3.0);
        double weight = 0.5 / (AROUND_BINS - LINE_BINS);
        Sources.addProducts(around, spectra, 2 * (peak - AROUND_BINS), 2 * (peak - LINE_BINS), weight);
        Sources.addProducts(around, spectra, 2 * (peak + LINE_BINS + 1), 2 * (peak + AROUND_BINS + 1), weight);
        double loading = LOADING * Sources.trace(around) / size + 1e-3;
        for (int row = 0; row < size; row++) {
            around[row][row] += loading;
        }
        Sources sources = Sources.of(line, around);
        float[] field = sources.fields()[0], course = new float[length];
        if (sources.ratios()[0] < LEAST_RATIO || brain.roughness(field) > MOST_ROUGHNESS) {
            return;
        }
        Rows.mix(course, spectra, sources.filters()[0]);
        Arrays.fill(course, 0, 2 * (peak - LINE_BINS), 0);
        Arrays.fill(course, 2 * (peak + LINE_BINS + 1), length, 0);
        fft.realInverse(course, true);
        for (int row = 0; row < size; row++) {
            for (int i = Math.max(0, -start); i < Math.min(length, muscle[row].length - start); i++) {
                muscle[row][start + i] -= field[row] * window[i] * course[i];
            }
        }
    }
}
