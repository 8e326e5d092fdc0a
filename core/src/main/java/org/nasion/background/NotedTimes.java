package org.nasion.background;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nasion.recording.Annotation;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** Reads the times of eye closure, hyperventilation and photic stimulation from notes that are in order of time. */
public final class NotedTimes {
    public static final Pattern HYPERVENTILATION =
            mentioning("hyperventil\\w+|hiperventil\\w+|overbreathing|HV[TP]?|HPN");
    public static final Pattern PHOTIC =
            mentioning("photic|[pf]h?oto.?stim\\w*|photo(?= ?\\d)|strobe|flash(es)?(?= ?\\d)|IPS|SLI");

    private static final Pattern CLOSED = mentioning(
            "eyes?[ _-]*(are )?(clos(e|ed|ing|ure)|shut)|clos(e|es|ed|ing) (the |your |his |her )?eyes|(?-i:EC)|augen (zu|geschlossen)|yeux ferm[eé]s|ogen dicht|ojos cerrados|occhi chiusi");
    private static final Pattern OPEN = mentioning(
            "eyes?[ _-]*(are )?open(ed|ing)?|open(s|ed|ing)? (the |your |his |her )?eyes|(?-i:EO)|augen (auf|offen)|yeux ouverts|ogen open|ojos abiertos|occhi aperti");
    private static final Pattern DENIED = mentioning(
            "no|not|without|cannot|can.t|won.t|unable|refus\\w+|declin\\w+|omit\\w+|skip\\w*|contra.?indic\\w+|defer\\w+|pre|before");
    private static final Pattern ENDED = mentioning("end(s|ed|e)?|stop(s|ped)?|off|finish\\w*|post|after|fin");
    private static final Pattern RATE =
            Pattern.compile("(?<![\\d.,])(\\d{1,2}([.,]\\d+)?) ?(hz|/s|fps)", Pattern.CASE_INSENSITIVE);

    /** Nobody notes every opening of the eyes, so a note is believed for no longer than this. */
    private static final long EYES_MICROS = 300 * Times.SECOND;

    private static final long USUAL_BREATHING_MICROS = 180 * Times.SECOND;
    private static final long LONGEST_BREATHING_MICROS = 360 * Times.SECOND;
    private static final long TRAIN_MICROS = 10 * Times.SECOND;
    private static final long LEAST_OWN_MICROS = 2 * Times.SECOND;

    /** {@code endKnown} is false when the usual three minutes were assumed. */
    record Breathing(Span span, boolean endKnown) {}

    /** Flashes at one rate, which is NaN when nothing gives it. */
    record Train(Span span, double rateHz) {}

    private NotedTimes() {}

    /** Whole words, in any letter case. */
    public static Pattern mentioning(String words) {
        return Pattern.compile(
                "(?<![\\p{L}\\p{N}])(" + words + ")(?!\\p{L})", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** Each state lasts for its note's own duration, or else until the next note on the eyes. */
    static List<Span> eyes(List<Annotation> notes, boolean closed) {
        List<Annotation> changes = notes.stream()
                .filter(note -> says(note, CLOSED) || says(note, OPEN))
                .toList();
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            Annotation note = changes.get(i);
            if (says(note, CLOSED) == closed && says(note, OPEN) != closed && !says(note, DENIED)) {
                spans.add(lasting(changes, i, EYES_MICROS));
            }
        }
        return spans;
    }

    static List<Breathing> hyperventilation(List<Annotation> notes) {
        List<Annotation> found = affirming(notes, HYPERVENTILATION);
        List<Breathing> runs = new ArrayList<>();
        long free = Long.MIN_VALUE;
        for (Annotation first : found) {
            long start = first.span().startMicros();
            if (start <= free || says(first, ENDED)) {
                continue;
            }
            List<Annotation> later = found.stream()
                    .filter(note -> note.span().startMicros() > start
                            && note.span().startMicros() <= start + LONGEST_BREATHING_MICROS)
                    .toList();
            Optional<Long> end = later.stream()
                    .filter(note -> says(note, ENDED))
                    .map(note -> note.span().startMicros())
                    .findFirst()
                    .or(() -> Optional.of(first.span().endMicros())
                            .filter(own -> own - start >= TRAIN_MICROS
                                    && later.stream()
                                            .allMatch(note -> note.span().startMicros() <= own)));
            free = end.orElse(later.stream()
                    .mapToLong(note -> note.span().endMicros())
                    .reduce(start + USUAL_BREATHING_MICROS, Math::max));
            runs.add(new Breathing(new Span(start, free), end.isPresent()));
        }
        return runs;
    }

    /** A bare rate, such as "15 Hz", is a train when it follows another within a minute. */
    static List<Train> photic(List<Annotation> notes) {
        List<Annotation> found = new ArrayList<>();
        for (Annotation note : notes) {
            boolean follows = !found.isEmpty()
                    && note.span().startMicros()
                                    - found.get(found.size() - 1).span().endMicros()
                            < 60 * Times.SECOND
                    && RATE.matcher(note.text().strip()).matches();
            if (follows || (says(note, PHOTIC) && !says(note, DENIED))) {
                found.add(note);
            }
        }
        return IntStream.range(0, found.size())
                .filter(i -> !says(found.get(i), ENDED))
                .mapToObj(i -> {
                    Matcher rate = RATE.matcher(found.get(i).text());
                    return new Train(
                            lasting(found, i, TRAIN_MICROS),
                            rate.find() ? Double.parseDouble(rate.group(1).replace(',', '.')) : Double.NaN);
                })
                .toList();
    }

    private static Span lasting(List<Annotation> notes, int index, long usualMicros) {
        Span own = notes.get(index).span();
        long end = own.durationMicros() >= LEAST_OWN_MICROS ? own.endMicros() : own.startMicros() + usualMicros;
        return new Span(
                own.startMicros(),
                index + 1 < notes.size()
                        ? Math.min(end, notes.get(index + 1).span().startMicros())
                        : end);
    }

    private static List<Annotation> affirming(List<Annotation> notes, Pattern words) {
        return notes.stream()
                .filter(note -> says(note, words) && !says(note, DENIED))
                .toList();
    }

    private static boolean says(Annotation note, Pattern words) {
        return words.matcher(note.text()).find();
    }
}
