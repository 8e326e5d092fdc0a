package org.nasion.analysis.seizure.score;

import java.util.Arrays;
import org.nasion.signal.Ranks;

/**
 * Lowers the scores where the surrounding ten minutes score high throughout, as deep sleep and diffuse slowing do: a
 * seizure stands out from its background. The loss is capped, so that a clear seizure that lasts that long is still marked.
 */
final class Surroundings {
    private static final int REACH_SECONDS = 300;
    private static final int STRIDE_SECONDS = 30;
    /** Ordinary calm EEG scores below this. */
    private static final float CALM_LOG_ODDS = -4;

    private static final float MOST_LOSS = 3;

    private Surroundings() {}

    /** For scores of one a second. A stretch under ten minutes has no background to speak of, and is left as it is. */
    static float[] discounted(float[] scores) {
        float[] result = scores.clone();
        int width = 2 * REACH_SECONDS;
        for (int start = 0; start < scores.length && scores.length >= width; start += STRIDE_SECONDS) {
            int from = Math.max(0, Math.min(scores.length - width, start + STRIDE_SECONDS / 2 - REACH_SECONDS));
            float usual = Ranks.median(Arrays.copyOfRange(scores, from, from + width), width);
            float loss = Math.max(0, Math.min(MOST_LOSS, usual - CALM_LOG_ODDS));
            for (int step = start; step < Math.min(scores.length, start + STRIDE_SECONDS); step++) {
                result[step] -= loss;
            }
        }
        return result;
    }
}
