package org.nasion.analysis.spike.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The cheap first test: finds the moments when a beam or a channel stands out from its background, and merges them. */
public final class PeakFinder {
    /** A channel that stands out by this much is believed whole. */
    private static final float PLAIN_DEVIATIONS = 4;

    /** A beam agrees whole when it is half as clear as the clearest. */
    private static final float AGREEMENT_FACTOR = 2;

    private static final float LEAST_AGREEMENT = 0.3f;

    /** A neighbour's beam is taken only when it is this much clearer than the electrode's own. */
    private static final float NEIGHBOURS_BEAM_FACTOR = 1.2f;

    private static final float VISIBLE_DEVIATIONS = 2.2f;
    private static final float PLAIN_MICROVOLTS = 60;

    private static final int MERGED_SAMPLES = 2;
    private static final int EDGE_SAMPLES = 3;

    private final Traces traces;
    private final Clearness clearness;
    private final Heartbeats heartbeats;

    /** Of the moment in hand, in standard deviations. */
    private final float[] onBeams;

    public PeakFinder(Traces traces) {
        this.traces = traces;
        clearness = new Clearness(traces);
        heartbeats = new Heartbeats(traces);
        onBeams = new float[traces.sensors()];
    }

    /** The peaks from one sample up to another, in order of time, without those that the ECG shows to be the heart's. */
    public static List<Peak> find(Traces traces, int from, int to) {
        return find(traces, from, to, 1);
    }

    /** The same, down to a share of the usual limits. */
    public static List<Peak> find(Traces traces, int from, int to, float limitShare) {
        return new PeakFinder(traces).between(from, to, limitShare, Float.POSITIVE_INFINITY, peak -> true);
    }

    /** Those of the whole traces, down to a share of the usual limits. */
    public List<Peak> from(float limitShare) {
        return between(0, traces.length(), limitShare, Float.POSITIVE_INFINITY, peak -> true);
    }

    /** The wanted ones among those that pass a share of the usual limits, and not the limits themselves. */
    public List<Peak> fainter(float limitShare, Predicate<Peak> wanted) {
        return between(0, traces.length(), limitShare, 1, wanted);
    }

    private List<Peak> between(int from, int to, float leastShare, float mostShare, Predicate<Peak> wanted) {
        float[] clearest = clearness.bySample();
        List<Peak> peaks = new ArrayList<>();
        int end = Math.min(clearest.length - EDGE_SAMPLES, to);
        for (int sample = nextAbove(clearest, leastShare, Math.max(EDGE_SAMPLES, from), end);
                sample < end;
                sample = nextAbove(clearest, leastShare, sample + 1, end)) {
            if (clearest[sample] <= mostShare) {
                Peak peak = peakAt(sample);
                if (isVisible(peak) && wanted.test(peak) && !heartbeats.explain(peak)) {
                    insert(peaks, peak);
                }
            }
        }
        return peaks;
    }

    /** The next sample that is above the limit and the clearest of those nearby. */
    private static int nextAbove(float[] clearest, float limit, int from, int to) {
        int sample = from;
        while (sample < to && !(clearest[sample] > limit && isClearestNearby(clearest, sample))) {
            sample++;
        }
        return sample;
    }

    /** An apex lies a little off its clearest moment, so two moments may swap their order or give the same peak. */
    private static void insert(List<Peak> peaks, Peak peak) {
        int place = peaks.size();
        for (int other = place - 1; other >= 0 && peaks.get(other).sample() >= peak.sample(); other--) {
            if (peaks.get(other).equals(peak)) {
                return;
            }
            place = peaks.get(other).sample() > peak.sample() ? other : place;
        }
        peaks.add(place, peak);
    }

    /** The clearest peak under the sensors in a stretch, however faint: for a mark that a person placed. */
    public static Peak clearestIn(Traces traces, List<Integer> sensors, int from, int to) {
        Peak best = new Peak(sensors.get(0), sensors.get(0), from, -1);
        float most = 0;
        for (int sensor : sensors) {
            float[] row = traces.beams().row(sensor);
            for (int scale = Traces.SPIKE; scale <= Traces.BROAD; scale++) {
                for (int sample = from; sample <= to; sample++) {
                    float deviations = Traces.prominence(row, sample, Traces.lag(scale))
                            / traces.beams().background(sensor, scale).usual(sample);
                    if (Math.abs(deviations) > most) {
                        most = Math.abs(deviations);
                        int sign = deviations > 0 ? 1 : -1;
                        best = new Peak(sensor, sensor, apexNear(row, sample, sign), sign);
                    }
                }
            }
        }
        return best;
    }

