package org.nasion.analysis.pattern.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.signal.Ranks;

/** Follows each promising seed forwards and backwards, wave by wave, for as long as the next one looks like the others. */
final class Tracker {
    /** The least correlation between neighbouring waves of a seed, on its own row. */
    private static final double LEAST_SEED_LIKENESS = 0.7;

    /** The least mean correlation of a seed's waves with their own mean, on all its rows. */
    private static final double LEAST_TEMPLATE_LIKENESS = 0.8, CLEAR_LIKENESS = 0.88;
    /** The least correlation with the template for a wave to continue a train. */
    private static final double LEAST_LIKENESS = 0.6;
    /** A first turn with less has followed the background, and gets no second. */
    private static final double HOPELESS_LIKENESS = 0.7;
    /** With more, the waves are a few cycles of alpha or theta. */
    private static final double MOST_ECHO = 0.6;
    /** From this period up, delta waves are wide enough to fit themselves again within the echo's reach. */
    private static final int WIDE_SAMPLES = 20;

    private static final double LEAST_SIZE = 0.35, MOST_SIZE = 3.5;
    private static final int LEAST_WAVES = 5;
    private static final double KNOWN_REGULARITY = 0.6;
    /** The first turn needs only enough waves for a better template: so many each way. */
    private static final int FIRST_TURN_WAVES = 12;
    /** A wave under this share of the train's upper quartile may be an after-wave or background. */
    private static final float SMALL_SHARE = 0.6f;
    /** In regularity, which leaving out any few waves may raise a little. */
    private static final double LEAST_GAIN = 0.15;

    private record Seed(int row, int[] anchors, double strength) {}

    private final Band band;
    private final Search search;

    private Tracker(Band band, Search search) {
        this.band = band;
        this.search = search;
    }

    /** The clearest seeds go first, and no time is followed twice on one row. */
    static List<Train> trains(Band band, Search search) {
        Tracker tracker = new Tracker(band, search);
        BitSet[] followed = new BitSet[band.rows().length];
        Arrays.setAll(followed, row -> new BitSet(band.length()));
        List<Train> trains = new ArrayList<>();
        for (Seed seed : tracker.seeds()) {
            if ((!followed[seed.row()].get(seed.anchors()[1]) || !followed[seed.row()].get(seed.anchors()[2]))
                    && !isKnown(seed, trains)) {
                tracker.follow(seed.anchors()).forEach(train -> {
                    trains.add(train);
                    followed[seed.row()].set(train.first(), train.last() + 1);
                    Arrays.stream(train.rows()).forEach(row -> followed[row].set(train.first(), train.last() + 1));
                });
            }
        }
        return trains;
    }

    /** Whether a clear, slow train has the same waves on other rows. Fast ones may keep time by chance. */
    private static boolean isKnown(Seed seed, List<Train> trains) {
        for (Train train : trains) {
            if (train.period() >= Band.RATE_HZ / 2
                    && train.likeness() >= LEAST_TEMPLATE_LIKENESS
                    && train.keepsTimeWith(seed.anchors())
                    && train.regularity(Train.REGULAR_RATIO) >= KNOWN_REGULARITY) {
                return true;
            }
        }
        return false;
    }

    private List<Seed> seeds() {
        List<Seed> seeds = new ArrayList<>();
        for (int row = 0; row < band.rows().length; row++) {
            float[] values = band.rows()[row];
            for (int[] anchors : search.seeds(values, band.noise()[row])) {
                double likeness = likeness(values, anchors);
                if (likeness >= LEAST_SEED_LIKENESS && search.isPromising(values, anchors)) {
                    seeds.add(new Seed(row, anchors, likeness * likeness * Math.abs(values[anchors[1]])));
                }
            }
        }
        seeds.sort(Comparator.comparingDouble(seed -> -seed.strength()));
        return seeds;
    }

    /** The mean correlation of each of a seed's four waves with the next, and of the last with the first. */
    private double likeness(float[] row, int[] anchors) {
        Search.Reach reach = search.reach(Train.periodOf(anchors));
        int length = reach.length();
        if (anchors[0] < reach.before() || anchors[anchors.length - 1] - reach.before() + length > row.length) {
            return 0;
        }
        int first = anchors[0] - reach.before(), second = anchors[1] - reach.before();
        int third = anchors[2] - reach.before(), fourth = anchors[3] - reach.before();
        float shared = 0, energy = 0;
        for (int i = 0; i < length; i++) {
            float p = row[first + i], q = row[second + i], r = row[third + i], s = row[fourth + i];
            shared += (p + r) * (q + s);
            energy += (p * p + q * q) + (r * r + s * s);
        }
        return shared / energy;
    }

