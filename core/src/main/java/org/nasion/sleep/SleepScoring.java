package org.nasion.sleep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.Marks;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.review.Change;

/** Turns a reader's scoring into decisions. Each list is one action, so one undo takes it back. */
public final class SleepScoring {
    private SleepScoring() {}

    /** The whole epochs that the span touches, within the recorded time. Epochs are counted from the start of each segment. */
    public static List<Span> epochsOver(Span span, RecordingInfo info) {
        List<Span> epochs = new ArrayList<>();
        for (Span segment : Spans.recorded(info)) {
            if (segment.overlaps(span)) {
                long first = Math.max(0, span.startMicros() - segment.startMicros()) / Stage.EPOCH_MICROS;
                long last = Math.max(0, Math.max(span.startMicros(), span.endMicros() - 1) - segment.startMicros())
                        / Stage.EPOCH_MICROS;
                epochs.add(new Span(
                        segment.startMicros() + first * Stage.EPOCH_MICROS,
                        Math.min(segment.endMicros(), segment.startMicros() + (last + 1) * Stage.EPOCH_MICROS)));
            }
        }
        return epochs;
    }

    /** Sets the stage of that time. Earlier scoring there is cut back to make room; the model's proposals are only covered. */
    public static List<Change> score(Marks marks, List<Span> time, Stage stage) {
        List<Change> changes = new ArrayList<>();
        for (Mark earlier : time.stream()
                .flatMap(span -> marks.overlapping(span).stream())
                .distinct()
                .toList()) {
            Optional<Stage> was = Stage.of(earlier.finding())
                    .filter(unused -> earlier.status().isConfirmed());
            List<Span> rest = Spans.minus(List.of(earlier.span()), time);
            if (was.isPresent() && rest.isEmpty() && earlier.detection() == null) {
                changes.add(Change.reject(earlier.id(), ""));
            } else if (was.isPresent() && rest.isEmpty()) {
                changes.add(Change.correct(earlier.id(), stage.over(earlier.span())));
            } else if (was.isPresent()) {
                changes.add(Change.correct(earlier.id(), was.get().over(rest.get(0))));
                rest.stream()
                        .skip(1)
                        .forEach(span -> changes.add(Change.add(was.get().over(span))));
            }
        }
        List<Span> corrected = changes.stream()
                .map(Change::finding)
                .filter(Objects::nonNull)
                .map(Finding::span)
                .toList();
        Spans.minus(time, corrected).forEach(span -> changes.add(Change.add(stage.over(span))));
        return changes;
    }

    /** Confirms whatever of the hypnogram is still only proposed. */
    public static List<Change> acceptAll(Marks marks) {
        return Hypnogram.of(marks).stretches().stream()
                .filter(stretch -> !stretch.confirmed())
                .map(stretch -> marks.overlapping(stretch.span()).stream()
                        .filter(mark -> mark.status().isOpen()
                                && mark.finding().equals(stretch.stage().over(stretch.span())))
                        .findFirst()
                        .map(mark -> Change.accept(mark.id()))
                        .orElseGet(() -> Change.add(stretch.stage().over(stretch.span()))))
                .toList();
    }
}
