package org.nasion.trend;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.artifact.SignalQuality;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.ScalpReader;
import org.nasion.sleep.Hypnogram;
import org.nasion.sleep.Stage;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** The lanes that are counted from marks: those that the default sensitivity shows and nobody has rejected. */
public final class MarkTrends {
    /** The key of the lane whose rows carry the names of groups. */
    public static final String BY_GROUP = "spikes_group";

    /** The share of the electrodes from which an artifact spoils a side's trends. */
    private static final double SPOILING_SHARE = 1 / 3.0;

    private static final double BURDEN_SECONDS = 300;
    private static final double RATE_SECONDS = 60;
    private static final int MOST_GROUPS = 5;

    private final Grid grid;
    private final List<Mark> marks;
    private final Hypnogram hypnogram;
    private final float[] recorded;
    private final float[] lost;
    private final List<Span> spoiling = new ArrayList<>();

    /** {@code artifacts} are those in force, listed or not. */
    public MarkTrends(Grid grid, ScalpReader reader, Marks all, List<Finding> artifacts) {
        this.grid = grid;
        marks = all.shown().stream()
                .filter(mark -> mark.status() != MarkStatus.REJECTED)
                .toList();
        hypnogram = Hypnogram.of(all);
        recorded = grid.covered(Spans.recorded(reader.recording().info()));
        lost = new float[grid.steps()];
        List<String> electrodes = reader.scalp().names();
        for (Finding artifact : artifacts) {
            double share = (double) electrodes.stream()
                            .filter(electrode -> SignalQuality.touches(artifact, electrode))
                            .count()
                    / Math.max(1, electrodes.size());
            for (int step = grid.stepAt(artifact.span().startMicros());
                    step <= grid.stepAt(artifact.span().endMicros());
                    step++) {
                lost[step] += (float) (share
                        * (double) artifact.span().overlapMicros(grid.spanOf(step))
                        / (double) grid.stepMicros());
            }
            if (share >= SPOILING_SHARE && !artifact.subtype().equals("eye")) {
                spoiling.add(artifact.span());
            }
        }
    }

    /** The steps that lie mostly under a wide artifact. A seizure is never hidden, whatever muscle comes with it. */
    public BitSet spoiled() {
        float[] covered = grid.covered(Spans.minus(spoiling, spansOf(MarkKind.SEIZURE)));
        BitSet spoiled = new BitSet();
        IntStream.range(0, covered.length).filter(step -> covered[step] >= 0.5).forEach(spoiled::set);
        return spoiled;
    }

    public List<Plot> plots() {
        return List.of(
                events(),
                burden(),
                rates("spikes", "Spikes by side", bySide()),
                rates(BY_GROUP, "Spikes by group", byGroup()),
                sleep(),
                quality());
    }

    private Stream<Mark> of(MarkKind kind) {
        return marks.stream().filter(mark -> mark.kind() == kind);
    }

    private List<Span> spansOf(MarkKind kind) {
        return of(kind).map(Mark::span).toList();
    }

    /** A mark that nobody has confirmed is half as high. */
    private Plot events() {
        return Plot.of(
                "marks",
                "Marks",
                Plot.Style.BARS,
                Plot.Scale.linear("", 0, 1),
                Stream.of(MarkKind.SEIZURE, MarkKind.PATTERN, MarkKind.NOTE)
                        .map(kind -> {
                            float[] heights = new float[grid.steps()];
                            of(kind).forEach(mark -> IntStream.rangeClosed(
                                            grid.stepAt(mark.span().startMicros()),
                                            grid.stepAt(Math.max(
                                                    mark.span().startMicros(),
                                                    mark.span().endMicros() - 1)))
                                    .forEach(step -> heights[step] = Math.max(
                                            heights[step], mark.status().isConfirmed() ? 1 : 0.5f)));
                            return new Plot.Row(
                                    kind.look().plural(),
                                    Plot.Tint.of(kind),
                                    Plot.Summary.PEAK,
                                    whereRecorded(heights));
                        })
                        .toList());
    }

