package org.nasion.format.text;

import java.util.regex.Pattern;

/** The apostrophes that keep a spreadsheet from taking a person's text for a formula. */
public final class Formulas {
    /** At the start of the text, or wherever a spreadsheet set to another separator would start a cell. */
    private static final String START = "(?<=^|[;\\t\\r\\n])";

    /** East Asian versions also take the full-width signs. A text's own apostrophes are guarded too, so that they come back. */
    private static final String FORMULA = "(?='*+[\\s\"]*+[=+\\-@＝＋－＠])";

    private static final Pattern UNGUARDED = Pattern.compile(START + FORMULA);
    private static final Pattern GUARD = Pattern.compile(START + "'" + FORMULA);

    private Formulas() {}

    public static String guarded(String cell) {
        return UNGUARDED.matcher(cell).replaceAll("'");
    }

    static String unguarded(String cell) {
        return cell.indexOf('\'') < 0 ? cell : GUARD.matcher(cell).replaceAll("");
    }
}
