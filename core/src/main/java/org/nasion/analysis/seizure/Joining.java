package org.nasion.analysis.seizure;

import java.util.ArrayList;
import java.util.List;
import org.nasion.analysis.Method;

/**
 * How steps become seizures. A seizure needs a run of steps above the level, reaches as far as the score stays near the
 * level, and takes in another that follows soon.
 *
 * @param slack how far below the level, in log-odds, the score may be at a seizure's ends
 */
record Joining(int runSteps, double slack, int gapSteps) {
    private static final Joining DEFAULT = new Joining(5, 1.5, 15);
    /** The paper classifies each segment by itself, so only neighbours are joined. */
    private static final Joining PUBLISHED = new Joining(1, 0, 0);

    /**
     * Steps {@code from} up to, but without, {@code to}.
     *
     * @param peak the middle of the best run
     * @param score the lowest score in that run
     */
    record Episode(int from, int to, int peak, double score) {}

    static Joining of(Method method) {
        return method == Method.PUBLISHED ? PUBLISHED : DEFAULT;
    }

    List<Episode> episodes(float[] scores, double level) {
        List<Episode> episodes = new ArrayList<>();
        for (int from = 0; from < scores.length; ) {
            int to = from;
            while (to < scores.length && scores[to] >= level - slack) {
                to++;
            }
            Episode found = best(scores, from, to);
            if (found.score() >= level) {
                int last = episodes.size() - 1;
                if (last >= 0 && from - episodes.get(last).to() <= gapSteps) {
                    Episode earlier = episodes.remove(last);
                    Episode stronger = earlier.score() >= found.score() ? earlier : found;
                    found = new Episode(earlier.from(), to, stronger.peak(), stronger.score());
                }
                episodes.add(found);
            }
            from = to + 1;
        }
        return episodes;
    }

    /** All the steps as one episode. Its score is negative infinity when they are too few for a run. */
    Episode whole(float[] scores) {
        return best(scores, 0, scores.length);
    }

    private Episode best(float[] scores, int from, int to) {
        int peak = (from + to) / 2;
        double best = Double.NEGATIVE_INFINITY;
        for (int start = from; start + runSteps <= to; start++) {
            double least = scores[start];
            for (int step = start + 1; step < start + runSteps; step++) {
                least = Math.min(least, scores[step]);
            }
            if (least > best) {
                best = least;
                peak = start + runSteps / 2;
            }
        }
        return new Episode(from, to, peak, best);
    }
}
