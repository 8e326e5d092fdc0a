package org.nasion.format.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.nasion.base.ProblemException;

/** Cuts delimited text into trimmed cells. */
final class Cells {
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\uFEFF\\u200B\\x1A]++|(?<![\\s\\p{Z}])[\\s\\p{Z}\\uFEFF\\u200B\\x1A]++$");

    private Cells() {}

    /** The cells of one row, and the line on which it starts. */
    record Line(int number, List<String> cells) {
        boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    /** One line by itself. */
    static List<String> of(String line, char delimiter) {
        List<Line> lines = new ArrayList<>();
        if (parse(line, delimiter, true, 1, lines) != 0) {
            parse(line, delimiter, false, 1, lines);
        }
        return lines.isEmpty() ? List.of() : lines.get(0).cells();
    }

    /** Spreadsheets quote cells; other tab-separated files have no quoting, and may hold any quotation marks. */
    static List<Line> of(Path file, String text, char delimiter, int firstLine) {
        List<Line> lines = new ArrayList<>();
        int failedLine = parse(text, delimiter, true, firstLine, lines);
        if (failedLine != 0 && delimiter != '\t') {
            throw new ProblemException(
                    file, "line " + failedLine + ": a quotation mark is not closed at the end of its cell");
        }
        if (failedLine != 0 || (delimiter == '\t' && swallowsRows(lines))) {
            lines.clear();
            parse(text, delimiter, false, firstLine, lines);
        }
        return lines;
    }

    /** Two stray quotation marks would make one cell of the rows between them. */
    private static boolean swallowsRows(List<Line> lines) {
        return lines.stream()
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> cell.indexOf('\n') >= 0 && cell.indexOf('\t', cell.indexOf('\n')) >= 0);
    }

    /** How many cells there are up to the last that is not empty. */
    static int usedWidth(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    static String trimmed(String cell) {
        return java.text.Normalizer.normalize(PADDING.matcher(cell).replaceAll(""), java.text.Normalizer.Form.NFC);
    }

    /** Returns the line that could not be parsed, or 0. */
    private static int parse(String text, char delimiter, boolean quoting, int firstLine, List<Line> lines) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setQuote(quoting ? Character.valueOf('"') : null)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .get();
        int number = firstLine;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (records.hasNext()) {
                lines.add(new Line(
                        number, records.next().stream().map(Cells::trimmed).toList()));
                number = firstLine + (int) parser.getCurrentLineNumber();
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            return number;
        }
    }
}
