package org.nasion.format.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nasion.base.ProblemException;
import org.nasion.recording.Segment;
import org.nasion.recording.Times;

/** Builds the segments of any format from the places where its clock jumps. */
@Deprecated
public final class Timeline {
    private final Path file;
    private final List<Segment> closed = new ArrayList<>();
    private double openClockSeconds;
    private double openRecordedSeconds;

    public Timeline(Path file) {
        this.file = file;
    }

    /** The clock time of a place in the data, if no further break comes before it. */
    public double clockSecondsAt(double recordedSeconds) {
        return openClockSeconds + recordedSeconds - openRecordedSeconds;
    }

    /** Starts a segment. Breaks come in order; one that would turn the clock back leaves no gap. */
    public void breakAt(double recordedSeconds, double clockSeconds) {
        if (recordedSeconds <= openRecordedSeconds) {
            return;
        }
        if (closed.size() + 1 >= Limits.SEGMENTS) {
            throw new ProblemException(
                    file, "it has more than " + Limits.SEGMENTS + " segments, which is the most Nasion reads");
        }
        Limits.duration(file, clockSeconds);
        Segment before = open(recordedSeconds);
        closed.add(before);
        openClockSeconds = Math.max(clockSeconds, before.span().endSeconds());
        openRecordedSeconds = recordedSeconds;
    }

    /** All segments of data that last this long without their gaps. */
    public List<Segment> segments(double recordedSeconds) {
        Limits.duration(file, clockSecondsAt(recordedSeconds));
        List<Segment> segments = new ArrayList<>(closed);
        if (recordedSeconds > openRecordedSeconds) {
            segments.add(open(recordedSeconds));
        }
        return List.copyOf(segments);
    }

    /** The clock time of a place in the data. Places outside the data continue the nearest segment. */
    public static double clockSeconds(List<Segment> segments, double recordedSeconds) {
        if (segments.isEmpty()) {
            return recordedSeconds;
        }
        int found = Collections.binarySearch(
                segments,
                new Segment(0, recordedSeconds, 0),
                Comparator.comparingDouble(Segment::recordedBeforeSeconds));
        Segment segment = segments.get(found >= 0 ? found : Math.max(0, -found - 2));
        return Times.seconds(segment.startMicros()) + recordedSeconds - segment.recordedBeforeSeconds();
    }

    private Segment open(double endRecordedSeconds) {
        return new Segment(
                Times.micros(openClockSeconds), openRecordedSeconds, endRecordedSeconds - openRecordedSeconds);
    }
}
