package org.nasion.sleep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;

/**
 * The stage at each time. What a reader has scored or accepted lies over what the model proposes, and a rejected stretch is
 * left unscored.
 *
 * @param stretches in order of time, and never overlapping
 */
public record Hypnogram(List<Stretch> stretches) {
    public static final Hypnogram EMPTY = new Hypnogram(List.of());

    /** {@code confirmed} is false for a stretch that only the model has proposed. */
    public record Stretch(Span span, Stage stage, boolean confirmed) {}

    public static Hypnogram of(Marks marks) {
        List<Mark> staged = marks.stream()
                .filter(mark -> mark.kind() == MarkKind.SLEEP_STAGE)
                .toList();
        List<Stretch> layers = new ArrayList<>();
        // The shorter of two readers' stretches is the more particular.
        staged.stream()
                .filter(mark -> mark.status().isConfirmed())
                .sorted(Comparator.comparingLong(mark -> mark.span().durationMicros()))
                .forEach(mark ->
                        Stage.of(mark.finding()).ifPresent(stage -> layers.add(new Stretch(mark.span(), stage, true))));
        List<Mark> rejected = staged.stream()
                .filter(mark -> mark.status() == MarkStatus.REJECTED && mark.detection() != null)
                .toList();
        for (Mark mark : staged.stream().filter(mark -> mark.status().isOpen()).toList()) {
            List<Span> denied = rejected.stream()
                    .filter(other -> Stage.of(other.finding()).equals(Stage.of(mark.finding())))
                    .map(Mark::span)
                    .toList();
            Stage.of(mark.finding())
                    .ifPresent(stage -> Spans.minus(List.of(mark.span()), denied)
                            .forEach(span -> layers.add(new Stretch(span, stage, false))));
        }
        return layered(layers);
    }

    /** Of findings of any kind, all taken as true. */
    public static Hypnogram ofFindings(List<Finding> findings) {
        return layered(findings.stream()
                .flatMap(finding -> Stage.of(finding).map(stage -> new Stretch(finding.span(), stage, true)).stream())
                .toList());
    }

    /** An earlier stretch lies over a later one. */
    private static Hypnogram layered(List<Stretch> layers) {
        NavigableMap<Long, Stretch> placed = new TreeMap<>();
        for (Stretch stretch : layers) {
            long from = Objects.requireNonNullElse(
                    placed.floorKey(stretch.span().startMicros()),
                    stretch.span().startMicros());
            List<Span> taken = placed.subMap(from, stretch.span().endMicros()).values().stream()
                    .map(Stretch::span)
                    .toList();
            Spans.minus(List.of(stretch.span()), taken)
                    .forEach(span ->
                            placed.put(span.startMicros(), new Stretch(span, stretch.stage(), stretch.confirmed())));
        }
        return new Hypnogram(List.copyOf(placed.values()));
    }

    /** Empty where nothing is scored. */
    public Optional<Stage> at(long micros) {
        int found = Collections.binarySearch(
                stretches,
                new Stretch(new Span(micros, micros), Stage.WAKE, false),
                Comparator.comparingLong(stretch -> stretch.span().startMicros()));
        int index = found >= 0 ? found : -found - 2;
        return index >= 0 && stretches.get(index).span().contains(micros)
                ? Optional.of(stretches.get(index).stage())
                : Optional.empty();
    }

    /** The time in those stages, as sorted spans that do not touch. */
    public List<Span> spans(Predicate<Stage> wanted) {
        return Span.union(stretches.stream()
                .filter(stretch -> wanted.test(stretch.stage()))
                .map(Stretch::span)
                .toList());
    }

    /** Whether any of it is still only the model's proposal. */
    public boolean hasProposals() {
        return stretches.stream().anyMatch(stretch -> !stretch.confirmed());
    }
}
