package org.nasion.format.events;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.nasion.format.text.TextTable;

/** The headings under which other programs' tables say when, where and what an event is. */
public final class EventColumns {
    public static final List<String> ONSET =
            List.of("onset", "start_time", "start", "onset_(s)", "onset_s", "onset_sec");
    public static final List<String> DURATION = List.of("duration", "duration_(s)", "duration_s", "duration_sec");
    public static final List<String> END = List.of("stop_time", "end_time", "stop", "end", "offset");
    public static final List<String> CHANNEL = List.of("channel", "channels", "electrode", "electrodes");
    public static final String SAMPLE = "sample";

    /** A column of codes comes last. */
    private static final List<String> NAME = List.of(
            "trial_type",
            "eventtype",
            "event_type",
            "label",
            "seizure_info",
            "seizure_type",
            "annotation",
            "event",
            "type",
            "name",
            "description",
            "text",
            "value");

    public static final List<String> ALL = Stream.of(ONSET, DURATION, END, CHANNEL, NAME, List.of(SAMPLE))
            .flatMap(List::stream)
            .toList();

    private EventColumns() {}

    /** The first of these columns in which the row has a value. NaN, as data frames write it, is none. */
    public static Optional<String> first(TextTable.Row row, List<String> columns) {
        return columns.stream()
                .filter(column -> row.text(column)
                        .filter(cell -> !cell.matches("(?i)nan|#?n/?a|null"))
                        .isPresent())
                .findFirst();
    }

    public static OptionalDouble number(TextTable.Row row, List<String> columns) {
        return first(row, columns).map(row::number).orElse(OptionalDouble.empty());
    }

    /** The column that names the row's event. */
    public static Optional<String> nameOf(TextTable.Row row) {
        return first(row, NAME);
    }
}
