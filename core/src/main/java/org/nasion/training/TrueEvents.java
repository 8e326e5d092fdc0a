package org.nasion.training;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;

/** Reads an events table as labels. Where it has a status column, only what people confirmed is true. */
final class TrueEvents {
    private static final List<String> COLUMNS =
            List.of("onset", "duration", "trial_type", "subtype", "channel", "status");
    private static final Set<String> UNCONFIRMED = Set.of("proposed", "rejected", "disputed");

    private TrueEvents() {}

    static List<Finding> read(Path file, Consumer<String> notices) {
        List<Finding> events = new ArrayList<>();
        Map<String, Integer> leftOut = new TreeMap<>();
        for (TextTable.Row row :
                TextTable.read(file, COLUMNS).require("onset", "trial_type").rows()) {
            Optional<MarkKind> kind = row.word("trial_type").flatMap(MarkKind::ofWord);
            Optional<String> status = row.word("status").filter(UNCONFIRMED::contains);
            if (kind.isEmpty()) {
                leftOut.merge("trial_type " + row.text("trial_type").orElse("n/a"), 1, Integer::sum);
            } else if (status.isPresent()) {
                leftOut.merge("status " + status.get(), 1, Integer::sum);
            } else {
                events.add(finding(row, kind.get()));
            }
        }
        leftOut.forEach((cause, count) ->
                notices.accept(file + ": rows with " + cause + " are no labels (" + count + " left out)"));
        events.sort(Comparator.comparingLong(event -> event.span().startMicros()));
        return events;
    }

    private static Finding finding(TextTable.Row row, MarkKind kind) {
        double onset = row.requiredNumber("onset");
        double duration = row.number("duration").orElse(0);
        if (duration < 0 || Math.abs(onset) + duration > Integer.MAX_VALUE) {
            throw row.problem("the onset and duration are no stretch of a recording");
        }
        List<String> channels = Arrays.stream(row.text("channel").orElse("").split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(name -> Electrode.named(name).map(Electrode::name).orElse(name))
                .toList();
        return new Finding(
                kind,
                row.text("subtype").orElse("").toLowerCase(Locale.ROOT),
                Span.ofSeconds(onset, duration),
                channels);
    }
}
