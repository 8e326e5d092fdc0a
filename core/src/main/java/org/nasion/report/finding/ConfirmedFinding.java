package org.nasion.report.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.mark.Mark;
import org.nasion.mark.Marks;
import org.nasion.mark.pattern.PatternFacts;
import org.nasion.mark.pattern.PatternType;
import org.nasion.mark.pattern.Patterns;

/**
 * One thing that a reader found between seizures: a group of discharges, with the patterns that they make up, or the
 * patterns of one kind and side.
 *
 * @param discharges all of them, in order of time
 * @param outsidePatterns those of the discharges that are part of no pattern
 */
public record ConfirmedFinding(String name, List<Mark> patterns, List<Mark> discharges, Bursts outsidePatterns) {
    private static final Pattern GENERALISED = Pattern.compile("(?i)^generali[sz]ed\\b");

    /**
     * Those that a neurologist has confirmed come first, then the commonest.
     *
     * @param readersNames the groups that a person named, whose names are kept even when their discharges make up a pattern
     */
    public static List<ConfirmedFinding> among(List<Mark> discharges, List<Mark> patterns, Set<String> readersNames) {
        Marks index = Marks.of(discharges);
        Map<String, String> namesOfGroups = new HashMap<>();
        Map<String, String> namesOfMembers = new HashMap<>();
        Map<String, List<Mark>> patternsByName = new TreeMap<>();
        for (Mark pattern : patterns) {
            List<Mark> members = Patterns.dischargesOf(pattern.finding(), index);
            String group = mainGroup(members, readersNames);
            String name = readersNames.contains(group) ? group : titleOf(pattern);
            patternsByName.computeIfAbsent(name, none -> new ArrayList<>()).add(pattern);
            if (!members.isEmpty()) {
                namesOfGroups.putIfAbsent(group, name);
            }
            members.stream()
                    .filter(mark -> groupOf(mark).equals(name) || !readersNames.contains(groupOf(mark)))
                    .forEach(mark -> namesOfMembers.put(mark.id(), name));
        }
        Set<String> inPatterns = Set.copyOf(namesOfMembers.keySet());
        // The discharges of one regular burst may have fallen into several groups, and it must still count once.
        for (List<Mark> burst : Bursts.of(discharges.stream()
                        .filter(mark -> !inPatterns.contains(mark.id()))
                        .toList())
                .bursts()) {
            if (Bursts.rateHz(List.of(burst)).isPresent() && !isOnOppositeSides(burst)) {
                String group = mainGroup(burst, readersNames);
                burst.stream()
                        .filter(mark -> !readersNames.contains(groupOf(mark)))
                        .forEach(mark -> namesOfMembers.put(mark.id(), namesOfGroups.getOrDefault(group, group)));
            }
        }
        Map<String, List<Mark>> dischargesByName = discharges.stream()
                .collect(Collectors.groupingBy(mark -> namesOfMembers.getOrDefault(
                        mark.id(), namesOfGroups.getOrDefault(groupOf(mark), groupOf(mark)))));
        return Stream.concat(patternsByName.keySet().stream(), dischargesByName.keySet().stream())
                .distinct()
                .map(name -> {
                    List<Mark> own = dischargesByName.getOrDefault(name, List.of());
                    Bursts rest = Bursts.of(own.stream()
                            .filter(mark -> !inPatterns.contains(mark.id()))
                            .toList());
                    return new ConfirmedFinding(name, patternsByName.getOrDefault(name, List.of()), own, rest);
                })
                .sorted(Comparator.comparing((ConfirmedFinding finding) -> Screening.isAll(finding.marks()))
                        .thenComparing(finding -> -finding.count())
                        .thenComparing(ConfirmedFinding::name))
                .toList();
    }

