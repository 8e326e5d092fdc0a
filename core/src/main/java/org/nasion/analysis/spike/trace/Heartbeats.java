package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nasion.signal.Ranks;

/** Tells the heart's own potential on the scalp by the ECG: it comes at the same moment of most other beats too. */
final class Heartbeats {
    private static final int QRS_LAG = 3;
    private static final int LONGEST_BEAT_SAMPLES = 2 * Traces.RATE_HZ;
    private static final int SHORTEST_BEAT_SAMPLES = 32;
    private static final float QRS_SHARE = 0.5f;
    private static final int LEAST_BEATS = 5;

    /** From the start of the QRS complex to the end of the T wave. */
    private static final int SAMPLES_BEFORE = 14;

    private static final int SAMPLES_AFTER = 56;
    private static final int BEATS_EACH_WAY = 5;

    /** A lower peak is matched by chance. */
    private static final float LEAST_DEVIATIONS = 2;

    /** A peak is the heart's when the usual beat has this share of its height. */
    private static final float HEART_SHARE = 0.35f;

    /** A lead that has come loose shows the scalp's own discharges, but no larger than the scalp does. */
    private static final float LEAST_ECG_OVER_SCALP = 1.3f;

    private final Traces traces;
    private final float qrsMicrovolts;
    private final int[] beats;

    Heartbeats(Traces traces) {
        this.traces = traces;
        float[] ecg = traces.ecg();
        int stretches = ecg.length / LONGEST_BEAT_SAMPLES;
        float[] highest = new float[stretches];
        float[] lowest = new float[stretches];
        for (int stretch = 0; stretch < stretches; stretch++) {
            measure(ecg, stretch, highest, lowest);
        }
        float up = stretches == 0 ? 0 : Ranks.median(highest, stretches);
        float down = stretches == 0 ? 0 : Ranks.median(lowest, stretches);
        qrsMicrovolts = Math.max(up, down);
        beats = qrsMicrovolts > 0 ? beats(ecg, up >= down ? 1 : -1) : new int[0];
    }

    private static void measure(float[] ecg, int stretch, float[] highest, float[] lowest) {
        for (int sample = stretch * LONGEST_BEAT_SAMPLES; sample < (stretch + 1) * LONGEST_BEAT_SAMPLES; sample++) {
            float height = Traces.prominence(ecg, sample, QRS_LAG);
            if (height > highest[stretch]) {
                highest[stretch] = height;
            }
            if (-height > lowest[stretch]) {
                lowest[stretch] = -height;
            }
        }
    }

    private int[] beats(float[] ecg, int sign) {
        IntStream.Builder found = IntStream.builder();
        int sample = 0;
        while (sample < ecg.length) {
            if (sign * Traces.prominence(ecg, sample, QRS_LAG) > QRS_SHARE * qrsMicrovolts) {
                int apex = sample;
                for (int other = sample; other < sample + SAMPLES_BEFORE; other++) {
                    if (sign * Traces.prominence(ecg, other, QRS_LAG) > sign * Traces.prominence(ecg, apex, QRS_LAG)) {
                        apex = other;
                    }
                }
                found.add(apex);
                sample = apex + SHORTEST_BEAT_SAMPLES;
            }
            sample++;
        }
        return found.build().toArray();
    }

    boolean explain(Peak peak) {
        int found = Arrays.binarySearch(beats, peak.sample() + SAMPLES_BEFORE);
        int beat = found >= 0 ? found : -found - 2;
        if (beats.length < LEAST_BEATS || beat < 0 || peak.sample() - beats[beat] > SAMPLES_AFTER) {
            return false;
        }
        float[] row = traces.row(peak.sensor());
        float[] beam = traces.beams().row(peak.beam());

        return qrsMicrovolts > LEAST_ECG_OVER_SCALP * Math.abs(Traces.prominence(row, peak.sample(), QRS_LAG))
                && (recursWithTheBeat(
                                beam, traces.beams().background(peak.beam(), Traces.SHARP), peak, beat, Traces.SHARP)
                        || recursWithTheBeat(
                                row, traces.background(peak.sensor(), Traces.SHARP), peak, beat, Traces.SHARP)
                        || recursWithTheBeat(
                                row, traces.background(peak.sensor(), Traces.SPIKE), peak, beat, Traces.SPIKE));
    }

    private boolean recursWithTheBeat(float[] row, Background background, Peak peak, int beat, int scale) {
        int lag = Traces.lag(scale);
        float own = peak.sign() * Traces.prominence(row, peak.sample(), lag);
        int others = 0;
        int alike = 0;
        for (int other = Math.max(0, beat - BEATS_EACH_WAY);
                other <= Math.min(beats.length - 1, beat + BEATS_EACH_WAY);
                other++) {
            if (other != beat) {
                others++;
                alike += peak.sign() * Traces.prominence(row, beats[other] + peak.sample() - beats[beat], lag)
                                > HEART_SHARE * own
                        ? 1
                        : 0;
            }
        }
        return own > LEAST_DEVIATIONS * background.usual(peak.sample()) && alike >= 0.65 * others;
    }
}
