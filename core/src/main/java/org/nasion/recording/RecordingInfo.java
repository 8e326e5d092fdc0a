package org.nasion.recording;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a recording without reading its samples.
 *
 * @param files every file of the set, the main one first; empty for a recording that is only in memory
 * @param start the clock time of the first sample, or null when unknown
 * @param segments in order of time; the first starts at 0
 * @param notices what was repaired or assumed, in plain words
 * @param simulated whether any of the signal comes from the simulator
 */
public record RecordingInfo(
        List<Path> files,
        String format,
        @Nullable LocalDateTime start,
        Patient patient,
        List<Channel> channels,
        List<Segment> segments,
        List<Annotation> annotations,
        List<String> notices,
        boolean simulated) {
    /** From the first sample to the end of the last, gaps included. */
    public long durationMicros() {
        return segments.isEmpty() ? 0 : segments.get(segments.size() - 1).span().endMicros();
    }

    public double recordedSeconds() {
        return segments.stream().mapToDouble(Segment::durationSeconds).sum();
    }

    public List<Span> gaps() {
        List<Span> gaps = new ArrayList<>();
        for (int i = 1; i < segments.size(); i++) {
            long end = segments.get(i - 1).span().endMicros();
            if (segments.get(i).startMicros() > end) {
                gaps.add(new Span(end, segments.get(i).startMicros()));
            }
        }
        return gaps;
    }
}
