package org.nasion.analysis.seizure.plain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.seizure.score.Numbers;
import org.nasion.signal.Rows;
import org.nasion.signal.Spectra;

/** The shape of one derivation's running spectrum up to 15 Hz, whatever its size. */
final class PlainRhythm {
    private static final int BINS = 30;
    /** Below 1 Hz the spectrum says more about the amplifier than about the brain. */
    private static final int LOWEST_BIN = 2;

    private static final int FIRST_BIN = 3;
    private static final int FIRST_ALPHA_BIN = 16;
    private static final int REACH = 2;
    private static final float FLOOR = 1e-3f;

    /** From 1.5 to 7.5 Hz in steps of 10%. */
    private static final List<float[]> COMBS = IntStream.range(0, 18)
            .mapToObj(step -> comb(1.5 * Math.pow(1.1, step)))
            .toList();

    private final float[][] power;
    /** By bin, then window: the bin's share of the power once the 1/f slope is taken out, averaged over five windows so that only a steady peak remains. */
    private final float[][] shares = new float[BINS][];

    PlainRhythm(float[][] power) {
        this.power = power;
        float[][] single = new float[BINS][power.length];
        for (int window = 0; window < power.length; window++) {
            float scale = 1 / (FLOOR + whitenedSum(power[window]));
            for (int bin = 0; bin < BINS; bin++) {
                single[bin][window] = scale * bin * power[window][bin];
            }
        }
        Arrays.setAll(shares, bin -> Numbers.smoothed(single[bin], REACH));
    }

    /** The logarithm of the best ratio, within the band, of three bins to the higher of their two flanks. */
    float[] prominence(double fromHz, double toHz) {
        float[] best = new float[power.length];
        for (int bin = (int) (fromHz / Spectra.BIN_HZ); bin < (int) (toHz / Spectra.BIN_HZ); bin++) {
            float[] peak = mean(bin - 1, bin + 2);
            float[] flank = higherFlank(bin);
            for (int window = 0; window < best.length; window++) {
                best[window] = Math.max(best[window], peak[window] / flank[window]);
            }
        }
        for (int window = 0; window < best.length; window++) {
            best[window] = Numbers.log10(best[window]);
        }
        return best;
    }

    /** The largest autocorrelation at a period of the ictal range, less that at half the period, from the spectrum. */
    float[] periodicity() {
        float[] total = new float[power.length];
        Arrays.fill(total, FLOOR);
        for (int bin = FIRST_BIN; bin < BINS; bin++) {
            Rows.addScaled(total, shares[bin], (float) (1 / Math.sqrt(bin)));
        }
        float[] best = new float[power.length];
        for (float[] comb : COMBS) {
            float[] sum = new float[power.length];
            for (int bin = FIRST_BIN; bin < BINS; bin++) {
                Rows.addScaled(sum, shares[bin], comb[bin]);
            }
            for (int window = 0; window < best.length; window++) {
                best[window] = Math.max(best[window], sum[window] / total[window]);
            }
        }
        return best;
    }

    /** The logarithm of the µV² by which the best three bins from 1.5 to 8 Hz exceed their higher flank. */
    float[] peakPower() {
        float[] best = new float[power.length];
        for (int bin = FIRST_BIN; bin < FIRST_ALPHA_BIN; bin++) {
            float[] peak = mean(bin - 1, bin + 2);
            float[] flank = higherFlank(bin);
            for (int window = 0; window < best.length; window++) {
                best[window] = Math.max(best[window], (peak[window] - flank[window]) / bin);
            }
        }
        for (int window = 0; window < best.length; window++) {
            best[window] = Numbers.log10(1 + 3 * best[window] * whitenedSum(power[window]));
        }
        return best;
    }

    /** The logarithm of the summed squares of the shares from 1.5 to 8 Hz, after the 1/f slope is taken out. */
    float[] narrowness() {
        float[] result = new float[power.length];
        for (int window = 0; window < result.length; window++) {
            float sum = FLOOR;
            float squares = 0;
            for (int bin = FIRST_BIN; bin < BINS; bin++) {
                float whitened = bin * power[window][bin];
                sum += whitened;
                squares += bin < FIRST_ALPHA_BIN ? whitened * whitened : 0;
            }
            result[window] = Numbers.log10(FLOOR + squares / (sum * sum));
        }
        return result;
    }

    /** The centre of the squared spectrum, after the 1/f slope is taken out. */
    float[] frequencyHz() {
        float[] result = new float[power.length];
        for (int window = 0; window < result.length; window++) {
            float squares = FLOOR;
            float moment = 0;
            for (int bin = FIRST_BIN; bin < BINS; bin++) {
                float whitened = bin * power[window][bin];
                squares += whitened * whitened;
                moment += bin * whitened * whitened;
            }
            result[window] = (float) Spectra.BIN_HZ * moment / squares;
        }
        return result;
    }

    private static float whitenedSum(float[] bins) {
        float sum = 0;
        for (int bin = LOWEST_BIN; bin < BINS; bin++) {
            sum += bin * bins[bin];
        }
        return sum;
    }

    private float[] higherFlank(int bin) {
        float[] below = mean(Math.max(LOWEST_BIN, bin - 4), Math.max(LOWEST_BIN + 1, bin - 1));
        float[] above = mean(bin + 2, bin + 5);
        for (int window = 0; window < below.length; window++) {
            below[window] = Math.max(below[window], above[window]);
        }
        return below;
    }

    /** By bin, what its power adds to the periodicity at one frequency, with half of the 1/f slope taken out. */
    private static float[] comb(double hertz) {
        float[] comb = new float[BINS];
        for (int bin = FIRST_BIN; bin < BINS; bin++) {
            double angle = Math.PI * bin * Spectra.BIN_HZ / hertz;
            comb[bin] = (float) ((2 * Math.cos(2 * angle) - Math.cos(angle)) / (3 * Math.sqrt(bin)));
        }
        return comb;
    }

    private float[] mean(int fromBin, int toBin) {
        float[] mean = new float[power.length];
        Arrays.fill(mean, FLOOR);
        for (int bin = fromBin; bin < toBin; bin++) {
            Rows.addScaled(mean, shares[bin], 1f / (toBin - fromBin));
        }
        return mean;
    }
}
