package org.nasion.report;

import java.util.Locale;
import java.util.Set;

/** The sheet that a report is laid out for. */
@Deprecated
public enum Paper {
    A4(210, 297),
    LETTER(215.9, 279.4);

    private static final Set<String> LETTER_COUNTRIES = Set.of("US", "CA", "MX", "PH", "CL", "CO", "VE");

    private final double shortMillimetres;
    private final double longMillimetres;

    Paper(double shortMillimetres, double longMillimetres) {
        this.shortMillimetres = shortMillimetres;
        this.longMillimetres = longMillimetres;
    }

    static Paper usualIn(Locale locale) {
        return LETTER_COUNTRIES.contains(locale.getCountry()) ? LETTER : A4;
    }

    public double shortMillimetres() {
        return shortMillimetres;
    }

    public double longMillimetres() {
        return longMillimetres;
    }
}
