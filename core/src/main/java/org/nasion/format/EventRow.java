package org.nasion.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nasion.base.ProblemException;
import org.nasion.format.label.ChannelNames;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Annotation;
import org.nasion.recording.Span;

/** What a row of a BIDS events table says, whether Nasion or another program wrote it. */
public record EventRow(TextTable.Row row) {
    private static final List<String> NAME_COLUMNS = List.of("trial_type", "eventtype", "event_type", "value");

    /** Seizure datasets add the type of seizure to the word, as in {@code sz_foc}. */
    private static final String SEIZURE_TYPE = "(?i)^sz_.*";

    /** The event's name as it is written; empty when it has none. */
    public String name() {
        return NAME_COLUMNS.stream()
                .flatMap(column -> row.text(column).stream())
                .findFirst()
                .orElse("");
    }

    /** Empty unless {@code trial_type} is one of Nasion's own words. */
    public Optional<MarkKind> ownKind() {
        return row.word("trial_type").flatMap(MarkKind::ofWord);
    }

    /** Empty when the row has none. An unknown word is refused, since it may mean that the event is false. */
    public Optional<MarkStatus> status() {
        return row.word("status").map(word -> MarkAnnotations.statusOf(word).orElseThrow(this::unknownStatus));
    }

    private ProblemException unknownStatus() {
        String known = Arrays.stream(MarkStatus.values()).map(MarkStatus::word).collect(Collectors.joining(", "));
        return row.problem("the status is \"" + row.requiredText("status") + "\", not one of " + known
                + "; rename the column if it means something else");
    }

    public List<String> channels(ChannelNames names) {
        return row.text("channel")
                .or(() -> row.text("channels"))
                .map(names::split)
                .orElse(List.of());
    }

    /** With the subtype in lower case. An event whose name is no known word for a kind is a note. */
    public Finding finding(Span span, List<String> channels) {
        Optional<MarkKind> kind = ownKind();
        if (kind.isPresent()) {
            return new Finding(kind.get(), row.text("subtype").orElse("").toLowerCase(Locale.ROOT), span, channels);
        }
        Finding meant = MarkAnnotations.fromAnnotation(
                        new Annotation(span, name().replaceFirst(SEIZURE_TYPE, "sz")), List.of())
                .finding();
        return new Finding(meant.kind(), meant.subtype(), span, channels);
    }
}
