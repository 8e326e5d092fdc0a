package org.nasion.training;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A titled table of results, with notes under it, for the terminal and the window alike. */
public record Table(String title, List<String> columns, List<List<String>> rows, List<String> notes) {
    /** A number for a cell, with a decimal point in every locale; n/a when it is undefined. */
    public static String number(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "n/a";
    }

    /** The table as aligned text. */
    public String toText() {
        List<List<String>> lines =
                Stream.concat(Stream.of(columns), rows.stream()).toList();
        int[] widths = IntStream.range(0, columns.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder text = new StringBuilder(title).append('\n');
        for (List<String> line : lines) {
            text.append(IntStream.range(0, widths.length)
                            .mapToObj(column -> line.get(column)
                                    + " "
                                            .repeat(widths[column]
                                                    - line.get(column).length()))
                            .collect(Collectors.joining("  "))
                            .stripTrailing())
                    .append('\n');
        }
        notes.forEach(note -> text.append(note).append('\n'));
        return text.toString();
    }
}
