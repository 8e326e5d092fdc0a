package org.nasion.ui.feature;

import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Times;
import org.nasion.recording.time.WallClock;
import org.nasion.ui.Messages;

/** Times of a recording as a reader sees them: by the clock or, when the start is unknown, as time elapsed. */
@Deprecated
public final class RecordingClock {
    private static final long DAY = 86_400 * Times.SECOND;
    private static final Pattern ELAPSED_SECONDS = Pattern.compile("\\+?(\\d{1,8}(?:\\.\\d{1,9})?) ?s?");
    private static final Pattern CLOCK =
            Pattern.compile("(\\+)?(?:(\\d{1,3}) +)?(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?");

    private final @Nullable LocalDateTime start;
    private final @Nullable WallClock wall;
    private final long durationMicros;

    public RecordingClock(RecordingInfo info) {
        start = info.start();
        wall = start == null ? null : new WallClock(start, ZoneId.systemDefault());
        durationMicros = info.durationMicros();
    }

    /** What the clock showed at the first sample, in microseconds from midnight. */
    public long offsetMicros() {
        return start == null ? 0 : start.toLocalTime().toNanoOfDay() / 1000;
    }

    /** Such as 14:32:05. It follows the clocks of this computer's time zone when they change. */
    public String time(long micros) {
        long seconds =
                Math.floorDiv(offsetMicros() + micros + (wall == null ? 0 : wall.shiftMicros(micros)), Times.SECOND);
        long hours = start == null ? seconds / 3600 : seconds / 3600 % 24;
        return twoDigits(hours) + ":" + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
    }

    /** Such as 14:32:05.250. */
    public String preciseTime(long micros) {
        return time(micros) + "."
                + String.valueOf(1000 + Math.floorMod(offsetMicros() + micros, Times.SECOND) / 1000)
                        .substring(1);
    }

    /** The day, such as 2024-03-01; empty when the start is unknown. */
    public String date(long micros) {
        return wall == null ? "" : wall.at(micros).toLocalDate().toString();
    }

    /** A length, such as 0:08:28. */
    public static String elapsed(long micros) {
        return WallClock.elapsed(micros);
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }

    /**
     * Reads a clock time (14:32, 14:32:05.2), one on a numbered day (2 14:32), or time elapsed (508.4, +1:30:00). A clock time
     * that comes round more than once is taken nearest to {@code nearMicros}.
     *
     * @throws ProblemException when it is no time, or none in the recording
     */
    public long parse(String typed, long nearMicros) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .strip()
                .replace(',', '.')
                .toLowerCase(Locale.ROOT);
        Matcher seconds = ELAPSED_SECONDS.matcher(text);
        Matcher clock = CLOCK.matcher(text);
        long micros;
        if (seconds.matches()) {
            micros = Times.micros(Double.parseDouble(seconds.group(1)));
        } else if (clock.matches()) {
            micros = fromClock(clock, nearMicros);
        } else {
            throw new ProblemException(Messages.VIEWER.get("goto.noTime", typed.strip()));
        }
        if (micros < earliest() || micros > durationMicros) {
            throw new ProblemException(
                    Messages.VIEWER.get("goto.outside", time(0), time(durationMicros), elapsed(durationMicros)));
        }
        return Math.max(0, micros);
    }

    /** A recording that starts at 14:32:05.4 has 14:32:05 in it. */
    private long earliest() {
        return -(offsetMicros() % Times.SECOND);
    }

    private long fromClock(Matcher clock, long nearMicros) {
        long micros = Times.micros(3600.0 * Integer.parseInt(clock.group(3))
                + 60.0 * Integer.parseInt(clock.group(4))
                + (clock.group(5) == null ? 0 : Double.parseDouble(clock.group(5))));
        long days = clock.group(2) == null ? 0 : Long.parseLong(clock.group(2)) - 1;
        if (clock.group(1) != null || wall == null) {
            return micros + days * DAY;
        }
        if (micros > DAY) {
            throw new ProblemException(Messages.VIEWER.get("goto.noTime", clock.group()));
        }
        long found = micros - offsetMicros() + days * DAY;
        while (clock.group(2) == null
                && (found < earliest()
                        || (wall.microsOf(found + DAY, nearMicros) <= durationMicros
                                && found + DAY / 2 < nearMicros))) {
            found += DAY;
        }
        return wall.microsOf(found, nearMicros);
    }
}
