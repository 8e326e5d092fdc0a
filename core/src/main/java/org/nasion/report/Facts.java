package org.nasion.report;

import java.util.List;
import java.util.function.UnaryOperator;
import org.nasion.recording.Span;

/**
 * What Nasion fills in. Only the notices, the notes and the reviewers can identify anyone.
 *
 * @param reviewDigest changes whenever a decision changes what a report says
 * @param seizures the confirmed ones, the first of them when there are very many
 * @param notes what reviewers wrote, likewise
 */
public record Facts(
        String reviewDigest,
        List<Fact> technical,
        List<Fact> eeg,
        List<String> notices,
        List<String> reviewers,
        Timeline timeline,
        Excerpt<Group> groups,
        Excerpt<Seizure> seizures,
        Excerpt<Note> notes) {

    /** Without the reviewers' names, and with every free text passed through the function. */
    Facts deidentified(UnaryOperator<String> freeText) {
        List<Note> anonymous = notes.first().stream()
                .map(note -> new Note(note.micros(), note.about(), freeText.apply(note.text()), ""))
                .toList();
        return new Facts(
                reviewDigest,
                technical,
                eeg,
                notices.stream().map(freeText).toList(),
                List.of(),
                timeline,
                groups,
                seizures,
                new Excerpt<>(anonymous, notes.total()));
    }

    /** One labelled statement. */
    public record Fact(String label, String text) {}

    /** The first entries of a list of {@code total}. */
    public record Excerpt<T>(List<T> first, int total) {
        static <T> Excerpt<T> of(List<T> all, int most) {
            return new Excerpt<>(all.stream().limit(most).toList(), all.size());
        }
    }

    /** A confirmed seizure; {@code where} lists its channels. */
    public record Seizure(Span span, String where) {}

    /** A reviewer's note, or a comment on a mark. */
    public record Note(long micros, String about, String text, String reviewer) {}

    /**
     * Confirmed discharges of one place, and their average.
     *
     * @param channel the strongest that its marks name
     * @param microvolts a row for each name, against the common average; no rows when none could be read
     * @param peakSample where the members were aligned, and the map is taken
     */
    public record Group(
            String title,
            String channel,
            String summary,
            List<String> names,
            float[][] microvolts,
            double rateHz,
            int peakSample) {}
}
