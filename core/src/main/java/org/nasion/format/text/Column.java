package org.nasion.format.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Electrode;

/**
 * A column of a text recording.
 *
 * @param unit as the file names it; empty when it does not
 */
record Column(int index, String label, String unit, Role role) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?)[ _]*[(\\[]([^()\\[\\]]{1,12})[)\\]]|(.*?)[ _]([uµμmn]V|ms|s|sec)");
    private static final Pattern TIME =
            Pattern.compile("(?i)t|times?|time[ _]?stamps?|sec(ond)?s?|ms|elapsed[ _]time|original ?timestamp|zeit|시간");
    private static final Pattern COUNTER = Pattern.compile(
            "(?i)|#|n|(eeg\\.)counter|no\\.?|index|row|counter|samples?([ _]?(index|number|no\\.?))?|unnamed: 0");

    enum Role {
        CHANNEL,
        TIME,
        /** A row counter, or text. */
        LEFT_OUT
    }

    /** @param heading null when the file has no header row */
    static Column of(int index, @Nullable String heading, String unitBelow, boolean numeric) {
        if (heading == null || (heading.isEmpty() && index > 0)) {
            return new Column(index, "Ch" + (index + 1), unitBelow, numeric ? Role.CHANNEL : Role.LEFT_OUT);
        }
        String label = heading.replace('\u00A0', ' ');
        String unit = unitBelow;
        Matcher parts = WITH_UNIT.matcher(label);
        if (parts.matches()) {
            int group = parts.group(1) != null ? 1 : 3;
            if (Electrode.named(parts.group(group + 1)).isEmpty()) {
                label = parts.group(group);
                unit = parts.group(group + 1);
            }
        }
        if (!numeric || COUNTER.matcher(label).matches()) {
            return new Column(index, label, unit, Role.LEFT_OUT);
        }
        return new Column(index, label, unit, TIME.matcher(label).matches() ? Role.TIME : Role.CHANNEL);
    }

    /** Whether a heading names a signal, so that its column is one even where it starts empty. */
    static boolean isChannel(String heading) {
        return !heading.matches("(?i)elements?|events?|markers?|annotations?|comments?|notes?");
    }

    Column withRole(Role other) {
        return new Column(index, label, unit, other);
    }

    /** For a time column: how many seconds one of its unit is; NaN when the heading does not say. */
    double secondsPerUnit() {
        return switch ((unit.isEmpty() ? label : unit).toLowerCase(Locale.ROOT)) {
            case "s", "sec", "secs", "second", "seconds" -> 1;
            case "ms", "msec", "milliseconds" -> 1e-3;
            case "us", "µs", "μs" -> 1e-6;
            default -> Double.NaN;
        };
    }
}