    /** Such as "Lateralised periodic discharges (LPD), left". */
    private static String titleOf(Mark pattern) {
        PatternFacts facts = PatternFacts.of(pattern);
        String side = List.of(", left", "", ", right").get(facts.side() + 1);
        return facts.type()
                        .map(type -> type != PatternType.SPIKE_WAVE
                                ? type.inFull() + " (" + type.name() + ")"
                                : facts.side() == 0 ? "Generalised spike-and-wave" : "Spike-and-wave")
                        .orElse("Pattern")
                + side;
    }

    /** Two foci that happen to take turns stay two findings. */
    private static boolean isOnOppositeSides(List<Mark> burst) {
        Set<Integer> sides = burst.stream().collect(Collectors.groupingBy(ConfirmedFinding::groupOf)).values().stream()
                .map(group -> Place.of(group).side())
                .collect(Collectors.toSet());
        return sides.equals(Set.of(-1, 1));
    }

    /** The commonest, where each discharge of a group that a person named counts three times. */
    private static String mainGroup(List<Mark> discharges, Set<String> readersNames) {
        return discharges.stream()
                .collect(Collectors.groupingBy(
                        ConfirmedFinding::groupOf,
                        TreeMap::new,
                        Collectors.summingInt(mark -> readersNames.contains(groupOf(mark)) ? 3 : 1)))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }

    private static String groupOf(Mark discharge) {
        return discharge.group().isEmpty() ? "Discharges" : discharge.group();
    }

    /** The patterns, then the discharges. */
    public List<Mark> marks() {
        return Stream.concat(patterns.stream(), discharges.stream()).toList();
    }

    /** How often it came. A pattern or a burst counts once. */
    public int count() {
        return patterns.size()
                + outsidePatterns.bursts().size()
                + outsidePatterns.singles().size();
    }

    /** The first mark of each time that it came, in order of time. */
    public List<Mark> occurrences() {
        return Stream.of(
                        patterns.stream(),
                        outsidePatterns.bursts().stream().map(burst -> burst.get(0)),
                        outsidePatterns.singles().stream())
                .flatMap(marks -> marks)
                .sorted(Mark.BY_ONSET)
                .toList();
    }

    /** The review's groups whose discharges it has taken in, besides the one of its own name. */
    public List<String> otherGroups() {
        return discharges.stream()
                .map(ConfirmedFinding::groupOf)
                .filter(group -> !group.equals(name))
                .distinct()
                .sorted()
                .toList();
    }

    /** A name that says generalised, and a pattern's type and side, are the reader's decision. They overrule where the discharges peak. */
    public Place place() {
        if (GENERALISED.matcher(name).find()) {
            return new Place(Place.Spread.GENERALISED, Place.of(marks()).peak());
        }
        if (patterns.isEmpty()) {
            return Place.of(discharges);
        }
        PatternFacts first = PatternFacts.of(patterns.get(0));
        String peak = Place.of(patterns).peak();
        return new Place(
                first.side() == 0
                                && first.type()
                                        .filter(type -> type.isGeneralised() || type == PatternType.SPIKE_WAVE)
                                        .isPresent()
                        ? Place.Spread.GENERALISED
                        : Place.Spread.FOCAL,
                peak);
    }

    /** Whether it is rhythmic delta, and so no discharges. */
    public boolean isSlowing() {
        return !patterns.isEmpty()
                && PatternFacts.of(patterns.get(0))
                        .type()
                        .filter(PatternType::isRhythmicDelta)
                        .isPresent();
    }

    /** The occurrence that shows it best: the longest pattern or burst, else the surest discharge; a neurologist's if there is one. */
    public Mark example() {
        Comparator<Mark> confirmed = Comparator.comparing(mark -> mark.verdict().byNeurologist());
        return patterns.stream()
                .max(confirmed.thenComparing(mark -> mark.span().durationMicros()))
                .or(() -> outsidePatterns.bursts().stream()
                        .max(Comparator.comparing((List<Mark> burst) -> burst.get(0), confirmed)
                                .thenComparing(List::size))
                        .map(burst -> burst.get(0)))
                .orElseGet(() -> Collections.max(discharges, confirmed.thenComparing(Mark::confidence)));
    }
}