    /** The second turn uses the mean of all the waves that the first found, which holds less background. */
    private List<Train> follow(int[] seed) {
        Search.Reach reach = search.reach(Train.periodOf(seed));
        Template template = new Template(band, seed, reach);
        double likeness = template.meanLikeness(seed);
        if (!(likeness >= LEAST_TEMPLATE_LIKENESS) || isFastRhythm(template.echo(seed), reach)) {
            return List.of();
        }
        List<Train> trains = new ArrayList<>();
        follow(template, reach, seed[1], LEAST_LIKENESS, FIRST_TURN_WAVES).ifPresent(first -> {
            if (first.likeness() < HOPELESS_LIKENESS) {
                trains.add(first);
                return;
            }
            boolean fast = isFastRhythm(first.echo(), reach);
            Search.Reach other = fast ? reach : search.reach(first.period());
            Template better = fast ? template : new Template(band, first.anchors(), other);
            Train train = follow(better, other, seed[1], LEAST_LIKENESS, Integer.MAX_VALUE)
                    .orElse(first);
            trains.add(train);
            // A brief clear run may have led on into background that resembles it a little.
            if (likeness >= CLEAR_LIKENESS && train.likeness() < likeness - 0.1) {
                follow(template, reach, seed[1], likeness - 0.15, Integer.MAX_VALUE)
                        .ifPresent(trains::add);
            }
        });
        return trains;
    }

    private boolean isFastRhythm(double echo, Search.Reach reach) {
        return echo > MOST_ECHO && (search == Search.DISCHARGES || reach.length() < WIDE_SAMPLES);
    }

    private Optional<Train> follow(
            Template template, Search.Reach reach, int start, double leastLikeness, int mostEachWay) {
        if (!template.fitsAt(start)) {
            return Optional.empty();
        }
        IntStream.Builder found = IntStream.builder().add(start);
        for (int direction = -1; direction <= 1; direction += 2) {
            for (int at = start, count = 0; at >= 0 && count < mostEachWay; count++) {
                at = next(template, reach, at, direction, leastLikeness);
                if (at >= 0) {
                    found.add(at);
                }
            }
        }
        int[] all = found.build().toArray();
        if (all.length < LEAST_WAVES) {
            return Optional.empty();
        }
        Arrays.sort(all);
        int[] anchors = search == Search.DISCHARGES ? withoutIntruders(all, template) : all;
        return Optional.of(new Train(anchors, template.rows(), template.meanLikeness(anchors), template.echo(anchors)));
    }

    /** Leaves out the small waves if it is they that make the train irregular. */
    private static int[] withoutIntruders(int[] anchors, Template template) {
        float[] sizes = new float[anchors.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = template.size(anchors[i]);
        }
        float least = SMALL_SHARE * Ranks.nth(sizes.clone(), sizes.length, 3 * sizes.length / 4);
        int[] large = IntStream.range(0, sizes.length)
                .filter(i -> sizes[i] >= least)
                .map(i -> anchors[i])
                .toArray();
        return large.length >= Math.max(LEAST_WAVES, anchors.length / 2)
                        && Train.regularityOf(large, Train.REGULAR_RATIO)
                                >= LEAST_GAIN + Train.regularityOf(anchors, Train.REGULAR_RATIO)
                ? large
                : anchors;
    }

    /** The nearest like wave in that direction, or -1. A better fit just beyond it is the same wave. */
    private int next(Template template, Search.Reach reach, int from, int direction, double leastLikeness) {
        int best = -1, end = reach.mostGap();
        float bestSize = 0, earlier = Float.MAX_VALUE, size = Float.MAX_VALUE;
        for (int gap = reach.leastGap() - 1; gap <= end + 1 && template.fitsAt(from + direction * gap); gap++) {
            float later = template.sizeOnTheWay(from + direction * gap, direction);
            int at = from + direction * (gap - 1);
            if (size > earlier
                    && size >= later
                    && size > Math.max(LEAST_SIZE, bestSize)
                    && size <= MOST_SIZE
                    && template.likeness(at) >= leastLikeness) {
                end = best < 0 ? Math.min(end, gap + reach.leastGap() - 2) : end;
                best = at;
                bestSize = size;
            }
            earlier = size;
            size = later;
        }
        return best;
    }
}
