package org.nasion.analysis.seizure.score;

import java.util.ArrayList;
import java.util.List;

/** How the scores of consecutive steps become seizures. */
@FunctionalInterface
public interface Joining {
    /**
     * Steps {@code from} up to, but without, {@code to}.
     *
     * @param peak its clearest step
     * @param score in log-odds, with zero at the default sensitivity
     */
    record Episode(int from, int to, int peak, double score) {
        public int steps() {
            return to - from;
        }
    }

    /** Those whose score reaches the level, in order. */
    List<Episode> episodes(float[] logOdds, double level);

    /** The episodes that the default sensitivity shows. */
    default List<Episode> marked(float[] logOdds) {
        return episodes(logOdds, 0);
    }

    /** The unbroken runs of steps at or above the level, each with its highest score. */
    static List<Episode> runs(float[] logOdds, double level) {
        List<Episode> runs = new ArrayList<>();
        for (int from = 0; from < logOdds.length; from++) {
            int to = from;
            int peak = from;
            for (; to < logOdds.length && logOdds[to] >= level; to++) {
                peak = logOdds[to] > logOdds[peak] ? to : peak;
            }
            if (to > from) {
                runs.add(new Episode(from, to, peak, logOdds[peak]));
            }
            from = to;
        }
        return runs;
    }
}
