package org.nasion.format.brainvision;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nasion.format.source.Dates;
import org.nasion.format.source.Ini;
import org.nasion.format.source.Limits;
import org.nasion.format.source.NoteCollector;
import org.nasion.format.source.Notes;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Timeline;
import org.nasion.recording.Segment;
import org.nasion.recording.Times;

/** A marker file: the annotations, and in its dated New Segment markers the start and the gaps. */
final class Markers {
    /** A recorder's clock and its amplifier's differ by this much without any pause. */
    private static final double JITTER_SECONDS = 0.002;

    private final List<Marker> markers;
    private final double rateHz;

    /** The position counts samples from 0. It is NaN, like the size, when malformed. */
    private record Marker(String type, String description, double position, double size, Optional<LocalDateTime> date) {

        static Marker parse(String line) {
            List<String> fields = ChannelInfo.fields(line);
            return new Marker(
                    fields.get(0),
                    fields.get(1),
                    Numbers.parse(fields.get(2)) - 1,
                    fields.get(3).isBlank() ? 1 : Numbers.parse(fields.get(3)),
                    Dates.compact(fields.get(5).strip()));
        }

        boolean startsSegment() {
            return type.strip().equalsIgnoreCase("New Segment") && position >= -1 && position < Long.MAX_VALUE;
        }
    }

    Markers(List<Ini.Entry> entries, double rateHz) {
        markers = entries.stream().map(entry -> Marker.parse(entry.value())).toList();
        this.rateHz = rateHz;
    }

    /** The first date, taken back to the first sample. */
    @Nullable
    LocalDateTime start() {
        return segmentMarkers().stream()
                .limit(1)
                .filter(marker -> marker.position() / rateHz <= Limits.SECONDS)
                .flatMap(marker -> marker.date().stream()
                        .map(date -> date.minusNanos(1000 * Times.micros(Math.max(0, marker.position()) / rateHz))))
                .findFirst()
                .orElse(null);
    }

    List<Segment> segments(Path file, long samples, List<String> notices) {
        Timeline timeline = new Timeline(file);
        LocalDateTime start = start();
        int unplaced = 0;
        for (Marker marker : segmentMarkers()) {
            if (marker.position() <= 1 || marker.position() >= (double) samples) {
                continue;
            }
            double recorded = marker.position() / rateHz;
            double expected = timeline.clockSecondsAt(recorded);
            double clock = start == null
                    ? Double.NaN
                    : marker.date().map(date -> secondsBetween(start, date)).orElse(Double.NaN);
            double tolerance = JITTER_SECONDS + 1 / rateHz;
            if (clock - expected > tolerance) {
                timeline.breakAt(recorded, clock);
            } else if (!(clock - expected >= -tolerance)) {
                timeline.breakAt(recorded, expected);
                unplaced++;
            }
        }
        if (unplaced > 0) {
            notices.add("The recording was interrupted for an unknown time at "
                    + Numbers.count(unplaced, "New Segment marker")
                    + ". The segments are shown end to end, so later clock times may be off.");
        }
        return timeline.segments((double) samples / rateHz);
    }

    Notes notes(List<Segment> segments, List<String> notices) {
        NoteCollector collector = new NoteCollector();
        for (Marker marker : markers) {
            collector.add(
                    Timeline.clockSeconds(segments, marker.position() / rateHz),
                    marker.size() / rateHz,
                    marker.type() + "/" + marker.description());
        }
        return collector.finish(notices);
    }

    private List<Marker> segmentMarkers() {
        return markers.stream()
                .filter(Marker::startsSegment)
                .sorted(Comparator.comparingDouble(Marker::position))
                .toList();
    }

    private static double secondsBetween(LocalDateTime from, LocalDateTime to) {
        return Duration.between(from, to).dividedBy(Duration.ofNanos(1000)) / (double) Times.SECOND;
    }
}
