package org.nasion.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nasion.format.events.EventWords;
import org.nasion.format.source.Numbers;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;

/** Gathers other programs' events, and joins those that are one event told in several entries. */
final class ForeignEvents {
    /** The name is the other program's word for the event. */
    record Entry(Finding finding, String name, String comment) {
        Entry with(MarkKind kind, long endMicros, List<String> moreChannels, String otherComment) {
            Span span = new Span(
                    finding.span().startMicros(), Math.max(finding.span().endMicros(), endMicros));
            List<String> channels = Stream.concat(finding.channels().stream(), moreChannels.stream())
                    .distinct()
                    .toList();
            return new Entry(new Finding(kind, finding.subtype(), span, channels), name, otherComment);
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    void add(Finding finding, String name, String comment) {
        entries.add(new Entry(finding, name, comment));
    }

    /** For tables that have a row for each channel of an event: overlapping entries of one name become one. */
    void joinChannels() {
        Map<String, Integer> latest = new HashMap<>();
        List<Entry> joined = new ArrayList<>();
        for (Entry entry : byTime()) {
            Integer at = latest.get(entry.name());
            Finding next = entry.finding();
            if (at != null
                    && !next.channels().isEmpty()
                    && joined.get(at).finding().span().overlaps(next.span())) {
                joined.set(
                        at,
                        joined.get(at)
                                .with(
                                        next.kind(),
                                        next.span().endMicros(),
                                        next.channels(),
                                        joined.get(at).comment()));
            } else {
                latest.put(entry.name(), joined.size());
                joined.add(entry);
            }
        }
        entries.clear();
        entries.addAll(joined);
    }

    /** An onset and the next offset are one seizure. */
    void addTo(ForeignMarks marks, Changes changes) {
        List<Entry> events = new ArrayList<>();
        List<String> unpaired = new ArrayList<>();
        int open = -1;
        for (Entry entry : byTime()) {
            Finding finding = entry.finding();
            boolean ends = EventWords.endsSeizure(entry.name());
            if (ends && open >= 0) {
                Entry onset = events.get(open);
                events.set(
                        open,
                        onset.with(
                                MarkKind.SEIZURE,
                                finding.span().startMicros(),
                                finding.channels(),
                                onset.comment() + " to " + entry.comment()));
                unpaired.remove(unpaired.size() - 1);
                open = -1;
                continue;
            }
            boolean starts = EventWords.startsSeizure(entry.name());
            if (starts || ends) {
                unpaired.add(Numbers.quoted(entry.name()) + " at "
                        + Numbers.brief(finding.span().startSeconds()) + " s");
            }
            open = starts ? events.size() : open;
            events.add(starts ? entry.with(MarkKind.SEIZURE, 0, List.of(), entry.comment()) : entry);
        }
        events.forEach(event -> marks.add(event.finding(), event.comment()));
        changes.naming(
                "A seizure's onset with no end is a seizure of its own length, and an end with no onset a note; check these",
                unpaired);
        if (events.stream().anyMatch(event -> event.name().equalsIgnoreCase("nesz"))) {
            changes.withNotices(
                    List.of(
                            "The code nesz is a non-epileptic seizure. It is imported as a seizure, with the code as its comment."));
        }
    }

    private List<Entry> byTime() {
        return entries.stream()
                .sorted(Comparator.comparingLong(entry -> entry.finding().span().startMicros()))
                .toList();
    }
}
