package org.nasion.analysis.seizure.detect;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.seizure.score.FeatureNames;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.mark.Evidence;

/** The default features of a mark's seconds, kept in its evidence for retraining. */
public final class StoredWindows {
    private static final String NAME = "seizure.windows";
    private static final int WIDTH = FeatureNames.DEFAULT.size();

    private StoredWindows() {}

    public static Evidence of(FeatureTrack track) {
        List<float[]> windows =
                track.features().stream().filter(window -> window.length > 0).toList();
        float[] flat = new float[windows.size() * WIDTH];
        for (int i = 0; i < windows.size(); i++) {
            System.arraycopy(windows.get(i), 0, flat, i * WIDTH, WIDTH);
        }
        return Evidence.NONE.with(NAME, flat);
    }

    public static List<float[]> in(Evidence evidence) {
        float[] flat = evidence.get(NAME);
        return IntStream.range(0, flat.length / WIDTH)
                .mapToObj(i -> Arrays.copyOfRange(flat, i * WIDTH, (i + 1) * WIDTH))
                .toList();
    }
}
