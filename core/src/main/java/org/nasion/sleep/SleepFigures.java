package org.nasion.sleep;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nasion.mark.Mark;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;

/**
 * What follows from a hypnogram and a set of discharges.
 *
 * @param rates by the name of the group, the commonest first; discharges in no group are under the empty name
 * @param spikeWaveIndex from 0 to 1, by {@link #INDEX_METHOD}; NaN with no non-REM sleep
 */
public record SleepFigures(
        double awakeSeconds,
        double asleepSeconds,
        Map<Stage, Double> stageSeconds,
        Map<String, Rate> rates,
        double spikeWaveIndex) {
    public static final String INDEX_METHOD =
            "the share of the seconds of non-REM sleep in which a discharge falls; sleep of untold depth counts as non-REM";

    /** Discharges a minute; NaN where there is no such time. */
    public record Rate(double awake, double asleep) {}

    /** The caller chooses the discharges: those confirmed for a report, or all that are not rejected. */
    public static SleepFigures of(Hypnogram hypnogram, List<Mark> discharges) {
        double awake = Spans.seconds(hypnogram.spans(stage -> !stage.isAsleep()));
        double asleep = Spans.seconds(hypnogram.spans(Stage::isAsleep));
        Map<Stage, Double> stages = new EnumMap<>(Stage.class);
        hypnogram
                .stretches()
                .forEach(stretch -> stages.merge(stretch.stage(), stretch.span().durationSeconds(), Double::sum));
        Map<String, Rate> rates = new LinkedHashMap<>();
        discharges.stream()
                .collect(Collectors.groupingBy(Mark::group, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                .forEach(group -> rates.put(
                        group.getKey(),
                        new Rate(
                                60 * count(hypnogram, group.getValue(), false) / awake,
                                60 * count(hypnogram, group.getValue(), true) / asleep)));
        Predicate<Stage> nonRem = stage -> stage.isAsleep() && stage != Stage.REM;
        long held = discharges.stream()
                .mapToLong(mark -> mark.span().middleMicros())
                .filter(micros -> hypnogram.at(micros).filter(nonRem).isPresent())
                .map(micros -> micros / Times.SECOND)
                .distinct()
                .count();
        return new SleepFigures(
                awake, asleep, stages, rates, Math.min(1, (double) held / Spans.seconds(hypnogram.spans(nonRem))));
    }

    private static double count(Hypnogram hypnogram, List<Mark> discharges, boolean asleep) {
        return (double) discharges.stream()
                .filter(mark -> hypnogram
                        .at(mark.span().middleMicros())
                        .filter(stage -> stage.isAsleep() == asleep)
                        .isPresent())
                .count();
    }
}
