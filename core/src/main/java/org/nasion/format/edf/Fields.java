package org.nasion.format.edf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;

/** Makes text and numbers fit the header's fields, which hold printable ASCII. */
final class Fields {
    static final int NUMBER_WIDTH = 8;

    private Fields() {}

    /** The nearest number of eight characters. It always has a decimal point, never a comma. */
    static String number(double value) {
        for (int digits = NUMBER_WIDTH; ; digits--) {
            BigDecimal rounded =
                    BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
            String plain = rounded.toPlainString();
            String bare = plain.replaceFirst("^(-?)0\\.", "$1.");
            String exponent = rounded.unscaledValue() + "E" + -rounded.scale();
            boolean exact = Math.abs(rounded.doubleValue() - value) <= 2 * Math.ulp(value);
            if (plain.length() <= NUMBER_WIDTH) {
                return plain;
            } else if (exact && bare.length() <= NUMBER_WIDTH) {
                return bare;
            } else if (exponent.length() <= NUMBER_WIDTH
                    && (exact || Math.abs(value) < 1e-3 || Math.abs(value) >= 1e7)) {
                return exponent;
            }
        }
    }

    /** Accents are dropped, µ becomes u, and other characters outside ASCII become underscores. */
    static String ascii(String text) {
        return Normalizer.normalize(
                        Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""), Normalizer.Form.NFC)
                .replace('μ', 'u')
                .replace("°", "deg")
                .replace("ß", "ss")
                .replaceAll("[^ -~]", "_");
    }

    static String fitted(String text, int width) {
        String plain = ascii(text);
        return plain.length() >= width ? plain.substring(0, width) : plain + " ".repeat(width - plain.length());
    }

    /** Microseconds as seconds, with no trailing zeros. */
    static String seconds(long micros) {
        return BigDecimal.valueOf(micros, 6).stripTrailingZeros().toPlainString();
    }
}
