package org.nasion.analysis.seizure.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nasion.analysis.seizure.score.Joining;
import org.nasion.learning.stats.Stats;

/**
 * Joins the default method's seconds into seizures. A seizure needs a high mean score, the higher the briefer it is. It
 * reaches as far as the score stays near the level, and takes in what follows after a lull.
 */
public final class Episodes implements Joining {
    private static final int[] WINDOW_SECONDS = {27, 18, 12, 8, 5};
    /** The log-odds lost for each factor of e under the longest window: brief rhythmic runs are far commoner than brief seizures. */
    private static final double BREVITY_COST = 2.3;

    private static final double[] COSTS = Arrays.stream(WINDOW_SECONDS)
            .mapToDouble(seconds -> BREVITY_COST * Math.log((double) WINDOW_SECONDS[0] / seconds))
            .toArray();
    /** No one second may outweigh its neighbours. */
    private static final float LOWEST = -6, HIGHEST = 8;
    /** How far below the level the score may be at a seizure's ends. */
    private static final double SLACK = 1.5;
    /** A piece that falls short of the level by less than this may link two that reach it. */
    private static final double LINK_SLACK = 3.5;

    private static final int SHORT_LULL_SECONDS = 4;
    private static final int LULL_SECONDS = 15;
    /** A lull up to this long is bridged only beside a piece of like length, so that frequent absences stay apart. */
    private static final int LONG_LULL_SECONDS = 60;
    /** A lull whose mean score is below this is ordinary EEG, and must be shorter. */
    private static final float CALM = -4.75f;

    @Override
    public List<Episode> episodes(float[] logOdds, double level) {
        double[] sums = runningSums(logOdds);
        List<Episode> pieces = bridged(Joining.runs(logOdds, level - SLACK)).stream()
                .map(run -> scored(run, sums))
                .filter(piece -> piece.score() >= level - LINK_SLACK)
                .toList();
        List<Episode> episodes = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= pieces.size(); next++) {
            if (next == pieces.size() || !belongTogether(pieces.get(next - 1), pieces.get(next), logOdds)) {
                whole(pieces.subList(first, next), level).ifPresent(episodes::add);
                first = next;
            }
        }
        return episodes;
    }

    private static double[] runningSums(float[] logOdds) {
        double[] sums = new double[logOdds.length + 1];
        for (int second = 0; second < logOdds.length; second++) {
            sums[second + 1] = sums[second] + Math.max(LOWEST, Math.min(HIGHEST, logOdds[second]));
        }
        return sums;
    }

    /** The best mean of a window around the second, less the cost of that window's brevity. */
    private static float sustained(double[] sums, int second) {
        float best = Float.NEGATIVE_INFINITY;
        for (int window = 0; window < WINDOW_SECONDS.length; window++) {
            int seconds = WINDOW_SECONDS[window];
            int from = second - seconds / 2;
            if (from >= 0 && from + seconds < sums.length) {
                best = Math.max(best, (float) ((sums[from + seconds] - sums[from]) / seconds - COSTS[window]));
            }
        }
        return best;
    }

    private static List<Episode> bridged(List<Episode> runs) {
        List<Episode> pieces = new ArrayList<>();
        for (Episode run : runs) {
            int last = pieces.size() - 1;
            boolean follows = last >= 0 && run.from() - pieces.get(last).to() <= SHORT_LULL_SECONDS;
            pieces.add(follows ? joined(pieces.remove(last), run) : run);
        }
        return pieces;
    }

    private static Episode scored(Episode run, double[] sums) {
        int peak = run.from();
        float best = Float.NEGATIVE_INFINITY;
        for (int second = run.from(); second < run.to(); second++) {
            float sustained = sustained(sums, second);
            if (sustained > best) {
                best = sustained;
                peak = second;
            }
        }
        return new Episode(run.from(), run.to(), peak, best);
    }

    private static boolean belongTogether(Episode earlier, Episode later, float[] logOdds) {
        double share = Stats.mean(logOdds, earlier.to(), later.from()) < CALM ? 0.6 : 1.5;
        int lull = later.from() - earlier.to();
        return lull
                <= Math.max(
                        LULL_SECONDS, Math.min(LONG_LULL_SECONDS, share * Math.max(earlier.steps(), later.steps())));
    }

    /** From the chain's first piece that reaches the level to its last. */
    private static Optional<Episode> whole(List<Episode> chain, double level) {
        return chain.stream().filter(piece -> piece.score() >= level).reduce(Episodes::joined);
    }

    private static Episode joined(Episode earlier, Episode later) {
        Episode stronger = earlier.score() >= later.score() ? earlier : later;
        return new Episode(earlier.from(), later.to(), stronger.peak(), stronger.score());
    }
}
