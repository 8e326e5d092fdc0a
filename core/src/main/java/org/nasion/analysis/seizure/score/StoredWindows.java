package org.nasion.analysis.seizure.score;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.mark.Evidence;

/** The default features of a mark's seconds, kept in its evidence for retraining. */
public final class StoredWindows {
    /** The number of features in a second, then the seconds. */
    private static final String NAME = "seizure.seconds";
    /** Release 0.1.0's: only the seconds. */
    private static final String FIRST_NAME = "seizure.windows";

    private StoredWindows() {}

    public static Evidence of(FeatureTrack track) {
        List<float[]> windows =
                track.features().stream().filter(window -> window.length > 0).toList();
        int width = FeatureNames.DEFAULT.size();
        FloatBuffer flat = FloatBuffer.allocate(1 + windows.size() * width).put(width);
        windows.forEach(flat::put);
        return Evidence.NONE.with(NAME, flat.array());
    }

    /** A mark of an earlier release has fewer features in each. */
    public static List<float[]> in(Evidence evidence) {
        float[] flat = evidence.get(NAME);
        return flat.length > 0 && flat[0] >= FeatureNames.FIRST_RELEASE
                ? cut(flat, 1, (int) flat[0])
                : cut(evidence.get(FIRST_NAME), 0, FeatureNames.FIRST_RELEASE);
    }

    private static List<float[]> cut(float[] flat, int from, int width) {
        return IntStream.range(0, (flat.length - from) / width)
                .mapToObj(i -> Arrays.copyOfRange(flat, from + i * width, from + (i + 1) * width))
                .toList();
    }
}
