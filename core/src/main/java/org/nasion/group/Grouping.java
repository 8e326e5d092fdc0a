package org.nasion.group;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.mark.Detection;
import org.nasion.mark.Mark;
import org.nasion.mark.pattern.PatternFacts;
import org.nasion.mark.pattern.Patterns;

/** Gives every spike mark a group: by likeness and source first, then as reviewers have rearranged them. */
final class Grouping {
    /** The centres are found from this many marks, the surest first; the others only join. */
    private static final int MOST_FITTED = 3000;

    private Grouping() {}

    /** Accepting, rejecting and the artifacts around a mark leave this alone, so groups stay put during review. */
    static double modelConfidence(Mark mark) {
        Detection detection = mark.detection();
        return detection == null ? 1 : detection.confidence();
    }

    /** The group's name by mark id, for spike marks in order of onset. */
    static Map<String, String> of(List<Mark> spikes, GroupEdits edits) {
        return of(spikes, List.of(), edits);
    }

    /** The same, where the discharges of generalised patterns are generalised. The patterns count as detected, whatever was decided. */
    static Map<String, String> of(List<Mark> spikes, List<Mark> patterns, GroupEdits edits) {
        Patterns generalised = new Patterns(patterns.stream()
                .flatMap(mark -> Stream.ofNullable(mark.detection())
                        .filter(Detection::shownByDefault)
                        .map(detection -> Mark.proposed(mark.id(), detection)))
                .filter(mark -> PatternFacts.of(mark).side() == 0)
                .sorted(Mark.BY_ONSET));
        List<Signature> centres = Clustering.centres(fitted(spikes));
        Map<Integer, List<Mark>> clusters = spikes.stream()
                .collect(Collectors.groupingBy(
                        mark -> Signature.of(mark)
                                .filter(signature -> Signature.isPlaced(mark))
                                .map(signature -> signature.nearest(centres, Clustering.MEMBER_DISTANCE))
                                .orElse(-1),
                        TreeMap::new,
                        Collectors.toList()));
        List<Mark> assorted = Objects.requireNonNullElse(clusters.remove(-1), List.of());
        Map<String, String> groups = new HashMap<>(edits.pinned(spikes));
        GroupNames names = new GroupNames(groups.values());
        Map<String, List<Mark>> byPlace = assorted.stream()
                .collect(Collectors.groupingBy(GroupNames::placeOf, TreeMap::new, Collectors.toList()));
        for (Focus focus : Focus.of(
                clusters.values(),
                byPlace.values(),
                mark -> generalised.holding(mark).isPresent())) {
            place(focus.members(), groups, members -> names.of(focus));
        }
        return groups;
    }

    /** Marks that no edit names follow most of their cluster, so those found after a merge join the merged group. */
    private static void place(List<Mark> members, Map<String, String> groups, Function<List<Mark>, String> newName) {
        Map<String, Long> votes = members.stream()
                .collect(Collectors.groupingBy(
                        mark -> groups.getOrDefault(mark.id(), ""), TreeMap::new, Collectors.counting()));
        long unpinned = Objects.requireNonNullElse(votes.remove(""), 0L);
        if (unpinned > 0) {
            String name = votes.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .filter(most -> most.getValue() >= unpinned)
                    .map(Map.Entry::getKey)
                    .orElseGet(() -> newName.apply(members));
            members.forEach(mark -> groups.putIfAbsent(mark.id(), name));
        }
    }

    /** An even sample of the marks shown by default, so that a rarer source is not crowded out, filled up with the next surest. */
    private static List<Signature> fitted(List<Mark> spikes) {
        List<Mark> surestFirst = spikes.stream()
                .sorted(Comparator.comparingDouble(mark -> -modelConfidence(mark)))
                .toList();
        long shown = spikes.stream()
                .filter(mark -> modelConfidence(mark) >= Detection.SHOWN_FROM)
                .count();
        List<Mark> pool = surestFirst.subList(0, (int) Math.max(shown, Math.min(spikes.size(), MOST_FITTED)));
        return evenSample(pool, MOST_FITTED).stream()
                .filter(Signature::isPlaced)
                .flatMap(mark -> Signature.of(mark).stream())
                .toList();
    }

    static List<Mark> evenSample(List<Mark> marks, int most) {
        int count = Math.min(marks.size(), most);
        return IntStream.range(0, count)
                .mapToObj(i -> marks.get((int) ((long) i * marks.size() / count)))
                .toList();
    }

    /** The smaller of the two most unlike parts of the shown marks, with the others that resemble it; empty when they cannot be told apart. */
    static List<Mark> smallerHalf(List<Mark> shown, List<Mark> all) {
        List<Signature> sample = evenSample(shown, MOST_FITTED).stream()
                .flatMap(mark -> Signature.of(mark).stream())
                .toList();
        if (sample.size() < 2) {
            return List.of();
        }
        List<Signature> halves = Clustering.halves(sample);
        return all.stream()
                .filter(mark -> Signature.of(mark)
                        .filter(signature -> signature.nearest(halves, Float.MAX_VALUE) == 1)
                        .isPresent())
                .toList();
    }
}
