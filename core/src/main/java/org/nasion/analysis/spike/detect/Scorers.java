package org.nasion.analysis.spike.detect;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.spike.Criterion;

/** Runs a classifier's two stages on many peaks at once, and gives log-odds before any corrections. One thread at a time. */
final class Scorers {
    /** The first version distrusts whatever is rhythmic, so a peak that repeats a sure discharge gets this much more. */
    private static final float FIRST_VERSION_RUN_LOG_ODDS = 3.5f;

    /** A focus under the temporal lobe may reach the lowest electrodes alone, so a wave that recurs there is forgiven its lack of a field. */
    private static final float INFERIOR_FOCUS_LOG_ODDS = 2;

    private static final double LEAST_INFERIOR_LOG_LIKES = Math.log1p(1.5);

    private final Function<List<float[]>, float[]> first;
    private final @Nullable Function<List<float[]>, float[]> second;

    Scorers(SpikeClassifier classifier) {
        first = classifier.network().scorerOfAll();
        second =
                classifier.recurrence() == null ? null : classifier.recurrence().scorerOfAll();
    }

    /** From the peaks' own features. */
    float[] alone(List<float[]> own) {
        return first.apply(own);
    }

    /** From the peaks' own features and those of {@link Recurrence}. */
    float[] besideLikenesses(List<float[]> own, List<float[]> likes) {
        float[] logOdds = second == null ? new float[likes.size()] : second.apply(likes);
        for (int peak = 0; peak < logOdds.length; peak++) {
            if (second == null) {
                logOdds[peak] = byFirstVersion(likes.get(peak));
            } else if (isInferiorFocus(own.get(peak), likes.get(peak))) {
                logOdds[peak] += INFERIOR_FOCUS_LOG_ODDS;
            }
        }
        return logOdds;
    }

    private static float byFirstVersion(float[] likes) {
        return likes[Recurrence.IN_RUN] > 0.2
                ? Math.max(likes[0], Math.min(1, likes[0] + FIRST_VERSION_RUN_LOG_ODDS))
                : likes[0];
    }

    private static boolean isInferiorFocus(float[] own, float[] likes) {
        return own[SourceFeatures.INFERIOR] > 0
                && !(own[SourceFeatures.SECOND_NEIGHBOUR_SHARE] > Criterion.FIELD.limit())
                && likes[Recurrence.LOG_LIKES] >= LEAST_INFERIOR_LOG_LIKES;
    }
}
