package org.nasion.analysis.spike.trace;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The cheap first test: finds the moments when a beam or a channel stands out from its background, and merges them. */
public final class PeakFinder {
    private static final float BEAM_DEVIATIONS = 4.85f;

    /** The beams cancel a field as wide as the background's, so the channels are searched too, for peaks of this size. */
    private static final float CHANNEL_DEVIATIONS = 5;

    /** By scale: a channel's background above this is likely to be discharges itself, as in an absence. */
    private static final float[] MOST_BACKGROUND_MICROVOLTS = {10, 30, 60};

    /** By scale: in a burst of muscle, this share of its size becomes the background. More would hide a run of discharges. */
    private static final float[] BURST_SHARE = {0.5f, 0.36f, 0.4f};

    private static final float CHANNEL_BURST_SHARE = 0.45f;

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
    private final float limitShare;
    /** By sample: the greatest prominence as a multiple of its limit, or 0, with its scale. */
    private final float[] clearest;

    private final byte[] scaleOf;

    /** Of the row being scanned. */
    private final float[] sizes;

    private final float[] shifted;

    private PeakFinder(Traces traces, float limitShare) {
        this.limitShare = limitShare;
        this.traces = traces;
        clearest = new float[traces.length()];

        scaleOf = new byte[traces.length()];

        sizes = new float[traces.length()];
        shifted = new float[traces.length()];
    }

    /** The peaks from one sample up to another, in order of time, without those that the ECG shows to be the heart's. */
    public static List<Peak> find(Traces traces, int from, int to) {
        return find(traces, from, to, 1);
    }

    /** The same, down to a share of the usual limits . */
    public static List<Peak> find(Traces traces, int from, int to, float limitShare) {
        PeakFinder finder = new PeakFinder(traces, limitShare);
        int first = Math.max(EDGE_SAMPLES, from);
        int end = Math.min(traces.length() - EDGE_SAMPLES, to);
        for (int row = 0; row < traces.sensors(); row++) {
            for (int scale = Traces.SPIKE; scale <= Traces.BROAD; scale++) {
                finder.scan(false, row, scale, first, end);
                finder.scan(true, row, scale, first, end);
            }
        }
        Set<Peak> peaks = new LinkedHashSet<>();
        for (int sample = first; sample < end; sample++) {
            if (finder.clearest[sample] > 0 && finder.isClearestNearby(sample)) {
                peaks.add(finder.peakAt(sample));
            }
        }
        Heartbeats heartbeats = new Heartbeats(traces);
        return peaks.stream()
                .filter(peak -> finder.isVisible(peak) && !heartbeats.explain(peak))
                .sorted(Comparator.comparingInt(Peak::sample))
                .toList();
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

    private void scan(boolean beam, int index, int scale, int from, int to) {
        float[] row = beam ? traces.beams().row(index) : traces.row(index);
        int lag = Traces.lag(scale);
        int end = Math.min(to, row.length - lag);
        if (end > lag) {
            Background.prominenceSizes(row, lag, sizes, shifted);
        }
        for (int start = Math.max(from, lag); start < end; ) {
            int next = Math.min(end, (start / Traces.RATE_HZ + 1) * Traces.RATE_HZ);
            float limit = limitShare * (beam ? beamLimit(index, scale, start) : channelLimit(index, scale, start));
            for (int sample = firstAbove(limit, start, next);
                    sample < next;
                    sample = firstAbove(limit, sample + 1, next)) {
                if (sizes[sample] > clearest[sample] * limit) {
                    clearest[sample] = sizes[sample] / limit;

                    scaleOf[sample] = (byte) scale;
                }
            }
            start = next;
        }
    }

    private int firstAbove(float limit, int from, int to) {
        int sample = from;
        while (sample < to && !(sizes[sample] > limit)) {
            sample++;
        }
        return sample;
    }

    private float beamLimit(int beam, int scale, int sample) {
        Background background = traces.beams().background(beam, scale);
        Background opposite = traces.beams().background(opposite(beam), scale);
        return BEAM_DEVIATIONS
                * Math.max(usual(background, opposite, sample), BURST_SHARE[scale] * background.present(sample));
    }

    private float channelLimit(int sensor, int scale, int sample) {
        Background background = traces.background(sensor, scale);
        float usual = Math.min(
                usual(background, traces.background(opposite(sensor), scale), sample),
                MOST_BACKGROUND_MICROVOLTS[scale]);
        return CHANNEL_DEVIATIONS * Math.max(usual, CHANNEL_BURST_SHARE * background.present(sample));
    }

    private int opposite(int sensor) {
        return traces.layout().mirror(sensor) < 0 ? sensor : traces.layout().mirror(sensor);
    }

    private static float usual(Background own, Background opposite, int sample) {
        return SharpEvents.lessFocus(own.usual(sample), opposite.usual(sample));
    }

    /** A mark on what only a beam shows would be of no use to a reader. */
    private boolean isVisible(Peak peak) {
        for (int scale = Traces.SPIKE; scale <= Traces.BROAD; scale++) {
            float height = peak.sign() * Traces.prominence(traces.row(peak.sensor()), peak.sample(), Traces.lag(scale));
            if (height
                    >= Math.min(
                            PLAIN_MICROVOLTS,
                            VISIBLE_DEVIATIONS
                                    * traces.background(peak.sensor(), scale).usual(peak.sample()))) {
                return true;
            }
        }
        return false;
    }

    private boolean isClearestNearby(int sample) {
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
        int scale = scaleOf[sample];
        int lag = Traces.lag(scale);
        float[] onBeams = new float[traces.sensors()];
        float clearestBeam = 1e-6f;
        for (int beam = 0; beam < onBeams.length; beam++) {
            onBeams[beam] = Background.prominence(traces.beams().row(beam), sample, lag)
                    / traces.beams().background(beam, scale).usual(sample);
            clearestBeam = Math.max(clearestBeam, Math.abs(onBeams[beam]));
        }
        Peak best = new Peak(0, 0, sample, 1);
        float most = -1;
        boolean plain = false;
        for (int sensor = 0; sensor < onBeams.length; sensor++) {
            float height = Background.prominence(traces.row(sensor), sample, lag);
            int sign = height > 0 ? 1 : -1;
            int beam = sensor;
            for (int neighbour : traces.layout().neighbours(sensor)) {
                beam = sign * onBeams[neighbour]
                                > Math.max(sign * onBeams[beam], NEIGHBOURS_BEAM_FACTOR * sign * onBeams[sensor])
                        ? neighbour
                        : beam;
            }
            float clearness =
                    Math.abs(height) / traces.background(sensor, scale).usual(sample) / PLAIN_DEVIATIONS;
            float merit = Math.abs(height)
                    * Math.min(1, clearness)
                    * Math.max(LEAST_AGREEMENT, Math.min(1, AGREEMENT_FACTOR * sign * onBeams[beam] / clearestBeam));
            if (merit > most) {
                most = merit;
                best = new Peak(sensor, beam, sample, sign);
                plain = clearness >= 1;
            }
        }
        float[] row = plain ? traces.row(best.sensor()) : traces.beams().row(best.beam());
        return new Peak(best.sensor(), best.beam(), apexNear(row, sample, best.sign()), best.sign());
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
