package org.nasion.worklist;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongToIntFunction;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.artifact.SignalQuality;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.pattern.Patterns;
import org.nasion.mark.trait.Attention;
import org.nasion.recording.RecordingInfo;
import org.nasion.review.AnalysisState;
import org.nasion.review.Review;
import org.nasion.signal.Scalp;

/**
 * A review's marks in a few numbers. They count what the default sensitivity shows and nobody has rejected.
 *
 * @param toDecide the findings that a reader must decide, a pattern with its discharges as one; no artifact is among them
 * @param usablePercent of the recorded time; -1 when unknown
 * @param timeline a character for each equal stretch: {@link #SEIZURE}, {@link #PATTERN}, or a digit that rises with the spikes
 */
public record Counts(
        boolean analysed,
        int seizures,
        int patterns,
        int spikes,
        int toDecide,
        int decided,
        int usablePercent,
        String timeline) {
    public static final char SEIZURE = 'S';
    public static final char PATTERN = 'P';

    static final Counts NONE = new Counts(false, 0, 0, 0, 0, 0, -1, "");

    private static final int STRETCHES = 60;

    /** The recording's description is needed only for the signal's quality. */
    static Counts of(Review review, long durationMicros, Optional<RecordingInfo> info, Counts before) {
        review.results().expect(durationMicros);
        List<AnalysisState> states = review.results().states().stream()
                .filter(state -> !state.kind().isOnRequest())
                .toList();
        if (before.analysed
                && !states.isEmpty()
                && review.results().detectionBytes() == 0
                && states.stream().anyMatch(state -> state.obstacle().isEmpty())) {
            // Its results were cleared to free space, which must not make a seizure vanish from the list.
            return before;
        }
        boolean analysed = states.stream()
                        .allMatch(state -> state.finished() || !state.obstacle().isEmpty())
                && states.stream()
                        .map(AnalysisState::kind)
                        .toList()
                        .containsAll(List.of(AnalysisKind.SPIKES, AnalysisKind.SEIZURES));
        List<Mark> shown = review.lightMarks().shown();
        List<Mark> standing = shown.stream()
                .filter(mark -> mark.status() != MarkStatus.REJECTED)
                .toList();
        List<Mark> items = Patterns.countedOnce(shown).stream()
                .filter(mark -> mark.kind().attention() == Attention.FINDING && mark.kind() != MarkKind.NOTE)
                .toList();
        boolean measured =
                states.stream().anyMatch(state -> state.kind() == AnalysisKind.ARTIFACTS && state.finished());
        return new Counts(
                analysed,
                count(standing, MarkKind.SEIZURE),
                count(standing, MarkKind.PATTERN),
                count(standing, MarkKind.SPIKE),
                items.size(),
                (int) items.stream().filter(mark -> !mark.status().isOpen()).count(),
                measured ? info.map(known -> usablePercent(known, standing)).orElse(before.usablePercent) : -1,
                timeline(standing, durationMicros));
    }

    private static int count(List<Mark> marks, MarkKind kind) {
        return (int) marks.stream().filter(mark -> mark.kind() == kind).count();
    }

    private static int usablePercent(RecordingInfo info, List<Mark> marks) {
        List<Finding> artifacts = marks.stream()
                .filter(mark -> mark.kind() == MarkKind.ARTIFACT)
                .map(Mark::finding)
                .toList();
        return (int) (100
                * SignalQuality.of(info, Scalp.of(info.channels(), Set.of()).names(), artifacts)
                        .usableShare());
    }

    private static String timeline(List<Mark> marks, long durationMicros) {
        LongToIntFunction stretch =
                micros -> (int) Math.max(0, Math.min(STRETCHES - 1, micros * STRETCHES / Math.max(1, durationMicros)));
        int[] spikes = new int[STRETCHES];
        marks.stream()
                .filter(mark -> mark.kind() == MarkKind.SPIKE)
                .forEach(mark -> spikes[stretch.applyAsInt(mark.span().startMicros())]++);
        char[] line = new char[STRETCHES];
        for (int i = 0; i < STRETCHES; i++) {
            line[i] = Character.forDigit(Math.min(9, Integer.SIZE - Integer.numberOfLeadingZeros(spikes[i])), 10);
        }
        for (MarkKind kind : List.of(MarkKind.PATTERN, MarkKind.SEIZURE)) {
            marks.stream()
                    .filter(mark -> mark.kind() == kind)
                    .forEach(mark -> Arrays.fill(
                            line,
                            stretch.applyAsInt(mark.span().startMicros()),
                            stretch.applyAsInt(mark.span().endMicros()) + 1,
                            kind == MarkKind.SEIZURE ? SEIZURE : PATTERN));
        }
        return new String(line);
    }
}
