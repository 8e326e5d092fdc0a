package org.nasion.analysis.pattern.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nasion.learning.stats.Stats;

/** The two ways to look for trains: for sharp waves with pauses between them, and for slow waves with none. */
enum Search {
    DISCHARGES {
        @Override
        Reach reach(int period) {
            int length = Math.min(period, DISCHARGE_SAMPLES);
            return new Reach(
                    length / 3,
                    length,
                    1,
                    SHORTEST_PERIOD,
                    Math.min(LONGEST_PAUSE, Math.max(3 * period, Band.RATE_HZ)));
        }

        /** Peaks that stand out from the row's usual size, in either direction. They are tried above several heights, since
         * the background's own peaks come between discharges that are small or far apart. */
        @Override
        List<int[]> seeds(float[] row, float noise) {
            List<int[]> seeds = new ArrayList<>();
            float least = Math.max(LEAST_PEAK_MICROVOLTS, LEAST_PEAK_DEVIATIONS * noise);
            Seed[] up = new Seed[HEIGHTS], down = new Seed[HEIGHTS];
            for (int height = 0; height < HEIGHTS; height++) {
                up[height] = new Seed(seeds, 2, LONGEST_PERIOD);
                down[height] = new Seed(seeds, 2, LONGEST_PERIOD);
            }
            for (int at = nextLarge(row, 0, least); at < row.length; at = nextLarge(row, at + 1, least)) {
                if (isPeak(row, at)) {
                    float size = Math.abs(row[at]), limit = least;
                    for (int height = 0; height < HEIGHTS && size >= limit; height++, limit *= HEIGHT_RATIO) {
                        (row[at] > 0 ? up : down)[height].add(at, size);
                    }
                    at += SHORTEST_PERIOD - 1;
                }
            }
            return seeds;
        }

        /** The peaks of a steady rhythm are only 1.6 times its mean magnitude. */
        @Override
        boolean isPromising(float[] row, int[] peaks) {
            float usual = 0, peak = 0;
            int last = peaks[peaks.length - 1];
            for (int i = peaks[0]; i < last; i++) {
                usual += Math.abs(row[i]);
            }
            for (int at : peaks) {
                peak += Math.abs(row[at]);
            }
            return peak / peaks.length >= LEAST_PEAK_OVER_MEAN * usual / (last - peaks[0]);
        }
    },
    RHYTHMS {
        @Override
        Reach reach(int period) {
            return new Reach(period / 2, period, Math.min(4, period / 8), (int) (period / 1.45), (int) (period * 2.6));
        }

        /** The crests of waves that swing well to both sides. */
        @Override
        List<int[]> seeds(float[] row, float noise) {
            List<int[]> seeds = new ArrayList<>();
            float least = Math.max(LEAST_CREST_MICROVOLTS, 0.6f * noise);
            Seed crests = new Seed(seeds, 1.35, 2 * Band.RATE_HZ);
            for (int at = nextAbove(row, 0, least); at < row.length; at = nextAbove(row, at, least)) {
                int crest = at;
                float height = row[at];
                for (; at < row.length && !(row[at] < -least); at++) {
                    if (row[at] > height) {
                        height = row[at];
                        crest = at;
                    }
                }
                if (at < row.length) {
                    crests.add(crest, height);
                }
            }
            return seeds;
        }

        /** Waves with pauses or ripples between them can be no rhythm of that period. */
        @Override
        boolean isPromising(float[] row, int[] crests) {
            int period = Train.periodOf(crests);
            float[] cycle = Band.meanAround(row, crests, period / 2, period);
            return MeanCycle.sineEnergy(cycle) >= LEAST_SINE_SHARE * Stats.dot(cycle, cycle);
        }
    };

    /** That of nearly 6 Hz. */
    private static final int SHORTEST_PERIOD = 11;

    private static final int LONGEST_PERIOD = 4 * Band.RATE_HZ;
    /** A slow train may miss a wave. The pause has to end within a block's margin. */
    private static final int LONGEST_PAUSE = 7 * Band.RATE_HZ;

    private static final int HEIGHTS = 4;
    private static final float HEIGHT_RATIO = 1.3f;
    private static final int DISCHARGE_SAMPLES = 27;
    private static final float LEAST_PEAK_MICROVOLTS = 7;
    private static final float LEAST_PEAK_DEVIATIONS = 2.3f;
    private static final float LEAST_PEAK_OVER_MEAN = 2.4f;
    private static final float LEAST_CREST_MICROVOLTS = 6;
    private static final double LEAST_SINE_SHARE = 0.45;

    /** In samples: what is compared around an anchor and at what step, and how far off the next wave may be. */
    record Reach(int before, int length, int stride, int leastGap, int mostGap) {}

    abstract Reach reach(int period);

    /** Every four waves of one row that are alike in size and in their intervals. */
    abstract List<int[]> seeds(float[] row, float noise);

    /** Whether a seed's waves have the shape that this search is for. */
    abstract boolean isPromising(float[] row, int[] anchors);

    /** The first sample from there on whose magnitude reaches the limit; the row's length if none does. */
    private static int nextLarge(float[] row, int from, float limit) {
        int at = from;
        while (at < row.length && !(Math.abs(row[at]) >= limit)) {
            at++;
        }
        return at;
    }

    private static int nextAbove(float[] row, int from, float limit) {
        int at = from;
        while (at < row.length && !(row[at] > limit)) {
            at++;
        }
        return at;
    }

    private static boolean isPeak(float[] row, int at) {
        float size = Math.abs(row[at]);
        for (int step = 1; step < SHORTEST_PERIOD; step++) {
            if ((at >= step && Math.abs(row[at - step]) >= size)
                    || (at + step < row.length && Math.abs(row[at + step]) > size)) {
                return false;
            }
        }
        return true;
    }

    /** Keeps the latest few waves that agree, and hands them in when there are enough. */
    private static final class Seed {
        private static final int WAVES = 4;
        private static final double SIZE_RATIO = 2.5;

        private final List<int[]> seeds;
        private final double intervalRatio;
        private final int longestInterval;
        private final int[] anchors = new int[WAVES];
        private int count;
        private float lastSize;

        Seed(List<int[]> seeds, double intervalRatio, int longestInterval) {
            this.seeds = seeds;
            this.intervalRatio = intervalRatio;
            this.longestInterval = longestInterval;
        }

        void add(int anchor, float size) {
            int interval = count == 0 ? 0 : anchor - anchors[count - 1];
            if (interval < SHORTEST_PERIOD || interval > longestInterval || !Train.within(size, lastSize, SIZE_RATIO)) {
                count = 0;
            } else if (count > 1 && !Train.within(interval, anchors[count - 1] - anchors[count - 2], intervalRatio)) {
                anchors[0] = anchors[count - 1];
                count = 1;
            }
            anchors[count++] = anchor;
            lastSize = size;
            if (count == WAVES) {
                if (seeds.isEmpty() || !Arrays.equals(anchors, seeds.get(seeds.size() - 1))) {
                    seeds.add(anchors.clone());
                }
                System.arraycopy(anchors, 1, anchors, 0, --count);
            }
        }
    }
}
