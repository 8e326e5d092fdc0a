package org.nasion.format.text;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.nasion.format.source.Numbers;

/** Whether a file's numbers use a decimal point or a decimal comma, as far as its cells show. */
final class NumberStyle {
    private static final Pattern POINT = Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(,\\d{3})+)\\.\\d+([eE][+-]?\\d+)?");
    private static final Pattern COMMA = Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+),\\d+([eE][+-]?\\d+)?");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(?<=\\d)[ \u00A0\u202F'’](?=\\d{3}(\\D|$))");
    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST_NUMBER = 64;

    private final boolean point;
    private final boolean comma;

    private NumberStyle(boolean point, boolean comma) {
        this.point = point;
        this.comma = comma;
    }

    /** With nothing else to go by, semicolons between the cells speak for a decimal comma. */
    static NumberStyle of(Collection<String> cells, char delimiter) {
        List<String> telling = cells.stream()
                .filter(cell -> cell.length() <= LONGEST_NUMBER)
                .map(NumberStyle::plain)
                .filter(cell -> !EITHER.matcher(cell).matches())
                .toList();
        boolean point = telling.stream().anyMatch(cell -> POINT.matcher(cell).matches());
        boolean comma = telling.stream().anyMatch(cell -> COMMA.matcher(cell).matches());
        return new NumberStyle(
                point,
                comma
                        || (!point
                                && delimiter == ';'
                                && cells.stream()
                                        .anyMatch(cell -> cell.contains(",")
                                                && EITHER.matcher(cell).matches())));
    }

    /** Whether the cell is like 1,234 or 1.234 and the file's other numbers do not say that this is a decimal sign. */
    boolean isAmbiguous(String cell) {
        boolean doubtful = cell.indexOf(',') >= 0 ? point || !comma : comma && !point;
        return doubtful && EITHER.matcher(plain(cell)).matches();
    }

    /** NaN when the cell is no number. */
    static double parse(String cell) {
        if (cell.length() > LONGEST_NUMBER) {
            return Double.NaN;
        }
        double simple = parseSimple(cell);
        if (!Double.isNaN(simple)) {
            return simple;
        }
        String text = plain(cell);
        if (text.contains(".") && text.contains(",")) {
            if (POINT.matcher(text).matches()) {
                return Numbers.parse(text.replace(",", ""));
            }
            return COMMA.matcher(text).matches() ? Numbers.parse(text.replace(".", "")) : Double.NaN;
        }
        return Numbers.parse(text);
    }

    /** Up to 15 digits with one decimal sign, which is nearly every sample; dividing two exact numbers rounds correctly. */
    private static double parseSimple(String cell) {
        int from = cell.startsWith("-") ? 1 : 0;
        if (cell.length() - from > EXACT_DIGITS || cell.length() == from || !Character.isDigit(cell.charAt(from))) {
            return Double.NaN;
        }
        long digits = 0;
        long divisor = 0;
        for (int at = from; at < cell.length(); at++) {
            char character = cell.charAt(at);
            if (character >= '0' && character <= '9') {
                digits = 10 * digits + (character - '0');
                divisor *= 10;
            } else if ((character == '.' || character == ',') && divisor == 0) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        return (from == 1 ? -1 : 1) * (double) digits / (double) Math.max(1, divisor);
    }

    /** Why an ambiguous cell cannot be read, and the cure. */
    static String ambiguity(String cell) {
        return Numbers.quoted(cell)
                + " could have a decimal sign or a thousands separator; write all numbers with a decimal point"
                + " and no separators";
    }

    private static String plain(String cell) {
        String text = java.text.Normalizer.normalize(cell, java.text.Normalizer.Form.NFKC)
                .replace('−', '-');
        return SPACED_THOUSANDS.matcher(text).replaceAll("");
    }
}
