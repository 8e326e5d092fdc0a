package org.nasion.recording.time;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.Locale;
import java.util.Optional;
import org.nasion.recording.Times;

/**
 * What the clock on the wall showed during a recording. A file holds no time zone, and its samples run on evenly while the
 * clocks go forward or back.
 */
public final class WallClock {
    private final ZonedDateTime start;

    /** A start that the zone skipped was read from a clock that does not follow the zone, so no change is applied to it. */
    public WallClock(LocalDateTime start, ZoneId zone) {
        boolean skipped = zone.getRules().getValidOffsets(start).isEmpty();
        this.start = start.atZone(skipped ? zone.getRules().getOffset(start) : zone);
    }

    /** Time from the first sample, as 1:02:03. */
    public static String elapsed(long micros) {
        long seconds = Math.max(0, micros) / Times.SECOND;
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    public ZonedDateTime at(long micros) {
        return start.plus(micros, ChronoUnit.MICROS);
    }

    /** How far the clocks have been put forward since the first sample; negative when they went back. */
    public long shiftMicros(long micros) {
        return Times.SECOND
                * (at(micros).getOffset().getTotalSeconds() - start.getOffset().getTotalSeconds());
    }

    /** Turns a difference from the start as read on the clock into time elapsed. An hour that came twice is taken near the given time. */
    public long microsOf(long clockMicros, long nearMicros) {
        LocalDateTime read = start.toLocalDateTime().plus(clockMicros, ChronoUnit.MICROS);
        return ChronoUnit.MICROS.between(
                start,
                ZonedDateTime.ofLocal(read, start.getZone(), at(nearMicros).getOffset()));
    }

    /** The first time that the clocks changed within so long of the start. */
    public Optional<ZoneOffsetTransition> changeWithin(long durationMicros) {
        return Optional.ofNullable(start.getZone().getRules().nextTransition(start.toInstant()))
                .filter(change ->
                        !change.getInstant().isAfter(at(durationMicros).toInstant()));
    }
}
