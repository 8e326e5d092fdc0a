package org.nasion.analysis.spike.paper;

/**
 * What makes a line segment distinctive: the six limits and two contraction rates of Park and Chang 1993, figures 1 and 3.
 *
 * @param direction 1 for a rising segment, -1 for a falling one
 * @param upperContraction the share by which the greatest slope falls once a candidate is found
 * @param lowerContraction the share by which the least slope rises then
 */
public record SegmentLimits(
        String name,
        int direction,
        double leastMillis,
        double mostMillis,
        Level leastAmplitude,
        Level mostAmplitude,
        Level leastSlope,
        Level mostSlope,
        double upperContraction,
        double lowerContraction,
        Policy policy) {

    /** A voltage, or a voltage a millisecond: in microvolts, or in multiples of the background when relative. */
    record Level(double value, boolean relative) {
        double microvolts(double backgroundMicrovolts) {
            return relative ? value * backgroundMicrovolts : value;
        }
    }

    /** Which of the candidates from one start point becomes the segment. */
    enum Policy {
        MAX_AMPLITUDE,
        MAX_SLOPE,
        MAX_PERIOD,
        MIN_PERIOD;

        double merit(double amplitude, double millis) {
            return switch (this) {
                case MAX_AMPLITUDE -> amplitude;
                case MAX_SLOPE -> amplitude / millis;
                case MAX_PERIOD -> millis;
                case MIN_PERIOD -> -millis;
            };
        }
    }
}
