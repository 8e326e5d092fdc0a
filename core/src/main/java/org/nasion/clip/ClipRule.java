package org.nasion.clip;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.Vocabulary;

/**
 * What a department keeps of every recording without being asked. A zero turns that part off.
 *
 * @param seizureMarginSeconds before and after every seizure that is not rejected; the seizure itself is always kept
 * @param ofEachGroup how many discharges of each group, and how many patterns of each type
 * @param sampleSeconds kept from the start of every hour
 */
public record ClipRule(int seizureMarginSeconds, int ofEachGroup, int sampleSeconds) {
    public static final ClipRule USUAL = new ClipRule(120, 3, 60);

    private static final long HOUR_MICROS = 3600 * Times.SECOND;
    private static final long DISCHARGE_MARGIN_MICROS = 5 * Times.SECOND;
    private static final long LONGEST_PATTERN_MICROS = 30 * Times.SECOND;

    public ClipRule {
        if (Math.min(seizureMarginSeconds, Math.min(ofEachGroup, sampleSeconds)) < 0
                || Math.max(seizureMarginSeconds, Math.max(ofEachGroup, sampleSeconds)) > 3600) {
            throw new ProblemException("Each number of a clip rule must be from 0 to 3600");
        }
    }

    /** From marks that have their groups. */
    Stream<Clip> clipsOf(Marks marks, long durationMicros) {
        List<Mark> kept = marks.shown().stream()
                .filter(mark -> mark.status() != MarkStatus.REJECTED)
                .toList();
        Stream<Clip> seizures = kept.stream()
                .filter(mark -> mark.kind() == MarkKind.SEIZURE)
                .map(mark ->
                        new Clip(mark.span().widened(Math.max(1, seizureMarginSeconds * Times.SECOND)), "Seizure"));
        Stream<Clip> samples = LongStream.iterate(
                        0, start -> sampleSeconds > 0 && start < durationMicros, start -> start + HOUR_MICROS)
                .mapToObj(start -> new Clip(new Span(start, start + sampleSeconds * Times.SECOND), "Hourly sample"));
        return Stream.of(seizures, examples(kept), samples).flatMap(clips -> clips);
    }

    /** The confirmed before the undecided, and then the surest. */
    private Stream<Clip> examples(List<Mark> marks) {
        Map<String, List<Mark>> groups = marks.stream()
                .filter(mark -> mark.kind() == MarkKind.SPIKE || mark.kind() == MarkKind.PATTERN)
                .collect(Collectors.groupingBy(
                        mark -> mark.kind() == MarkKind.SPIKE
                                ? mark.group()
                                : Vocabulary.inWords(mark.finding().subtype()),
                        TreeMap::new,
                        Collectors.toList()));
        return groups.entrySet().stream()
                .flatMap(group -> group.getValue().stream()
                        .sorted(Comparator.comparing(
                                        (Mark mark) -> !mark.status().isConfirmed())
                                .thenComparing(mark -> -mark.confidence()))
                        .limit(ofEachGroup)
                        .map(mark -> new Clip(
                                new Span(
                                                mark.span().startMicros(),
                                                mark.span().startMicros()
                                                        + Math.min(
                                                                LONGEST_PATTERN_MICROS,
                                                                mark.span().durationMicros()))
                                        .widened(DISCHARGE_MARGIN_MICROS),
                                group.getKey())));
    }
}
