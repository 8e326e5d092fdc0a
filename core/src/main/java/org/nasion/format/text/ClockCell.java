package org.nasion.format.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nasion.format.source.Dates;
import org.nasion.format.source.Numbers;
import org.nasion.recording.Times;

/** A time stamp that is written as a time of day, with or without its date. Only a date that starts with its year is read, since 03/04 may be either month. */
final class ClockCell {
    private static final Pattern STAMP = Pattern.compile(
            "(?:(\\d{4})[-/.](\\d\\d)[-/.](\\d\\d)[ T]|[\\w/.,\\- ]{6,20}? )?(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d{1,9})?)(?:Z|[+-]\\d\\d:?\\d\\d)?");
    private static final int DAY_SECONDS = 86_400;

    private ClockCell() {}

    /** Since 1970 on the writer's clock or, with no date, since midnight; NaN when the cell is no such stamp. */
    static double seconds(String cell) {
        Matcher parts = STAMP.matcher(cell);
        if (!parts.matches()) {
            return Double.NaN;
        }
        double days = parts.group(1) == null
                ? 0
                : Dates.date(number(parts, 1), number(parts, 2), number(parts, 3))
                        .map(date -> (double) date.toEpochDay())
                        .orElse(Double.NaN);
        return days * DAY_SECONDS + 3600.0 * number(parts, 4) + 60.0 * number(parts, 5) + Numbers.parse(parts.group(6));
    }

    /** Null unless the cell has a date. */
    static @Nullable LocalDateTime dateAndTime(String cell) {
        double seconds = seconds(cell);
        return seconds > 2 * DAY_SECONDS
                ? LocalDate.EPOCH.atStartOfDay().plus(Times.micros(seconds), ChronoUnit.MICROS)
                : null;
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
