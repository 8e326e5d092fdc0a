package org.nasion.training;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nasion.format.EventRow;
import org.nasion.format.label.ChannelNames;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Span;

/** Reads an events table as labels. Where it has a status column, only what people confirmed is true. */
final class TrueEvents {
    private static final List<String> COLUMNS =
            List.of("onset", "duration", "trial_type", "subtype", "channel", "status");

    private TrueEvents() {}

    static List<Finding> read(Path file, @Nullable Charset codePage, Consumer<String> notices) {
        List<Finding> events = new ArrayList<>();
        Map<String, Integer> leftOut = new TreeMap<>();
        for (TextTable.Row row : TextTable.read(file, COLUMNS, codePage)
                .require("onset", "trial_type")
                .rows()) {
            EventRow event = new EventRow(row);
            Optional<MarkStatus> unconfirmed = event.status().filter(status -> !status.isConfirmed());
            if (event.ownKind().isEmpty()
                    && event.finding(new Span(0, 0), List.of()).kind() == MarkKind.NOTE) {
                leftOut.merge("trial_type " + row.text("trial_type").orElse("n/a"), 1, Integer::sum);
            } else if (unconfirmed.isPresent()) {
                leftOut.merge("status " + unconfirmed.get().word(), 1, Integer::sum);
            } else {
                events.add(finding(event));
            }
        }
        leftOut.forEach((cause, count) ->
                notices.accept(file + ": rows with " + cause + " are no labels (" + count + " left out)"));
        events.sort(Comparator.comparingLong(event -> event.span().startMicros()));
        return events;
    }

    private static Finding finding(EventRow event) {
        TextTable.Row row = event.row();
        double onset = row.requiredNumber("onset");
        double duration = row.number("duration").orElse(0);
        if (duration < 0 || Math.abs(onset) + duration > Integer.MAX_VALUE) {
            throw row.problem("the onset and duration are no stretch of a recording");
        }
        List<String> channels = event.channels(ChannelNames.STANDARD).stream()
                .map(name -> ChannelNames.STANDARD.resolve(name).orElse(name))
                .distinct()
                .toList();
        return event.finding(Span.ofSeconds(onset, duration), channels);
    }
}
