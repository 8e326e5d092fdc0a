package org.nasion.analysis.seizure.plain;

import org.nasion.signal.Spectra;

/**
 * Follows, through one derivation's running spectrum, the rhythm that is new to it: a peak that stands above both its flanks
 * and the derivation's own usual spectrum, and glides from second to second. The person's alpha rhythm is thus no ridge.
 */
public final class PlainRidge {
    /** 1.5 Hz. */
    private static final int FIRST_BIN = 3;

    private static final int FLANK_BINS = 6;
    /** How much less each further second counts. */
    private static final float FADING = 0.78f;

    private static final float STEP_COST = 0.12f;
    /** A peak counts from this multiple of the usual power. */
    private static final float LEAST_RISE = 1.5f;
    /** Fast rhythms glide by two bins a second. */
    private static final int FIRST_FAST_BIN = 16;

    private static final int FIRST_BETA_BIN = 24;

    private final float[][] relative;
    private final float[][] contrast;
    private final float[][] before;
    private final float[][] after;
    private final int[] bestBins;
    private final int endBin;

    /**
     * @param usual µV² by bin, from {@link PlainUsualSpectrum}
     * @param belowHz at most 26
     */
    public PlainRidge(float[][] power, float[] usual, double belowHz) {
        endBin = (int) (belowHz / Spectra.BIN_HZ);
        int width = endBin + FLANK_BINS;
        int windows = power.length;
        relative = new float[windows][width];
        contrast = new float[windows][width];
        before = new float[windows][width];
        after = new float[windows][width];
        bestBins = new int[windows];
        for (int window = 0; window < windows; window++) {
            float[] bins = relative[window];
            for (int bin = 0; bin < width; bin++) {
                bins[bin] = power[window][bin] / usual[bin];
            }
            measureContrast(bins, contrast[window]);
        }
        float[] none = new float[width];
        for (int window = 0; window < windows; window++) {
            extend(window == 0 ? none : before[window - 1], contrast[window], before[window]);
            int back = windows - 1 - window;
            extend(window == 0 ? none : after[back + 1], contrast[back], after[back]);
        }
        for (int window = 0; window < windows; window++) {
            float best = Float.NEGATIVE_INFINITY;
            bestBins[window] = FIRST_BIN;
            for (int bin = FIRST_BIN; bin < endBin; bin++) {
                float strength = strength(window, bin);
                if (strength > best) {
                    best = strength;
                    bestBins[window] = bin;
                }
            }
        }
    }

    public int bin(int window) {
        return bestBins[window];
    }

    /** Near 1 for a pure rhythm that lasts ten seconds or more, and about 0.3 by chance. */
    public float strength(int window) {
        return strength(window, bestBins[window]);
    }

    public float strength(int window, int bin) {
        return (before[window][bin] + after[window][bin] - contrast[window][bin]) * ((1 - FADING) / (1 + FADING));
    }

    /** From -1 to 1: how far the bin stands out in this one window. */
    public float contrast(int window, int bin) {
        return bin < endBin ? contrast[window][bin] : 0;
    }

    /** The power as a multiple of the usual. */
    public float rise(int window, int bin) {
        return relative[window][bin];
    }

    public double hertz(int window, int bin) {
        float[] bins = relative[window];
        int top = bins[bin - 1] > bins[bin] ? bin - 1 : bin;
        return Spectra.BIN_HZ * centre(bins, bins[bin + 1] > bins[top] ? bin + 1 : top);
    }

    /** The bins that the window's ridge passes through, from one window to another, both included. */
    public int[] path(int window, int first, int last) {
        int[] path = new int[last - first + 1];
        path[window - first] = bestBins[window];
        for (int earlier = window - 1; earlier >= first; earlier--) {
            path[earlier - first] = next(before[earlier], path[earlier - first + 1]);
        }
        for (int later = window + 1; later <= last; later++) {
            path[later - first] = next(after[later], path[later - first - 1]);
        }
        return path;
    }

    /** Where between the bins a peak lies; exact for one sine under a Hann window. */
    static double centre(float[] power, int bin) {
        double below = Math.sqrt(power[bin - 1]);
        double above = Math.sqrt(power[bin + 1]);
        return bin + 2 * (above - below) / (below + 2 * Math.sqrt(power[bin]) + above + 1e-9);
    }

    /** Fast rhythms are broader and glide faster, so their peak is wider and its flanks lie further off. */
    private void measureContrast(float[] bins, float[] contrast) {
        for (int bin = FIRST_BIN; bin < endBin; bin++) {
            int off = bin < FIRST_FAST_BIN ? 2 : bin < FIRST_BETA_BIN ? 3 : 5;
            float peak = bin < FIRST_BETA_BIN
                    ? 0.5f * bins[bin] + 0.25f * (bins[bin - 1] + bins[bin + 1])
                    : 0.3f * bins[bin]
                            + 0.23f * (bins[bin - 1] + bins[bin + 1])
                            + 0.12f * (bins[bin - 2] + bins[bin + 2]);
            float flanks = Math.max(bins[bin - off - 1] + bins[bin - off], bins[bin + off] + bins[bin + off + 1]);
            float floor = Math.max(LEAST_RISE, 0.5f * flanks);
            contrast[bin] = Math.max(-0.3f, (peak - floor) / (peak + floor));
        }
    }

    private void extend(float[] sums, float[] contrast, float[] extended) {
        for (int bin = FIRST_BIN; bin < endBin; bin++) {
            float best = Math.max(sums[bin], Math.max(sums[bin - 1], sums[bin + 1]) - STEP_COST);
            if (bin >= FIRST_FAST_BIN) {
                best = Math.max(best, Math.max(sums[bin - 2], sums[bin + 2]) - 2 * STEP_COST);
            }
            extended[bin] = contrast[bin] + FADING * best;
        }
    }

    private int next(float[] sums, int from) {
        int reach = from >= FIRST_FAST_BIN ? 2 : 1;
        int best = from;
        for (int bin = Math.max(FIRST_BIN, from - reach); bin <= Math.min(endBin - 1, from + reach); bin++) {
            if (sums[bin] - STEP_COST * Math.abs(bin - from) > sums[best] - STEP_COST * Math.abs(best - from)) {
                best = bin;
            }
        }
        return best;
    }
}
