package org.nasion.analysis.seizure.detect;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Rows;
import org.nasion.signal.Spectra;
import org.nasion.signal.lanes.Lanes;
import org.nasion.signal.lanes.QuickLog;

/** The shape of each derivation's running spectrum up to 15 Hz, whatever its size. Lanes run by window, then row. */
final class Rhythm {
    static final int BINS = 30;
    /** Below 1 Hz the spectrum says more about the amplifier than about the brain. */
    static final int LOWEST_BIN = 2;

    private static final int FIRST_BIN = 3;
    private static final int FIRST_ALPHA_BIN = 16;
    private static final int REACH = 2;
    private static final float FLOOR = 1e-3f;
    /** From 1.5 to 7.5 Hz in steps of 10%. */
    private static final List<float[]> COMBS = IntStream.range(0, 18)
            .mapToObj(step -> comb(1.5 * Math.pow(1.1, step)))
            .toList();

    private final int lanes;
    /** By bin: its share of the power once the 1/f slope is taken out, averaged over five windows so that only a steady peak remains. */
    private final float[][] shares;
    /** By bin: the mean share of it and its two neighbours. */
    private final float[][] peaks = new float[BINS][];

    private final float[] whitenedSum;
    private final float[] narrowness;
    private final float[] frequencyHz;
    private final float[] flank;
    private final float[] work;

    /** @param power by bin from {@link #LOWEST_BIN}; it is overwritten */
    Rhythm(float[][] power, int rows, int windows) {
        lanes = rows * windows;
        flank = Scratch.dirtyFloats(lanes);
        work = Scratch.dirtyFloats(lanes);
        float[] sum = Lanes.filled(lanes, FLOOR);
        float[] squares = Lanes.filled(lanes, FLOOR);
        whitenedSum = Scratch.floats(lanes);
        narrowness = Scratch.floats(lanes);
        frequencyHz = Scratch.floats(lanes);
        for (int bin = LOWEST_BIN; bin < BINS; bin++) {
            Rows.scale(power[bin], bin);
            Rows.addScaled(whitenedSum, power[bin], 1);
            if (bin >= FIRST_BIN) {
                Rows.addScaled(sum, power[bin], 1);
                Lanes.multiply(working(power[bin]), power[bin]);
                Rows.addScaled(squares, work, 1);
                Rows.addScaled(frequencyHz, work, (float) Spectra.BIN_HZ * bin);
                if (bin < FIRST_ALPHA_BIN) {
                    Rows.addScaled(narrowness, work, 1);
                }
            }
        }
        Lanes.divide(frequencyHz, squares);
        Lanes.multiply(sum, sum);
        Lanes.divide(narrowness, sum);
        QuickLog.log10(narrowness, FLOOR);
        shares = power;
        takeShares(new Smoother(rows, windows, REACH));
    }

    private void takeShares(Smoother smoother) {
        float[] whole = Lanes.filled(lanes, FLOOR);
        Rows.addScaled(whole, whitenedSum, 1);
        for (int bin = LOWEST_BIN; bin < BINS; bin++) {
            Lanes.divide(shares[bin], whole);
            smoother.smooth(shares[bin]);
        }
        for (int bin = FIRST_BIN; bin < BINS - 1; bin++) {
            peaks[bin] = mean(bin - 1, bin + 2);
        }
    }

    /** The logarithm of the best ratio, within the band, of three bins to the higher of their two flanks. */
    float[] prominence(double fromHz, double toHz) {
        float[] best = Scratch.floats(lanes);
        for (int bin = (int) (fromHz / Spectra.BIN_HZ); bin < (int) (toHz / Spectra.BIN_HZ); bin++) {
            Lanes.divide(working(peaks[bin]), higherFlank(bin));
            Lanes.raise(best, work);
        }
        return QuickLog.log10(best, 0);
    }

    /** The largest autocorrelation at a period of the ictal range, less that at half the period, from the spectrum. */
    float[] periodicity() {
        float[][] used = Arrays.copyOfRange(shares, FIRST_BIN, BINS);
        float[] best = Scratch.floats(lanes);
        for (float[] comb : COMBS) {
            Rows.mix(work, used, comb);
            Lanes.raise(best, work);
        }
        float[] total = Lanes.filled(lanes, FLOOR);
        for (int bin = FIRST_BIN; bin < BINS; bin++) {
            Rows.addScaled(total, shares[bin], (float) (1 / Math.sqrt(bin)));
        }
        Lanes.divide(best, total);
        return best;
    }

    /** The logarithm of the µV² by which the best three bins from 1.5 to 8 Hz exceed their higher flank. */
    float[] peakPower() {
        float[] best = Scratch.floats(lanes);
        for (int bin = FIRST_BIN; bin < FIRST_ALPHA_BIN; bin++) {
            Rows.addScaled(working(peaks[bin]), higherFlank(bin), -1);
            Rows.scale(work, 3f / bin);
            Lanes.raise(best, work);
        }
        Lanes.multiply(best, whitenedSum);
        return QuickLog.log10(best, 1);
    }

    /** The logarithm of the summed squares of the shares from 1.5 to 8 Hz, after the 1/f slope is taken out. */
    float[] narrowness() {
        return narrowness;
    }

    /** The centre of the squared spectrum, after the 1/f slope is taken out. */
    float[] frequencyHz() {
        return frequencyHz;
    }

    private float[] working(float[] values) {
        System.arraycopy(values, 0, work, 0, lanes);
        return work;
    }

    /** It holds until the next call. */
    private float[] higherFlank(int bin) {
        System.arraycopy(peaks[bin + 3], 0, flank, 0, lanes);
        Lanes.raise(flank, bin - 3 >= FIRST_BIN ? peaks[bin - 3] : mean(LOWEST_BIN, Math.max(LOWEST_BIN + 1, bin - 1)));
        return flank;
    }

    /** For each bin from the first, what its power adds to the periodicity at one frequency, with half of the 1/f slope taken out. */
    private static float[] comb(double hertz) {
        float[] comb = new float[BINS - FIRST_BIN];
        for (int bin = FIRST_BIN; bin < BINS; bin++) {
            double angle = Math.PI * bin * Spectra.BIN_HZ / hertz;
            comb[bin - FIRST_BIN] = (float) ((2 * Math.cos(2 * angle) - Math.cos(angle)) / (3 * Math.sqrt(bin)));
        }
        return comb;
    }

    private float[] mean(int fromBin, int toBin) {
        float[] mean = Lanes.filled(lanes, FLOOR);
        for (int bin = fromBin; bin < toBin; bin++) {
            Rows.addScaled(mean, shares[bin], 1f / (toBin - fromBin));
        }
        return mean;
    }
}
