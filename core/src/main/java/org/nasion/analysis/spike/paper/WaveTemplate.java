package org.nasion.analysis.spike.paper;

import java.util.List;

/**
 * One wave model of a template file: segments in order, and how closely they must join.
 *
 * @param waveform the name that its marks get as their subtype
 * @param durationSpan the longest gap between two segments, as a share of the time from the first's start to the second's end
 * @param amplitudeSpan the greatest step across that gap, as a share of the larger segment's amplitude
 * @param leastDuty the least share of the whole duration that the segments cover
 * @param pairs one for each two neighbouring segments
 */
public record WaveTemplate(
        String waveform,
        double durationSpan,
        double amplitudeSpan,
        double leastMillis,
        double mostMillis,
        double leastDuty,
        List<SegmentLimits> segments,
        List<PairLimits> pairs) {

    /** A segment that may last longer than this belongs to a slow wave. */
    private static final double LONGEST_SHARP_MILLIS = 200;

    record PairLimits(double leastMillis, double mostMillis, double leastDuty) {}

    /** How many of the leading segments make the sharp part, which is what a mark spans. */
    public int sharpSegments() {
        int count = segments.size();
        while (count > 2 && segments.get(count - 1).mostMillis() > LONGEST_SHARP_MILLIS) {
            count--;
        }
        return count;
    }
}
