package org.nasion.format.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.nasion.base.ProblemException;
import org.nasion.format.source.Numbers;

/** What stands between the columns of a text recording. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    SPACES(' '),
    /** One number a line. */
    NONE('\n');

    /** What a spreadsheet writes for a cell with no value. A line that starts so is a sample, not a comment. */
    static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NAME\\?|(DIV/0|VALUE|REF|NUM|NULL)!)");

    private static final Pattern SPACED_NUMBERS = Pattern.compile("[^,\\s]\\s+[^,\\s]");
    private static final Pattern ONE_NUMBER = Pattern.compile("[+-]?\\d+(,\\d+([eE][+-]?\\d+)?)?");
    private static final Pattern SURELY_DECIMAL = Pattern.compile("[+-]?\\d+,0\\d.*|-0,.*");

    final char character;

    Separator(char character) {
        this.character = character;
    }

    /** Tells from lines of numbers, and from the line above them, which may be empty. */
    static Separator of(Path file, List<String> rows, String above) {
        if (most(rows, row -> row.contains(";"))) {
            return SEMICOLON;
        }
        if (most(rows, row -> row.strip().contains("\t") && !row.contains(",\t"))) {
            return TAB;
        }
        boolean spaced = most(rows, row -> SPACED_NUMBERS.matcher(row).find());
        if (rows.stream().noneMatch(row -> row.contains(","))) {
            return spaced ? SPACES : NONE;
        }
        if (spaced && most(rows, row -> SPACES.cells(row).stream().allMatch(Separator::isValue))) {
            return SPACES;
        }
        return rows.stream().allMatch(row -> ONE_NUMBER.matcher(row.strip()).matches())
                ? oneOrTwoColumns(file, rows, above)
                : COMMA;
    }

    private static Separator oneOrTwoColumns(Path file, List<String> rows, String above) {
        // A line with no comma is a whole number among decimals, unless it is the last, which may be cut, or two
        // columns are named.
        boolean wholeNumbers = !above.contains(",")
                && rows.subList(0, rows.size() - 1).stream().anyMatch(row -> !row.contains(","));
        if (wholeNumbers
                || rows.stream()
                        .anyMatch(row -> SURELY_DECIMAL.matcher(row.strip()).matches())
                || (!above.isEmpty() && !above.contains(","))) {
            return NONE;
        }
        if (above.isEmpty()) {
            throw new ProblemException(
                    file,
                    "lines such as " + Numbers.quoted(rows.get(0).strip())
                            + " could be two columns or one number with a decimal comma; add a first line that names the columns");
        }
        return COMMA;
    }

    /** Whether a cell holds a number, or one of the usual words for none. */
    static boolean isValue(String cell) {
        return !Double.isNaN(NumberStyle.parse(cell)) || isMissing(cell);
    }

    static boolean isMissing(String cell) {
        return cell.isEmpty()
                || cell.matches("(?i)[+-]?(nan|inf|infinity)|#?n/?a|null|none")
                || SPREADSHEET_ERROR.matcher(cell).matches();
    }

    /** Trimmed, and without quotation marks. */
    List<String> cells(String line) {
        if (this != SPACES && this != NONE && line.indexOf('"') >= 0) {
            return Cells.of(line, character);
        }
        List<String> cells = new ArrayList<>();
        String text = this == SPACES ? line.replace('\t', ' ') : line;
        for (int start = 0; start <= text.length(); ) {
            int end = text.indexOf(character, start);
            end = end < 0 ? text.length() : end;
            if (this != SPACES || end > start) {
                cells.add(bare(text.substring(start, end).strip()));
            }
            start = end + 1;
        }
        return cells;
    }

    private static String bare(String cell) {
        if (cell.isEmpty()
                || (cell.charAt(0) <= '9'
                        && cell.charAt(0) >= '+'
                        && Character.isDigit(cell.charAt(cell.length() - 1)))) {
            return cell;
        }
        return Cells.trimmed(cell).replaceFirst("^([\"'])(.*)\\1$", "$2");
    }

    static <T> boolean most(List<T> rows, Predicate<T> test) {
        return 2 * rows.stream().filter(test).count() > rows.size();
    }
}
