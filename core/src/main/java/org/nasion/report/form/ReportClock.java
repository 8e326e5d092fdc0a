package org.nasion.report.form;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.time.WallClock;

/**
 * A recording's times as a report says them: by the clock and with the day, or as time elapsed when the start is unknown.
 *
 * @param zone the id of the time zone in which the report was made, so that it prints the same anywhere
 */
public record ReportClock(@Nullable LocalDateTime start, String zone, long durationMicros) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter OFFSET = DateTimeFormatter.ofPattern(" 'UTC'xxx", Locale.ROOT);

    /** In this computer's time zone, as the window has it. */
    public static ReportClock here(@Nullable LocalDateTime start, long durationMicros) {
        return new ReportClock(start, ZoneId.systemDefault().getId(), durationMicros);
    }

    public ReportClock withoutStart() {
        return new ReportClock(null, "UTC", durationMicros);
    }

    public Optional<WallClock> wall() {
        return Optional.ofNullable(start).map(known -> new WallClock(known, ZoneId.of(zone)));
    }

    /** Such as "00:00:10 on 18 May (day 2)". When the clocks changed, a time may have come twice, so it has its offset. */
    public Text at(long micros) {
        String elapsed = WallClock.elapsed(micros) + " from start";
        return wall().map(wall -> Text.identifying(inFull(wall, micros), elapsed))
                .orElse(Text.of(elapsed));
    }

    private String inFull(WallClock wall, long micros) {
        ZonedDateTime time = wall.at(micros);
        return TIME.format(time)
                + (wall.changeWithin(durationMicros).isPresent() ? OFFSET.format(time) : "")
                + " on " + DAY.format(time)
                + (dayOf(wall, durationMicros) > 1 ? " (day " + dayOf(wall, micros) + ")" : "");
    }

    private static long dayOf(WallClock wall, long micros) {
        return 1
                + ChronoUnit.DAYS.between(
                        wall.at(0).toLocalDate(), wall.at(micros).toLocalDate());
    }

    /** The time alone, for an axis. */
    public String tick(long micros) {
        return wall().map(wall -> TIME.format(wall.at(micros))).orElse(WallClock.elapsed(micros));
    }

    /** Such as "18 May"; empty when the start is unknown. */
    public String day(long micros) {
        return wall().map(wall -> DAY.format(wall.at(micros))).orElse("");
    }

    /** The first time from the given one on at which the clock shows a whole number of steps. */
    public long firstTick(long fromMicros, long stepMicros) {
        long offset = start == null ? 0 : start.toLocalTime().toNanoOfDay() / 1000;
        return fromMicros + Math.floorMod(-fromMicros - offset, stepMicros);
    }

    /** A sentence on the clocks' change during the recording; empty when there was none. */
    public Text change() {
        return wall().flatMap(wall -> wall.changeWithin(durationMicros))
                .map(change -> Text.identifying(
                        " The clocks went " + (change.isGap() ? "forward" : "back") + " from "
                                + change.getDateTimeBefore().toLocalTime() + " to "
                                + change.getDateTimeAfter().toLocalTime()
                                + " on " + DAY.format(change.getDateTimeBefore()) + " (" + zone
                                + "); the times follow them.",
                        ""))
                .orElse(Text.NONE);
    }
}
