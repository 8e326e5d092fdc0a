package org.nasion.format.source;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Dates and times from headers. What is not a real date is empty, never rolled over or guessed. */
@Deprecated
public final class Dates {
    public static final List<String> MONTHS =
            List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
    private static final Pattern THREE_NUMBERS = Pattern.compile("(\\d{1,4})\\D{1,2}(\\d{1,2})\\D{1,2}(\\d{1,4})");
    private static final Pattern SPELLED = Pattern.compile("(\\d{1,2})\\W(\\p{Alpha}{3}|\\d{1,2})\\W(\\d{4})");

    private Dates() {}

    /** Three numbers with any separators. */
    public static Optional<int[]> threeNumbers(String text) {
        Matcher parts = THREE_NUMBERS.matcher(text);
        return parts.matches()
                ? Optional.of(IntStream.rangeClosed(1, 3)
                        .map(group -> Integer.parseInt(parts.group(group)))
                        .toArray())
                : Optional.empty();
    }

    public static Optional<LocalDate> date(int year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(year, month, day));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Hours, minutes and seconds with any separators. */
    public static Optional<LocalTime> time(String text) {
        return threeNumbers(text)
                .filter(parts -> parts[0] < 24 && parts[1] < 60 && parts[2] < 60)
                .map(parts -> LocalTime.of(parts[0], parts[1], parts[2]));
    }

    /** The form 02-AUG-1951. */
    public static Optional<LocalDate> spelled(String text) {
        Matcher parts = SPELLED.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String month = parts.group(2).toUpperCase(Locale.ROOT);
        return date(
                Integer.parseInt(parts.group(3)),
                month.length() == 3 ? MONTHS.indexOf(month) + 1 : Integer.parseInt(month),
                Integer.parseInt(parts.group(1)));
    }

    /** Two-digit years run from 1985 to 2084. */
    public static int fullYear(int year) {
        return year >= 100 ? year : 1985 + Math.floorMod(year - 1985, 100);
    }

    /** The form yyMMddHHmmss. */
    public static Optional<LocalDateTime> twoDigitYear(String text) {
        return text.matches("\\d{12}")
                ? compact(fullYear(Integer.parseInt(text, 0, 2, 10)) + text.substring(2))
                : Optional.empty();
    }

    /** The form yyyyMMddHHmmss, with any further digits as the fraction of a second. */
    public static Optional<LocalDateTime> compact(String text) {
        if (!text.matches("\\d{14,23}")) {
            return Optional.empty();
        }
        int nanos = Integer.parseInt((text.substring(14) + "000000000").substring(0, 9));
        return date(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 4, 6, 10),
                        Integer.parseInt(text, 6, 8, 10))
                .flatMap(
                        day -> time(text.substring(8, 10) + ":" + text.substring(10, 12) + ":" + text.substring(12, 14))
                                .map(time -> day.atTime(time.withNano(nanos))));
    }
}
