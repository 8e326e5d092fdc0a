package org.nasion.background;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.recording.Annotation;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.sleep.Hypnogram;

/**
 * What is known of a recording besides its samples.
 *
 * @param notes the file's annotations and the readers' notes, in order of time
 * @param seizures those shown and not rejected, which are no background
 * @param ageYears NaN when unknown
 */
public record Circumstances(
        List<Annotation> notes, Hypnogram hypnogram, List<Finding> artifacts, List<Span> seizures, double ageYears) {
    /** With nothing analysed or decided. */
    public static Circumstances of(RecordingInfo info) {
        return of(info, Marks.of(List.of()), List.of());
    }

    public static Circumstances of(RecordingInfo info, Marks marks, List<Finding> artifacts) {
        Stream<Annotation> readers = marks.stream()
                .filter(mark -> mark.kind() == MarkKind.NOTE && mark.status().isConfirmed())
                .map(note -> new Annotation(note.span(), (note.finding().subtype() + " " + note.comment()).strip()));
        Set<Finding> confirmed = marks.stream()
                .filter(mark ->
                        mark.kind() == MarkKind.ARTIFACT && mark.status().isConfirmed())
                .map(Mark::finding)
                .collect(Collectors.toSet());
        LocalDate born = info.patient().birthDate();
        LocalDateTime start = info.start();
        return new Circumstances(
                Stream.concat(info.annotations().stream(), readers)
                        .sorted(Comparator.comparingLong(note -> note.span().startMicros()))
                        .toList(),
                Hypnogram.of(marks),
                artifacts.stream()
                        .filter(artifact -> !isSteady(artifact) || confirmed.contains(artifact))
                        .toList(),
                marks.stream()
                        .filter(mark -> mark.kind() == MarkKind.SEIZURE
                                && mark.shownByDefault()
                                && mark.status() != MarkStatus.REJECTED)
                        .map(Mark::span)
                        .toList(),
                born == null || start == null
                        ? Double.NaN
                        : (double) ChronoUnit.YEARS.between(born, start.toLocalDate()));
    }

    /** Mains and a machine's rhythm can last throughout, and the spectra can be read around them. */
    private static boolean isSteady(Finding artifact) {
        return artifact.subtype().equals("other") && artifact.span().durationSeconds() >= 10;
    }

    List<Span> asleep(boolean confirmedOnly) {
        return hypnogram.stretches().stream()
                .filter(stretch -> stretch.stage().isAsleep() && (stretch.confirmed() || !confirmedOnly))
                .map(Hypnogram.Stretch::span)
                .toList();
    }
}
