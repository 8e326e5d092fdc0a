package org.nasion.analysis.seizure.detect;

import org.nasion.analysis.seizure.rhythm.Ridges;
import org.nasion.analysis.seizure.score.Numbers;
import org.nasion.signal.Spectra;
import org.nasion.signal.lanes.QuickLog;

/** What the ridge through one peak does in the fifteen seconds around it. */
final class RidgeCourse {
    private static final int REACH = 7;
    private static final int NEAR = 3;
    private static final float PRESENT = 0.4f;
    private static final int FEWEST_FOR_A_SLOPE = 5;
    /** Where the next harmonic lies when the ridge is the first, the second or the third. */
    private static final double[] OVERTONES = {2, 0.5, 2.0 / 3};

    private static final int SPECTRUM_END_BIN = 52;
    private static final double LOG_OF_TEN = Math.log(10);

    private final float[] overtones = new float[OVERTONES.length];
    /** How many seconds are near the peak, and the sums over those. */
    private int near;

    private float rise, lastRise, swing, share, size;
    /** How many seconds the ridge is present in, and the sums for a straight line through their logarithms of frequency. */
    private int present;

    private double times, timeSquares, logs, logSquares, products;

    /** @param power of the peak's row, by window and bin */
    RidgeCourse(Ridges ridges, Ridges.Peak peak, float[][] power) {
        int first = Math.max(0, peak.window() - REACH);
        int[] path = ridges.path(peak, first, Math.min(power.length - 1, peak.window() + REACH));
        for (int window = first; window < first + path.length; window++) {
            int bin = path[window - first];
            boolean isPresent = ridges.contrast(peak.row(), window, bin) > PRESENT;
            boolean isNear = Math.abs(window - peak.window()) <= NEAR;
            double hertz = isPresent || isNear ? ridges.hertz(peak.row(), window, bin) : 0;
            if (isPresent) {
                addToLine(window - peak.window(), LOG_OF_TEN * QuickLog.log10((float) hertz));
            }
            if (isNear) {
                addNear(ridges.rise(peak.row(), window, bin), power[window], bin);
                for (int i = 0; i < OVERTONES.length; i++) {
                    overtones[i] +=
                            ridges.contrast(peak.row(), window, (int) (OVERTONES[i] * hertz / Spectra.BIN_HZ + 0.5));
                }
            }
        }
    }

    private void addToLine(double time, double log) {
        present++;
        times += time;
        timeSquares += time * time;
        logs += log;
        logSquares += log * log;
        products += time * log;
    }

    private void addNear(float multiple, float[] spectrum, int bin) {
        float level = QuickLog.log10(0.1f + multiple);
        swing += near++ == 0 ? 0 : Math.abs(level - lastRise);
        rise += level;
        lastRise = level;
        float peak = spectrum[bin - 1] + spectrum[bin] + spectrum[bin + 1];
        size += QuickLog.log10(0.05f + peak);
        share += peak / (1e-6f + Numbers.sum(spectrum, 2, SPECTRUM_END_BIN + 1));
    }

    float rise() {
        return rise / near;
    }

    float size() {
        return size / near;
    }

    float harmonic() {
        return Math.max(overtones[0], Math.max(overtones[1], overtones[2])) / near;
    }

    float swing() {
        return QuickLog.log10(0.02f + swing / near);
    }

    float share() {
        return QuickLog.log10(0.01f + share / near);
    }

    float lasting() {
        return (float) present / (2 * REACH + 1);
    }

    /** Only the part of the slope that the scatter cannot explain counts, as a share of the frequency in ten seconds. */
    float drift() {
        double sure = present < FEWEST_FOR_A_SLOPE
                ? 0
                : Math.max(0, Math.abs(slope()) - 2.5 * scatter() / Math.sqrt(timeSpread()));
        return QuickLog.log10((float) (0.02 + 10 * sure));
    }

    float waver() {
        return QuickLog.log10((float) (0.003 + (present < FEWEST_FOR_A_SLOPE ? 0.1 : scatter())));
    }

    private double timeSpread() {
        return timeSquares - times * times / present;
    }

    private double slope() {
        return (products - times * logs / present) / timeSpread();
    }

    /** The root mean square about the line. */
    private double scatter() {
        double unexplained = logSquares - logs * logs / present - slope() * slope() * timeSpread();
        return Math.sqrt(Math.max(0, unexplained) / (present - 2));
    }
}