    private Plot burden() {
        List<Span> seizures = Span.union(spansOf(MarkKind.SEIZURE));
        float[] seconds = new float[grid.steps()];
        for (int step = 0; step < seconds.length && !seizures.isEmpty(); step++) {
            long end = grid.spanOf(step).endMicros();
            seconds[step] = (float)
                    Times.seconds(Spans.microsWithin(seizures, new Span(end - Times.micros(BURDEN_SECONDS), end)));
        }
        return Plot.of(
                "seizure_burden",
                "Seizure burden",
                Plot.Style.LINES,
                Plot.Scale.linear("s in 5 min", 0, BURDEN_SECONDS),
                List.of(new Plot.Row("", Plot.Tint.of(MarkKind.SEIZURE), Plot.Summary.PEAK, whereRecorded(seconds))));
    }

    private List<Plot.Row> bySide() {
        Map<Integer, List<Mark>> sides = of(MarkKind.SPIKE).collect(Collectors.groupingBy(MarkTrends::sideOf));
        return List.of(
                rate("Left", Plot.Tint.LEFT, sides.getOrDefault(-1, List.of())),
                rate("Right", Plot.Tint.RIGHT, sides.getOrDefault(1, List.of())),
                rate("Both or midline", Plot.Tint.PLAIN, sides.getOrDefault(0, List.of())));
    }

    /** Of the side on which all its electrodes off the midline lie. */
    private static int sideOf(Mark mark) {
        return mark.finding().channels().stream()
                .flatMap(channel -> Stream.of(channel.split("-", -1)))
                .flatMap(name -> Electrode.named(name).stream())
                .mapToInt(Electrode::side)
                .distinct()
                .sum();
    }

    private List<Plot.Row> byGroup() {
        List<List<Mark>> groups = of(MarkKind.SPIKE)
                .collect(Collectors.groupingBy(Mark::group, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
        List<Plot.Row> rows = new ArrayList<>();
        List<Mark> others = new ArrayList<>();
        for (List<Mark> group : groups) {
            if (rows.size() < MOST_GROUPS && !group.get(0).group().isEmpty()) {
                rows.add(rate(group.get(0).group(), Plot.Tint.of(MarkKind.SPIKE), group));
            } else {
                others.addAll(group);
            }
        }
        if (!others.isEmpty() || rows.isEmpty()) {
            rows.add(rate(others.isEmpty() ? "None" : "Others", Plot.Tint.of(MarkKind.SPIKE), others));
        }
        return rows;
    }

    private Plot.Row rate(String name, Plot.Tint tint, List<Mark> spikes) {
        float[] perMinute = new float[grid.steps()];
        spikes.forEach(spike ->
                perMinute[grid.stepAt(spike.span().middleMicros())] += (float) (60 / Times.seconds(grid.stepMicros())));
        return Plot.Row.of(name, tint, grid.smoothed(whereRecorded(perMinute), RATE_SECONDS));
    }

    /** The scale reaches the highest rate, in round numbers. */
    private static Plot rates(String key, String title, List<Plot.Row> rows) {
        double highest = rows.stream()
                .flatMapToDouble(row -> IntStream.range(0, row.values().length).mapToDouble(i -> row.values()[i]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Plot.of(
                key,
                title,
                Plot.Style.BARS,
                Plot.Scale.linear("a minute", 0, Math.max(5, 5 * Math.ceil(highest / 5))),
                rows);
    }

    /** Wake and sleep always have a row, and the other stages once a reader has used them. */
    private Plot sleep() {
        return Plot.of(
                "sleep",
                "Sleep",
                Plot.Style.BARS,
                Plot.Scale.linear("", 0, 1),
                Stream.of(Stage.values())
                        .filter(stage -> stage == Stage.WAKE
                                || stage == Stage.SLEEP
                                || !hypnogram.spans(stage::equals).isEmpty())
                        .map(stage -> Plot.Row.of(
                                stage.title(),
                                Plot.Tint.of(MarkKind.SLEEP_STAGE),
                                whereRecorded(grid.covered(hypnogram.spans(stage::equals)))))
                        .toList());
    }

    private Plot quality() {
        float[] shares = new float[lost.length];
        IntStream.range(0, shares.length).forEach(step -> shares[step] = Math.min(1, lost[step]));
        return Plot.of(
                "artifact",
                "Signal under artifact",
                Plot.Style.BARS,
                Plot.Scale.linear("%", 0, 1),
                List.of(Plot.Row.of("", Plot.Tint.of(MarkKind.ARTIFACT), whereRecorded(shares))));
    }

    private float[] whereRecorded(float[] values) {
        IntStream.range(0, values.length).filter(step -> recorded[step] == 0).forEach(step -> values[step] = Float.NaN);
        return values;
    }
}
