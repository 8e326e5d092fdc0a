package org.nasion.mark.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;

/**
 * Which discharges belong to which pattern. A discharge belongs to periodic discharges or to a run of spike-and-wave when
 * it lies within the pattern's time and not on the other side of the head. Rhythmic delta holds none: a spike within it
 * is a finding of its own.
 */
public final class Patterns {
    private final List<Mark> patterns;
    private final long[] latestEndSoFar;

    /** From marks of any kinds, in order of onset. */
    public Patterns(Stream<Mark> shown) {
        patterns = shown.filter(mark -> holdsDischarges(mark.finding())).toList();
        latestEndSoFar =
                patterns.stream().mapToLong(mark -> mark.span().endMicros()).toArray();
        Arrays.parallelPrefix(latestEndSoFar, Math::max);
    }

    private static boolean holdsDischarges(Finding finding) {
        return finding.kind() == MarkKind.PATTERN
                && PatternType.ofWord(finding.subtype())
                        .filter(PatternType::isRhythmicDelta)
                        .isEmpty();
    }

    /**
     * The marks without the discharges that a pattern among them stands for, and without the undecided patterns that lie
     * mostly within confirmed seizures. By ACNS's terms those stretches are the seizure, and no pattern besides. Such a
     * pattern's discharges outside the seizures count by themselves, since nothing else stands for them.
     */
    public static List<Mark> countedOnce(List<Mark> shown) {
        if (shown.stream().noneMatch(mark -> mark.kind() == MarkKind.PATTERN)) {
            return shown;
        }
        Patterns patterns = new Patterns(shown.stream());
        List<Span> seizures = Span.union(shown.stream()
                .filter(mark -> mark.kind() == MarkKind.SEIZURE && mark.status().isConfirmed())
                .map(Mark::span)
                .toList());
        List<Mark> listed =
                shown.stream().filter(mark -> !isPartOf(seizures, mark)).toList();
        Patterns standing = new Patterns(listed.stream());
        return listed.stream()
                .filter(mark -> standing.holding(mark).isEmpty()
                        && !(patterns.holding(mark).isPresent() && liesIn(seizures, mark)))
                .toList();
    }

    private static boolean liesIn(List<Span> seizures, Mark discharge) {
        return seizures.stream()
                .anyMatch(seizure -> seizure.contains(discharge.span().middleMicros()));
    }

    private static boolean isPartOf(List<Span> seizures, Mark mark) {
        return mark.kind() == MarkKind.PATTERN
                && mark.status() == MarkStatus.PROPOSED
                && 3 * Spans.microsWithin(seizures, mark.span())
                        > 2 * mark.span().durationMicros();
    }

    /** The pattern's discharges at every confidence, in order of onset; none for a mark of another kind. */
    public static List<Mark> dischargesOf(Finding pattern, Marks all) {
        return holdsDischarges(pattern)
                ? all.overlapping(pattern.span()).stream()
                        .filter(mark -> holds(pattern, mark))
                        .toList()
                : List.of();
    }

    /** The pattern that stands for this discharge. A rejected pattern stands only for rejected ones. */
    public Optional<Mark> holding(Mark mark) {
        long time = mark.span().middleMicros();
        int found = Arrays.binarySearch(latestEndSoFar, time);
        for (int i = found >= 0 ? found : -found - 1;
                i < patterns.size() && patterns.get(i).span().startMicros() <= time;
                i++) {
            Mark pattern = patterns.get(i);
            if (holds(pattern.finding(), mark)
                    && (pattern.status() != MarkStatus.REJECTED || mark.status() == MarkStatus.REJECTED)) {
                return Optional.of(pattern);
            }
        }
        return Optional.empty();
    }

    /** A discharge whose other pole is the stronger still belongs, if it also shows at the pattern's own peak. */
    private static boolean holds(Finding pattern, Mark spike) {
        if (spike.kind() != MarkKind.SPIKE
                || !pattern.span().contains(spike.span().middleMicros())) {
            return false;
        }
        List<String> channels = spike.finding().channels();
        return channels.isEmpty()
                || PatternFacts.sideOf(channels.get(0)) * new PatternFacts(pattern, Evidence.NONE).side() >= 0
                || channels.contains(pattern.channels().get(0));
    }
}
