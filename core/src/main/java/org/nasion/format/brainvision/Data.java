package org.nasion.format.brainvision;

import java.util.List;
import java.util.function.Supplier;
import org.nasion.format.source.Ini;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.Samples;

/**
 * The samples of a data file.
 *
 * @param length samples a channel
 * @param lateNotices what only a pass through the samples can tell
 */
record Data(Samples samples, SampleType type, long length, Supplier<List<String>> lateNotices) {
    static boolean isVectorized(Ini header) {
        String orientation = header.value(BrainVisionReader.COMMON, "DataOrientation");
        if (!orientation.matches("(?i)|MULTIPLEXED|VECTORIZED")) {
            throw header.refusal("DataOrientation", orientation, "it must be MULTIPLEXED or VECTORIZED");
        }
        return orientation.equalsIgnoreCase("VECTORIZED");
    }
}
