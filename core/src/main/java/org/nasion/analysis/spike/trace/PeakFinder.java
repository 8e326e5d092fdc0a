package org.nasion.analysis.spike.trace;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The cheap first test: finds the moments when a beam or a channel stands out from its background, and merges them. */
public final class PeakFinder {
    private static final float BEAM_DEVIATIONS = 4.6f;

    /** The beams cancel what is frequent, so the channels are searched too, for steep peaks of this size. */
    private static final float CHANNEL_DEVIATIONS = 5;

    /** A channel's background above this is likely to be discharges itself, as in an absence. */
    private static final float MOST_BACKGROUND_MICROVOLTS = 10;

    /** By scale: in a burst of muscle, this share of its size becomes the background. More would hide a run of discharges. */
    private static final float[] BURST_SHARE = {0.5f, 0.36f, 0.4f};

    private static final float CHANNEL_BURST_SHARE = 0.45f;

    /** The peak moves to a neighbour that is this much larger, if that stands out by this many deviations. */
    private static final float LARGER = 1.05f;

    private static final float NEIGHBOUR_DEVIATIONS = 2.5f;
    private static final float VISIBLE_DEVIATIONS = 2.2f;
    private static final float PLAIN_MICROVOLTS = 60;

    private static final int MERGED_SAMPLES = 2;
    private static final int EDGE_SAMPLES = 3;

    private final Traces traces;
    /** By sample: the greatest prominence as a multiple of its limit, or 0, with its row, scale and kind of row. */
    private final float[] clearest;

    private final byte[] rowOf;
    private final byte[] scaleOf;
    private final boolean[] onBeam;

    /** Of the row being scanned. */
    private final float[] sizes;

    private final float[] shifted;

    private PeakFinder(Traces traces) {
        this.traces = traces;
        clearest = new float[traces.length()];
        rowOf = new byte[traces.length()];
        scaleOf = new byte[traces.length()];
        onBeam = new boolean[traces.length()];
        sizes = new float[traces.length()];
        shifted = new float[traces.length()];
    }

    /** The peaks from one sample up to another, in order of time. */
    public static List<Peak> find(Traces traces, int from, int to) {
        PeakFinder finder = new PeakFinder(traces);
        int first = Math.max(EDGE_SAMPLES, from);
        int end = Math.min(traces.length() - EDGE_SAMPLES, to);
        for (int row = 0; row < traces.sensors(); row++) {
            finder.scan(false, row, Traces.SPIKE, first, end);
            for (int scale = Traces.SPIKE; scale <= Traces.BROAD; scale++) {
                finder.scan(true, row, scale, first, end);
            }
        }
        Set<Peak> peaks = new LinkedHashSet<>();
        for (int sample = first; sample < end; sample++) {
            if (finder.clearest[sample] > 0 && finder.isClearestNearby(sample)) {
                peaks.add(finder.peakAt(sample));
            }
        }
        return peaks.stream()
                .filter(finder::isVisible)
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
            measureSizes(row, lag);
        }
        for (int start = Math.max(from, lag); start < end; ) {
            int next = Math.min(end, (start / Traces.RATE_HZ + 1) * Traces.RATE_HZ);
            float limit = beam ? beamLimit(index, scale, start) : channelLimit(index, start);
            for (int sample = firstAbove(limit, start, next);
                    sample < next;
                    sample = firstAbove(limit, sample + 1, next)) {
                if (sizes[sample] > clearest[sample] * limit) {
                    clearest[sample] = sizes[sample] / limit;
                    rowOf[sample] = (byte) index;
                    scaleOf[sample] = (byte) scale;
                    onBeam[sample] = beam;
                }
            }
            start = next;
        }
    }

    /** {@link Background#prominence} without its sign, from shifted copies, which lets the JIT vectorise it. */
    private void measureSizes(float[] row, int lag) {
        float[] earlier = sizes, later = shifted;
        System.arraycopy(row, 0, earlier, lag, row.length - lag);
        System.arraycopy(row, lag, later, 0, row.length - lag);
        for (int i = 0; i < row.length; i++) {
            earlier[i] = Math.abs(row[i] - 0.5f * (earlier[i] + later[i]));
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
        return BEAM_DEVIATIONS * Math.max(background.usual(sample), BURST_SHARE[scale] * background.present(sample));
    }

    private float channelLimit(int sensor, int sample) {
        Background background = traces.background(sensor, Traces.SPIKE);
        float usual = Math.min(background.usual(sample), MOST_BACKGROUND_MICROVOLTS);
        return CHANNEL_DEVIATIONS * Math.max(usual, CHANNEL_BURST_SHARE * background.present(sample));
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

    private Peak peakAt(int sample) {
        int first = onBeam[sample] ? rowOf[sample] : largestChannel(sample);
        int scale = scaleOf[sample];
        float[] row = onBeam[sample] ? traces.beams().row(first) : traces.row(first);
        int sign = Background.prominence(row, sample, Traces.lag(scale)) > 0 ? 1 : -1;
        int sensor = summitFrom(first, sample, scale, sign);
        return onBeam[sample]
                ? new Peak(sensor, first, apexNear(row, sample, sign), sign)
                : new Peak(sensor, sensor, apexNear(traces.row(sensor), sample, sign), sign);
    }

    /** Of the channels near their limit. */
    private int largestChannel(int sample) {
        int lag = Traces.lag(Traces.SPIKE);

        int best = rowOf[sample];
        float largest = 0;
        for (int sensor = 0; sensor < traces.sensors(); sensor++) {
            float size = Math.abs(Background.prominence(traces.row(sensor), sample, lag));
            if (size > largest && size > channelLimit(sensor, sample) / 2) {
                largest = size;
                best = sensor;
            }
        }
        return best;
    }

    /** Climbs the field from neighbour to neighbour. */
    private int summitFrom(int sensor, int sample, int scale, int sign) {
        int summit = sensor;
        float height =
                LARGER * Math.max(0, sign * Background.prominence(traces.row(sensor), sample, Traces.lag(scale)));
        for (int neighbour : traces.layout().neighbours(sensor)) {
            float other = sign * Background.prominence(traces.row(neighbour), sample, Traces.lag(scale));
            if (other > height
                    && other
                            > NEIGHBOUR_DEVIATIONS
                                    * traces.background(neighbour, scale).usual(sample)) {
                height = other;
                summit = neighbour;
            }
        }
        return summit == sensor ? sensor : summitFrom(summit, sample, scale, sign);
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
