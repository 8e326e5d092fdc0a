package org.nasion.format.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.nasion.base.ProblemException;

/** Numbers in headers and notices, whatever the locale. */
@Deprecated
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d{1,3})?");
    private static final double LARGEST_WHOLE = 1e15;

    private Numbers() {}

    /** A finite decimal with a dot or a comma; NaN for anything else. */
    public static double parse(String text) {
        String bare = text.strip();
        if (!DECIMAL.matcher(bare).matches()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(bare.replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The whole number that a header field holds, or a refusal that names the field and its value. */
    public static long whole(Path file, String field, String text) {
        double value = parse(text);
        if (value != Math.rint(value) || Math.abs(value) > LARGEST_WHOLE) {
            throw new ProblemException(file, field + " is " + quoted(text) + ", which is not a whole number");
        }
        return (long) value;
    }

    /** The number that a header field holds, or a refusal that names the field and its value. */
    public static double real(Path file, String field, String text) {
        double value = parse(text);
        if (Double.isNaN(value)) {
            throw new ProblemException(file, field + " is " + quoted(text) + ", which is not a number");
        }
        return value;
    }

    /** Up to nine digits, with no trailing zeros. */
    public static String brief(double value) {
        if (!(Math.abs(value) < LARGEST_WHOLE) || (value != 0 && Math.abs(value) < 1 / LARGEST_WHOLE)) {
            return Double.toString(value);
        }
        return new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString();
    }

    /** "1 byte", "2 bytes". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A file's own text, made short and printable for a message. */
    public static String quoted(String text) {
        int most = 40;
        String shown = text.length() > most ? text.substring(0, most) + "…" : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }
}
