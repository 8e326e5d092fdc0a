package org.nasion.format.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.format.source.Limits;

/**
 * How a text recording is arranged, as its first lines show.
 *
 * @param titleLines how many lines come before the first sample
 * @param headings the header row; empty when there is none
 * @param width how many cells a row of samples has at least
 * @param notices what was assumed about the columns
 */
record Layout(
        Separator separator,
        int titleLines,
        List<String> headings,
        List<Column> columns,
        int width,
        List<Boolean> numeric,
        NumberStyle style,
        TitleFacts facts,
        List<String> notices) {

    private static final Pattern NUMBERS = Pattern.compile("(?i)[-+−\\d.,;:e\\s\"']++|nan");

    /** Empty when the lines are not mostly rows of numbers. */
    static Optional<Layout> of(Path file, List<String> lines) {
        List<String> content = lines.stream().filter(line -> !isSkipped(line)).toList();
        List<String> rows = content.stream().filter(Layout::isMostlyNumbers).toList();
        if (rows.size() < 2 || 2 * rows.size() <= content.size() - 3) {
            return Optional.empty();
        }
        int firstRow = content.indexOf(rows.get(0));
        Separator separator = Separator.of(file, rows, firstRow == 0 ? "" : content.get(firstRow - 1));
        int width = separator.cells(rows.get(rows.size() / 2)).size();
        if (width > 2 * Limits.CHANNELS) {
            Limits.channels(file, width);
        }
        List<List<String>> cells = rows.stream().map(separator::cells).toList();
        List<Boolean> numeric = numericColumns(cells);
        int first = IntStream.range(0, lines.size())
                .filter(index -> !isSkipped(lines.get(index)) && startsData(separator.cells(lines.get(index)), numeric))
                .findFirst()
                .orElse(-1);
        if (first < 0 || !numeric.contains(true)) {
            return Optional.empty();
        }
        first += isNumbering(separator.cells(lines.get(first))) && first == 0 ? 1 : 0;
        Titles titles = Titles.of(lines.subList(0, first), separator, numeric.size(), usualWidth(cells));
        TitleFacts facts = TitleFacts.of(lines.subList(0, first));
        Columns roles = new Columns(
                lines.stream()
                        .skip(first)
                        .filter(line -> !isSkipped(line))
                        .map(separator::cells)
                        .toList(),
                numeric);
        List<Column> columns = roles.of(titles, facts);
        int needed = Math.max(numeric.size(), Math.min(columns.size(), usualWidth(cells)));
        NumberStyle style =
                NumberStyle.of(cells.stream().flatMap(List::stream).limit(2000).toList(), separator.character);
        return Optional.of(new Layout(
                separator, titles.lines(), titles.headings(), columns, needed, numeric, style, facts, roles.notices()));
    }

    /** Blank rows and comments. */
    static boolean isSkipped(String line) {
        return isBlank(line)
                || line.charAt(0) == '%'
                || (line.charAt(0) == '#'
                        && !Separator.SPREADSHEET_ERROR.matcher(line).lookingAt());
    }

    List<Column> withRole(Column.Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    /** The cells of a line; empty for a line that holds no sample, such as a repeat of the header. */
    List<String> row(String line) {
        List<String> cells = isSkipped(line) ? List.of() : separator.cells(line);
        return !headings.isEmpty()
                        && cells.size() >= headings.size()
                        && cells.subList(0, headings.size()).equals(headings)
                        && !isNumbering(headings)
                ? List.of()
                : cells;
    }

    /** The words of a row that holds no sample but an event, which some devices write between the samples; else empty. */
    String event(List<String> cells) {
        for (Column column : columns) {
            if (column.role() == Column.Role.CHANNEL
                    && column.index() < cells.size()
                    && !cells.get(column.index()).isEmpty()) {
                return "";
            }
        }
        return withRole(Column.Role.LEFT_OUT).stream()
                .filter(column -> column.index() < cells.size())
                .map(column -> cells.get(column.index()))
                .filter(cell -> !Separator.isValue(cell))
                .collect(Collectors.joining(" "));
    }

    static boolean isBlank(String line) {
        return line.chars().allMatch(character -> " \t;,\"\u00A0\u001A".indexOf(character) >= 0);
    }

    private static boolean isMostlyNumbers(String line) {
        String[] words = line.strip().split("[\\s;,\"]+", 50);
        long numbers = Arrays.stream(words)
                .filter(word -> NUMBERS.matcher(word).matches() && (word.length() > 2 || word.matches(".*\\d.*")))
                .count();
        return numbers > 0
                && 2 * numbers
                        >= Arrays.stream(words).filter(word -> !word.isEmpty()).count();
    }

    /** For each column of the commonest row length, whether it mostly holds numbers. Empty columns at the end do not count. */
    private static List<Boolean> numericColumns(List<List<String>> rows) {
        int width = usualWidth(rows);
        List<List<String>> full =
                rows.stream().filter(row -> row.size() == width).toList();
        int used = full.stream().mapToInt(Cells::usedWidth).max().orElse(0);
        List<List<String>> last = full.subList(Math.max(0, full.size() - 9), full.size());
        return IntStream.range(0, used)
                .mapToObj(index -> Separator.most(last, row -> Separator.isValue(row.get(index))))
                .toList();
    }

    /** A row with a stray word among its numbers starts the data too, and is then refused rather than taken for a title. */
    private static boolean startsData(List<String> cells, List<Boolean> numeric) {
        if (cells.size() < numeric.size()) {
            return false;
        }
        long values = IntStream.range(0, numeric.size())
                .filter(index ->
                        numeric.get(index) && !cells.get(index).isEmpty() && Separator.isValue(cells.get(index)))
                .count();
        long words = IntStream.range(0, numeric.size())
                .filter(index -> numeric.get(index) && !Separator.isValue(cells.get(index)))
                .count();
        return values > words;
    }

    /** A header of 0, 1, 2, ... or 1, 2, 3, ..., as data-frame libraries write it. */
    private static boolean isNumbering(List<String> cells) {
        return cells.size() >= 4
                && IntStream.of(-1, 0, 1)
                        .anyMatch(from -> IntStream.range(0, cells.size())
                                .allMatch(index -> cells.get(index)
                                        .equals(from + index < 0 ? "" : Integer.toString(from + index))));
    }

    private static int usualWidth(List<List<String>> rows) {
        return rows.stream().map(List::size).sorted().toList().get(rows.size() / 2);
    }
}
