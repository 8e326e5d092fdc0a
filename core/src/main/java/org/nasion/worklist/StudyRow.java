package org.nasion.worklist;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import org.nasion.recording.Times;

/**
 * One line of the worklist.
 *
 * @param recording its review's key; empty for a file that has not been opened yet
 * @param problem why it failed or its file cannot be read; else empty
 * @param behind whether the file holds more than has been analysed
 */
public record StudyRow(
        String recording,
        Path path,
        StudyState state,
        FileFacts file,
        long recordedMicros,
        Counts counts,
        Screening screening,
        String problem,
        boolean behind) {
    /** Unsigned before signed. Then seizures, patterns, failures, the rate of spikes, and the latest recording. */
    public static final Comparator<StudyRow> MOST_URGENT_FIRST = Comparator.<StudyRow, Boolean>comparing(
                    row -> row.state != StudyState.SIGNED)
            .thenComparingInt(row -> row.counts.seizures())
            .thenComparing(row -> row.counts.patterns() > 0)
            .thenComparing(row -> row.state == StudyState.FAILED)
            .thenComparingDouble(StudyRow::spikesAnHour)
            .thenComparing(row -> row.file.start())
            .reversed()
            .thenComparing(StudyRow::path);

    public double spikesAnHour() {
        return recordedMicros == 0 ? 0 : counts.spikes() * 3600 / Times.seconds(recordedMicros);
    }

    /** Whether its file is at hand and has more than has been analysed. */
    public boolean needsAnalysis() {
        return (behind || (!counts.analysed() && state != StudyState.SIGNED))
                && problem.isEmpty()
                && !file.dataFile().isEmpty();
    }

    /** What a search looks through, in the form that {@link #folded} gives. */
    public String searchText() {
        return folded(String.join(
                " ",
                file.patient(),
                file.patientId(),
                file.start(),
                state.word(),
                screening.reviewer(),
                screening.summary(),
                path.toString()));
    }

    /** In lower case and without accents. */
    public static String folded(String text) {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFD)
                .codePoints()
                .filter(letter -> Character.getType(letter) != Character.NON_SPACING_MARK)
                .forEach(letter -> plain.appendCodePoint(Character.toLowerCase(letter)));
        return plain.toString();
    }
}
