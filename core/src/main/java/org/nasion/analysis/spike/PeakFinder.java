package org.nasion.analysis.spike;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The cheap first test: finds the moments when some channel stands out from its background, and merges the channels. */
final class PeakFinder {
    private static final float LEAST_DEVIATIONS = 3.4f;

    /** By scale. A background above these microvolts is likely to be discharges itself, as in an absence. */
    private static final float[] MOST_BACKGROUND = {10, 25, 45};

    /** In a burst of muscle or rhythm, this share of the burst's own size becomes the background. */
    private static final float BURST_SHARE = 0.65f;

    /** A channel may be the peak when it stands out at least this share as clearly as the clearest. */
    private static final float RIVAL_SHARE = 0.55f;

    /** Counting some of the common signal keeps a wide field's far side from outweighing its centre. */
    private static final float COMMON_SHARE = 0.5f;

    private static final int MERGED_SAMPLES = 2;
    private static final int EDGE_SAMPLES = 3;

    private final Traces traces;
    private final float[] clearest;
    private final byte[] clearestScale;

    private PeakFinder(Traces traces) {
        this.traces = traces;
        clearest = new float[traces.length()];
        clearestScale = new byte[traces.length()];
    }

    /** The peaks from one sample up to another, in order of time. */
    static List<Peak> find(Traces traces, int from, int to) {
        PeakFinder finder = new PeakFinder(traces);
        int first = Math.max(EDGE_SAMPLES, from);
        int end = Math.min(traces.length() - EDGE_SAMPLES, to);
        for (int sensor = 0; sensor < traces.sensors(); sensor++) {
            for (int scale = Traces.SPIKE; scale <= Traces.BROAD; scale++) {
                finder.scan(sensor, scale, first, end);
            }
        }
        Set<Peak> peaks = new LinkedHashSet<>();
        for (int sample = first; sample < end; sample++) {
            if (finder.clearest[sample] > 0 && finder.isClearestNearby(sample)) {
                peaks.add(finder.peakAt(sample));
            }
        }
        return peaks.stream().sorted(Comparator.comparingInt(Peak::sample)).toList();
    }

    /** The clearest peak of the sensors in a stretch, however faint: for a mark that a person placed. */
    static Peak clearestIn(Traces traces, List<Integer> sensors, int from, int to) {
        Peak best = new Peak(sensors.get(0), from, -1);
        float most = 0;
        for (int sensor : sensors) {
            for (int scale = Traces.SPIKE; scale <= Traces.BROAD; scale++) {
                for (int sample = from; sample <= to; sample++) {
                    float deviations = Traces.prominence(traces.row(sensor), sample, Traces.lag(scale))
                            / traces.background(sensor, scale).usual(sample);
                    if (Math.abs(deviations) > most) {
                        most = Math.abs(deviations);
                        best = apexNear(traces, sensor, sample, deviations > 0 ? 1 : -1);
                    }
                }
            }
        }
        return best;
    }

    private void scan(int sensor, int scale, int from, int to) {
        float[] row = traces.row(sensor);
        int lag = Traces.lag(scale);
        int end = Math.min(to, row.length - lag);
        for (int start = Math.max(from, lag); start < end; ) {
            int next = Math.min(end, (start / Traces.RATE_HZ + 1) * Traces.RATE_HZ);
            float background = background(sensor, scale, start);
            float least = LEAST_DEVIATIONS * background;
            for (int sample = start; sample < next; sample++) {
                float size = Math.abs(Background.prominence(row, sample, lag));
                if (size > least && size > clearest[sample] * background) {
                    clearest[sample] = size / background;
                    clearestScale[sample] = (byte) scale;
                }
            }
            start = next;
        }
    }

    private float background(int sensor, int scale, int sample) {
        Background background = traces.background(sensor, scale);
        return Math.max(
                Math.min(background.usual(sample), MOST_BACKGROUND[scale]), BURST_SHARE * background.present(sample));
    }

    private boolean isClearestNearby(int sample) {
        for (int offset = 1; offset <= MERGED_SAMPLES; offset++) {
            if (clearest[sample - offset] >= clearest[sample] || clearest[sample + offset] > clearest[sample]) {
                return false;
            }
        }
        return true;
    }

    private Peak peakAt(int sample) {
        int scale = clearestScale[sample];
        float common = COMMON_SHARE * Background.prominence(traces.common(), sample, Traces.lag(scale));
        int best = 0;
        int sign = 1;
        float largest = Float.NEGATIVE_INFINITY;
        for (int sensor = 0; sensor < traces.sensors(); sensor++) {
            float prominence = Background.prominence(traces.row(sensor), sample, Traces.lag(scale));
            float size = Math.abs(prominence) + Math.signum(prominence) * common;
            if (size > largest
                    && Math.abs(prominence) >= RIVAL_SHARE * clearest[sample] * background(sensor, scale, sample)) {
                largest = size;
                best = sensor;
                sign = prominence > 0 ? 1 : -1;
            }
        }
        return apexNear(traces, best, sample, sign);
    }

    /** The trace's own turning point when one is close by; a spike on a steep slope may have none. */
    private static Peak apexNear(Traces traces, int sensor, int sample, int sign) {
        float[] row = traces.row(sensor);
        int apex = sample;
        for (int other = Math.max(0, sample - MERGED_SAMPLES);
                other <= Math.min(row.length - 1, sample + MERGED_SAMPLES);
                other++) {
            if (sign * row[other] > sign * row[apex]
                    && sign * row[other] >= sign * Traces.at(row, other - 1)
                    && sign * row[other] >= sign * Traces.at(row, other + 1)) {
                apex = other;
            }
        }
        return new Peak(sensor, apex, sign);
    }
}
