package org.nasion.recording;

/**
 * A stretch recorded without a break. Samples are numbered through the whole recording, with none for the gaps.
 *
 * @param recordedBeforeSeconds the summed duration of all earlier segments
 */
public record Segment(long startMicros, double recordedBeforeSeconds, double durationSeconds) {
    public Span span() {
        return new Span(startMicros, startMicros + Times.micros(durationSeconds));
    }

    public long firstSample(double rateHz) {
        return Math.round(recordedBeforeSeconds * rateHz);
    }

    /** The number after the segment's last sample. */
    public long endSample(double rateHz) {
        return Math.round((recordedBeforeSeconds + durationSeconds) * rateHz);
    }

    /** The sample number at a time, with its fraction; it may lie outside the segment. */
    public double sampleAt(long micros, double rateHz) {
        return (double) firstSample(rateHz) + Times.seconds(micros - startMicros) * rateHz;
    }

    public long microsOf(long sample, double rateHz) {
        return startMicros + Times.micros((double) (sample - firstSample(rateHz)) / rateHz);
    }
}
