package org.nasion.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.format.events.EventColumns;
import org.nasion.format.events.EventWords;
import org.nasion.format.label.ChannelNames;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Span;

/** What a row of a BIDS events table says, whether Nasion or another program wrote it. */
public record EventRow(TextTable.Row row) {

    /** Seizure datasets add the type of seizure to the word, as in {@code sz_foc}. */
    private static final String SEIZURE_TYPE = "(?i)sz_.*";

    private static final String NO_SEIZURE = "(?i)no|none|false|0|bckg|background";

    /** The event's name as it is written; empty when it has none. */
    public String name() {
        return EventColumns.nameOf(row).flatMap(row::text).orElse("");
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

    /** Parted by commas, semicolons or, where they are no one name, by spaces. */
    public List<String> channels(ChannelNames names) {
        return EventColumns.first(row, EventColumns.CHANNEL)
                .flatMap(row::text)
                .filter(cell -> !cell.matches("(?i)term|all"))
                .map(names::split)
                .orElse(List.of())
                .stream()
                .flatMap(name -> {
                    List<String> words = Arrays.stream(name.split("[\\s\\h]+", -1))
                            .filter(word -> !word.equalsIgnoreCase("EEG"))
                            .toList();
                    long known = words.stream()
                            .filter(word -> names.resolve(word).isPresent())
                            .count();
                    return known == words.size()
                                    || (known > 0 && names.resolve(name).isEmpty())
                            ? words.stream()
                            : Stream.of(name);
                })
                .toList();
    }

    /** With the subtype in lower case. An event whose name is no known word for a kind is a note. */
    public Finding finding(Span span, List<String> channels) {
        Optional<MarkKind> kind = ownKind();
        if (kind.isPresent()) {
            return new Finding(kind.get(), row.text("subtype").orElse("").toLowerCase(Locale.ROOT), span, channels);
        }
        String name = name();
        boolean typed = name.matches(SEIZURE_TYPE)
                || (EventColumns.nameOf(row).orElse("").startsWith("seizure") && !name.matches(NO_SEIZURE));
        boolean bound = EventWords.startsSeizure(name) || EventWords.endsSeizure(name);
        return EventWords.finding(typed && !bound ? "seizure" : name, span, channels);
    }
}
