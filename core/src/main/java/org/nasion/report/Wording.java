package org.nasion.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.nasion.recording.time.WallClock;

/** Numbers and times as a report says them. */
@Deprecated
public final class Wording {
    private Wording() {}

    /** Time from the first sample, as 1:02:03. */
    public static String elapsed(long micros) {
        return WallClock.elapsed(micros);
    }

    /** A length of time in its two largest units. */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return number(seconds < 10 ? Math.round(seconds * 10) / 10.0 : (double) whole) + " s";
        }
        if (whole < 3600) {
            return whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
        }
        return whole / 3600 + " h" + (whole / 60 % 60 == 0 ? "" : " " + whole / 60 % 60 + " min");
    }

    /** Up to five significant digits, with no trailing zeros. */
    public static String number(double value) {
        return new BigDecimal(value, new MathContext(5)).stripTrailingZeros().toPlainString();
    }

    /** A count with its noun, whose plural adds an s. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Rounded down, but never to nothing. */
    static String percent(double part, double whole) {
        double share = whole <= 0 ? 0 : 100 * part / whole;
        if (share > 0 && share < 1) {
            return "under 1%";
        }
        return (long) Math.floor(share + 1e-6) + "%";
    }
}
