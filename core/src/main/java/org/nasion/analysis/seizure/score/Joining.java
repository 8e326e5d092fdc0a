package org.nasion.analysis.seizure.score;

import java.util.ArrayList;
import java.util.List;

/**
 * How steps become seizures. A seizure needs a run of steps above the level, reaches as far as the score stays near the
 * level, and takes in another that follows soon.
 *
 * @param slack how far below the level, in log-odds, the score may be at a seizure's ends
 * @param fullSteps an episode shorter than this needs a higher score, because brief rhythmic runs are far commoner than brief seizures
 */
public record Joining(int runSteps, double slack, int gapSteps, int fullSteps, boolean againstSurroundings) {
    /** The log-odds lost for each factor of e by which an episode is too short. */
    private static final double BREVITY_COST = 3;

    /**
     * Steps {@code from} up to, but without, {@code to}.
     *
     * @param peak the middle of the best run
     * @param score the lowest score in that run, less the cost of being brief
     */
    public record Episode(int from, int to, int peak, double score) {}

    /** The episodes that the default sensitivity shows. */
    public List<Episode> marked(float[] scores) {
        return episodes(scores, 0).stream()
                .filter(episode -> episode.score() >= 0)
                .toList();
    }

    /** Those with a run above the level. A brief one may end up with a score below it. */
    public List<Episode> episodes(float[] own, double level) {
        float[] scores = againstSurroundings ? Surroundings.discounted(own) : own;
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
        return episodes.stream().map(this::discounted).toList();
    }

    private Episode discounted(Episode episode) {
        double cost = BREVITY_COST * Math.max(0, Math.log((double) fullSteps / (episode.to() - episode.from())));
        return new Episode(episode.from(), episode.to(), episode.peak(), episode.score() - cost);
    }

    /** The middle of the best run among all the steps. */
    public int peakOf(float[] scores) {
        return best(scores, 0, scores.length).peak();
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
