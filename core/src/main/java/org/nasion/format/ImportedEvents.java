package org.nasion.format;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.nasion.base.ProblemException;
import org.nasion.format.edf.EdfWriter;
import org.nasion.format.source.Numbers;
import org.nasion.recording.Annotation;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/**
 * The annotations of one file as events of a recording, on that recording's clock.
 *
 * @param events only those that a person stands for: exported marks that were undecided or rejected are left out
 * @param notices how the files were aligned and what was left out
 */
public record ImportedEvents(List<MarkAnnotations.Event> events, List<String> notices) {
    private static final long DAY_MICROS = 86_400 * Times.SECOND;
    private static final long SAME_LENGTH_MICROS = 10_000;
    private static final LocalDate REMOVED_DATE = LocalDate.of(1985, 1, 1);

    /** Reads the annotations of a file of any format. It may be the recording's own file. */
    public static ImportedEvents read(Path file, RecordingInfo target) {
        try (Recording other = Recordings.open(file)) {
            if (other.info().annotations().isEmpty()) {
                throw new ProblemException(file, "it holds no annotations");
            }
            return of(other.info(), target);
        }
    }

    public static ImportedEvents of(RecordingInfo other, RecordingInfo target) {
        List<String> notices = new ArrayList<>();
        long shift = shiftMicros(other, target, notices);
        long end = target.durationMicros();
        boolean isExport = other.annotations().stream().anyMatch(MarkAnnotations::isMark);
        Set<Annotation> own =
                isExport && !other.files().equals(target.files()) ? new HashSet<>(target.annotations()) : Set.of();
        List<MarkAnnotations.Event> events = new ArrayList<>();
        int outside = 0;
        int undecided = 0;
        for (Annotation annotation : other.annotations()) {
            Span span = new Span(
                    annotation.span().startMicros() + shift, annotation.span().endMicros() + shift);
            if (annotation.text().equals(EdfWriter.PADDING) || own.contains(new Annotation(span, annotation.text()))) {
                continue;
            }
            if (!span.overlaps(new Span(0, end))) {
                outside++;
                continue;
            }
            Span inside = new Span(Math.max(0, span.startMicros()), Math.min(end, span.endMicros()));
            MarkAnnotations.Event event =
                    MarkAnnotations.fromAnnotation(new Annotation(inside, annotation.text()), target.channels());
            if (event.status().isConfirmed()) {
                events.add(event);
            } else {
                undecided++;
            }
        }
        if (outside > 0) {
            notices.add("Left out " + Numbers.count(outside, "annotation") + " outside the recording.");
        }
        if (undecided > 0) {
            notices.add("Left out " + Numbers.count(undecided, "mark") + " that nobody had confirmed.");
        }
        return new ImportedEvents(List.copyOf(events), List.copyOf(notices));
    }

    /** With no start to go by, the marks of an exported range would land on other samples. */
    private static void checkNotCropped(RecordingInfo other, RecordingInfo target) {
        if (!other.channels().isEmpty()
                && !other.files().isEmpty()
                && other.annotations().stream().anyMatch(MarkAnnotations::isMark)
                && Math.abs(unpaddedMicros(other) - unpaddedMicros(target)) > SAME_LENGTH_MICROS) {
            throw new ProblemException(
                    other.files().get(0),
                    "its length is not the recording's and a start time is unknown, so its marks cannot be placed."
                            + " Export the whole recording, or a .tsv or .nasion file");
        }
    }

    private static long unpaddedMicros(RecordingInfo info) {
        return info.annotations().stream()
                .filter(note -> note.text().equals(EdfWriter.PADDING)
                        && info.durationMicros() - note.span().endMicros() < SAME_LENGTH_MICROS)
                .mapToLong(note -> note.span().startMicros())
                .findFirst()
                .orElse(info.durationMicros());
    }

    /** What anonymisers write when they remove the time of day too. */
    private static boolean isPlaceholder(LocalDateTime start) {
        return start.equals(REMOVED_DATE.atStartOfDay());
    }

    /** By the two starts; by their times of day if a date was removed. Files of different days are not joined. */
    private static long shiftMicros(RecordingInfo other, RecordingInfo target, List<String> notices) {
        LocalDateTime from = target.start();
        LocalDateTime to = other.start();
        if (from == null || to == null || isPlaceholder(from) != isPlaceholder(to)) {
            checkNotCropped(other, target);
            notices.add("A start time is unknown, so both files are taken to start together.");
            return 0;
        }
        long shift = ChronoUnit.MICROS.between(from, to);
        if (from.toLocalDate().equals(REMOVED_DATE) != to.toLocalDate().equals(REMOVED_DATE)) {
            shift = Math.floorMod(shift, DAY_MICROS);
            shift -= shift >= target.durationMicros() ? DAY_MICROS : 0;
            notices.add("A start date was removed, so the files are aligned by their times of day.");
        }
        long moved = shift;
        if (other.annotations().stream()
                .noneMatch(note -> note.span().startMicros() + moved < target.durationMicros()
                        && note.span().endMicros() + moved >= 0)) {
            String cause = "none of its annotations lies within the recording (it starts " + to + ", the recording "
                    + from + ")";
            throw other.files().isEmpty()
                    ? new ProblemException(cause)
                    : new ProblemException(other.files().get(0), cause);
        }
        if (shift != 0) {
            notices.add("The events' file starts " + Numbers.brief(Math.abs(Times.seconds(shift))) + " s "
                    + (shift > 0 ? "after" : "before") + " the recording; their onsets are moved to match.");
        }
        return shift;
    }
}