    /** A mark on what only a beam shows would be of no use to a reader. */
    private boolean isVisible(Peak peak) {
        for (int scale = Traces.SPIKE; scale <= Traces.BROAD; scale++) {
            float height = peak.sign() * Traces.prominence(traces.row(peak.sensor()), peak.sample(), Traces.lag(scale));
            if (height
                    >= Math.min(
                            PLAIN_MICROVOLTS,
                            VISIBLE_DEVIATIONS * traces.backgrounds().usual(scale, peak.sample())[peak.sensor()])) {
                return true;
            }
        }
        return false;
    }

    private static boolean isClearestNearby(float[] clearest, int sample) {
        for (int offset = 1; offset <= MERGED_SAMPLES; offset++) {
            if (clearest[sample - offset] >= clearest[sample] || clearest[sample + offset] > clearest[sample]) {
                return false;
            }
        }
        return true;
    }

    /**
     * The peak belongs to the electrode that a reader would name: the largest, if it stands out on its own channel and the beams
     * agree. The clearest beam alone is a poor guide, as it may be a distant one that happens to be quiet.
     */
    private Peak peakAt(int sample) {
        int scale = clearness.scaleAt(sample);
        int lag = Traces.lag(scale);
        float clearestBeam = readBeams(sample, scale);
        float[] usual = traces.backgrounds().usual(scale, sample);
        float most = -1;
        int best = 0;
        for (int sensor = 0; sensor < usual.length; sensor++) {
            float height = Background.prominence(traces.row(sensor), sample, lag);
            float size = Math.abs(height);
            float believed = size * Math.min(1, size / (PLAIN_DEVIATIONS * usual[sensor]));
            if (believed > most) {
                int sign = height > 0 ? 1 : -1;
                float agreement = AGREEMENT_FACTOR * sign * onBeams[beamOf(sensor, sign)] / clearestBeam;
                float merit = believed * Math.max(LEAST_AGREEMENT, Math.min(1, agreement));
                if (merit > most) {
                    most = merit;
                    best = sensor;
                }
            }
        }
        float height = Background.prominence(traces.row(best), sample, lag);
        int sign = height > 0 ? 1 : -1;
        int beam = beamOf(best, sign);
        boolean plain = Math.abs(height) >= PLAIN_DEVIATIONS * usual[best];
        return new Peak(
                best, beam, apexNear(plain ? traces.row(best) : traces.beams().row(beam), sample, sign), sign);
    }

    /** Fills {@link #onBeams}, and returns the greatest size among them. */
    private float readBeams(int sample, int scale) {
        float[][] beams = traces.beams().rows();
        float[] usual = traces.beams().backgrounds().usual(scale, sample);
        int lag = Traces.lag(scale);
        float clearest = 1e-6f;
        for (int beam = 0; beam < beams.length; beam++) {
            onBeams[beam] = Background.prominence(beams[beam], sample, lag) / usual[beam];
            clearest = Math.max(clearest, Math.abs(onBeams[beam]));
        }
        return clearest;
    }

    private int beamOf(int sensor, int sign) {
        int beam = sensor;
        float least = Math.max(sign * onBeams[sensor], NEIGHBOURS_BEAM_FACTOR * sign * onBeams[sensor]);
        for (int neighbour : traces.layout().neighbours(sensor)) {
            if (sign * onBeams[neighbour] > least) {
                least = sign * onBeams[neighbour];
                beam = neighbour;
            }
        }
        return beam;
    }

    /** The row's own turning point when one is close by; a spike on a steep slope may have none. */
    static int apexNear(float[] row, int sample, int sign) {
        int apex = sample;
        for (int other = Math.max(0, sample - MERGED_SAMPLES);
                other <= Math.min(row.length - 1, sample + MERGED_SAMPLES);
                other++) {
            float height = sign * row[other];
            if (height > sign * row[apex]
                    && height >= sign * Traces.at(row, other - 1)
                    && height >= sign * Traces.at(row, other + 1)) {
                apex = other;
            }
        }
        return apex;
    }
}
