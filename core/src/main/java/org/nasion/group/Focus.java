package org.nasion.group;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Mark;
import org.nasion.recording.Electrode;
import org.nasion.signal.Rows;

/** Clusters that come from one source: their fields agree, whatever the peak electrode, the polarity and the shape, or they keep time. */
final class Focus {
    private static final double LEAST_LIKENESS = 0.7;
    /** On one side of the head. The fields of neighbouring electrodes correlate by a half or more. */
    private static final double LEAST_NEIGHBOUR_LIKENESS = 0.42;
    /** Against the average reference the two sides' fields look somewhat like each other's opposite, and a frontal focus like a
     * generalised discharge, so those need more. */
    private static final double LEAST_OPPOSITE_LIKENESS = 0.85;

    /** A generalised field is its own mirror image, and reaches this many electrodes with two fifths of its peak. */
    private static final int BROAD_ELECTRODES = 8;

    private static final double LEAST_SYMMETRY = 0.7;
    private static final double MIRRORED_SHARE = 0.55;
    private static final int[] MIRRORED = Electrode.TEN_TWENTY.stream()
            .mapToInt(one -> IntStream.range(0, Electrode.TEN_TWENTY.size())
                    .filter(i -> Math.hypot(
                                    Electrode.TEN_TWENTY.get(i).x() + one.x(),
                                    Electrode.TEN_TWENTY.get(i).y() - one.y())
                            < 1e-6)
                    .findFirst()
                    .orElseThrow())
            .toArray();

    private final List<Mark> members;
    /** The sum of the members' unit fields, each weighted by its confidence. */
    private final float[] field = new float[Electrode.TEN_TWENTY.size()];

    private final boolean assorted;
    private boolean generalised;
    private long[] times;

    private Focus(List<Mark> cluster, boolean assorted, Predicate<Mark> inGeneralisedPattern) {
        this.assorted = assorted;
        members = new ArrayList<>(cluster);
        times = Timing.timesOf(cluster);
        double widespread = 0, inPattern = 0;
        for (Mark mark : cluster) {
            Signature.mapOf(mark).ifPresent(map -> add(map, (float) weightOf(mark)));
            widespread += GroupNames.isWidespread(mark) ? weightOf(mark) : 0;
            inPattern += inGeneralisedPattern.test(mark) ? weightOf(mark) : 0;
        }
        generalised = 2 * inPattern > weight()
                || 2 * widespread > weight()
                || (side() == 0 && symmetry() >= LEAST_SYMMETRY && isBroad());
    }

    /** The surest clusters lead. Assorted marks, gathered by place, may join them, and otherwise stay as they are. */
    static List<Focus> of(
            Collection<List<Mark>> clusters, Collection<List<Mark>> assorted, Predicate<Mark> inGeneralisedPattern) {
        List<Focus> foci = new ArrayList<>();
        Stream.concat(
                        clusters.stream().map(cluster -> new Focus(cluster, false, inGeneralisedPattern)),
                        assorted.stream().map(marks -> new Focus(marks, true, inGeneralisedPattern)))
                .sorted(Comparator.comparing(Focus::isAssorted).thenComparingDouble(focus -> -focus.weight()))
                .forEach(next -> foci.stream()
                        .filter(next::belongsWith)
                        .max(Comparator.comparingDouble(host -> Math.abs(next.likeness(host))))
                        .ifPresentOrElse(host -> host.takeIn(next), () -> foci.add(next)));
        // Clusters that have become generalised by joining are one group too.
        List<Focus> generalised = foci.stream().filter(Focus::isGeneralised).toList();
        generalised.stream().skip(1).forEach(other -> {
            generalised.get(0).takeIn(other);
            foci.remove(other);
        });
        return foci;
    }

    /** Squared, so that a crowd of doubtful marks does not outweigh a few sure ones. */
    private static double weightOf(Mark mark) {
        return Math.pow(Grouping.modelConfidence(mark), 2);
    }

    private double weight() {
        return members.stream().mapToDouble(Focus::weightOf).sum();
    }

    private void add(float[] map, float weight) {
        Rows.addScaled(field, map, Stats.dot(field, map) < 0 ? -weight : weight);
    }

    private void takeIn(Focus other) {
        boolean bothSides = side() * other.side() < 0 && Math.abs(likeness(other)) < LEAST_OPPOSITE_LIKENESS;
        generalised |= bothSides || (other.generalised && side() == 0);
        members.addAll(other.members);
        times = Timing.timesOf(members);
        add(other.field, 1);
    }

    /** NaN when either has no field. */
    private double likeness(Focus other) {
        return Stats.dot(field, other.field) / Math.sqrt(Stats.dot(field, field) * Stats.dot(other.field, other.field));
    }

    private boolean belongsWith(Focus host) {
        double likeness = likeness(host);
        boolean neighbours = side() != 0 && side() == host.side() && !generalised && !host.generalised;
        return (generalised && host.generalised)
                || Math.abs(likeness)
                        >= (neighbours
                                ? LEAST_NEIGHBOUR_LIKENESS
                                : side() == host.side() ? LEAST_LIKENESS : LEAST_OPPOSITE_LIKENESS)
                || Timing.keepsTime(times, host.times);
    }

    /** That of the field's peak, unless the opposite electrode has much of it too: -1 for the left, 1 for the right, else 0. */
    private int side() {
        int peak = peak();
        return field[MIRRORED[peak]] / field[peak] < MIRRORED_SHARE
                ? Electrode.TEN_TWENTY.get(peak).side()
                : 0;
    }

    private int peak() {
        return IntStream.range(0, field.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(field[i])))
                .orElseThrow();
    }

    private double symmetry() {
        return IntStream.range(0, field.length)
                        .mapToDouble(i -> field[i] * field[MIRRORED[i]])
                        .sum()
                / Stats.dot(field, field);
    }

    private boolean isBroad() {
        double peak = Math.abs(field[peak()]);
        return IntStream.range(0, field.length)
                        .filter(i -> Math.abs(field[i]) >= 0.4 * peak)
                        .count()
                >= BROAD_ELECTRODES;
    }

    List<Mark> members() {
        return members;
    }

    boolean isGeneralised() {
        return generalised;
    }

    boolean isAssorted() {
        return assorted;
    }
}
