package org.nasion.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each column of a text recording its name and its role, from the headings and from the first rows. */
final class Columns {
    /** Seconds since 1970 passed this in 2001; no sample is as large. */
    private static final double LEAST_EPOCH = 1e9;

    private static final int FEWEST_ROWS_TO_TELL = 16;
    private static final int FEWEST_COLUMNS_TO_TELL = 3;

    private final List<List<String>> rows;
    private final List<Boolean> numeric;
    private final List<String> notices = new ArrayList<>();

    /** Takes the first rows of samples, and for each column that holds values whether they are numbers. */
    Columns(List<List<String>> rows, List<Boolean> numeric) {
        this.rows = rows.stream().filter(row -> row.size() >= numeric.size()).toList();
        this.numeric = numeric;
    }

    List<Column> of(Titles titles, TitleFacts facts) {
        List<String> headings = aligned(
                titles.headings().isEmpty() && facts.labels().size() == numeric.size()
                        ? facts.labels()
                        : titles.headings());
        List<Column> columns = new ArrayList<>();
        int channels = 0;
        for (int index = 0; index < Math.max(numeric.size(), headings.size()); index++) {
            boolean numbers = index < numeric.size()
                    ? numeric.get(index)
                    : index < rows.get(0).size();
            int own = index;
            if (numbers && index < headings.size() && !Column.isChannel(headings.get(index))) {
                numbers = rows.stream()
                        .anyMatch(row -> own < row.size() && !row.get(own).isEmpty());
            }
            Column column = Column.of(
                    index,
                    headings.isEmpty() ? null : index < headings.size() ? headings.get(index) : "",
                    index < titles.units().size() ? titles.units().get(index) : "",
                    numbers);
            if (isClock(index)) {
                column = column.withRole(Column.Role.TIME);
            } else if (headings.isEmpty()
                    && ((index == 0 && isCounter(0)) || (facts.channels() > 0 && channels == facts.channels()))) {
                column = column.withRole(Column.Role.LEFT_OUT);
            }
            channels += column.role() == Column.Role.CHANNEL ? 1 : 0;
            columns.add(column);
        }
        return columns;
    }

    List<String> notices() {
        return notices;
    }

    /** A header that is one name short usually lacks the name of the row numbers, as R writes it. */
    private List<String> aligned(List<String> headings) {
        if (headings.isEmpty() || headings.size() >= numeric.size()) {
            return headings;
        }
        boolean firstIsNoChannel = isCounter(0) || isClock(0) || !numeric.get(0);
        if (firstIsNoChannel && Column.of(0, headings.get(0), "", true).role() == Column.Role.CHANNEL) {
            return aligned(Stream.concat(Stream.of(""), headings.stream()).toList());
        }
        notices.add("The header names only " + headings.size() + " of the " + numeric.size()
                + " columns. The names are taken from the left, and the other columns are numbered.");
        return headings;
    }

    /** Whether a column counts up by one, perhaps starting again now and then. */
    private boolean isCounter(int index) {
        double[] values = values(index);
        long steps = IntStream.range(1, values.length)
                .filter(row -> values[row] == values[row - 1] + 1)
                .count();
        return numeric.size() >= FEWEST_COLUMNS_TO_TELL
                && values.length >= FEWEST_ROWS_TO_TELL
                && values[0] >= 0
                && steps >= 0.95 * (values.length - 1);
    }

    private boolean isClock(int index) {
        if (index >= numeric.size() || numeric.size() < 2) {
            return false;
        }
        double[] values = values(index);
        boolean epoch = values.length > 1
                && values[values.length - 1] > values[0]
                && IntStream.range(1, values.length)
                        .allMatch(row -> values[row] >= values[row - 1] && values[row - 1] > LEAST_EPOCH);
        return epoch
                || (!numeric.get(index)
                        && Separator.most(rows, row -> !Double.isNaN(ClockCell.seconds(row.get(index)))));
    }

    private double[] values(int index) {
        return rows.stream()
                .mapToDouble(row -> NumberStyle.parse(row.get(index)))
                .toArray();
    }
}
