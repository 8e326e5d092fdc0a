package org.nasion.format.source;

import java.util.List;
import java.util.function.IntFunction;
import org.nasion.recording.SampleRange;

/** Where a recording's samples come from. Any thread may read. */
@Deprecated
public interface Samples {
    /** In each channel's own unit, and always finite. */
    float[][] read(List<SampleRange> ranges);

    /** The same, perhaps in arrays that the caller supplies for a length. They may hold any values. */
    default float[][] read(List<SampleRange> ranges, IntFunction<float[]> arrays) {
        return read(ranges);
    }

    /** The stored integers. */
    default int[][] readDigital(List<SampleRange> ranges) {
        throw new UnsupportedOperationException("This format stores no integers");
    }

    static float[][] floats(List<SampleRange> ranges) {
        return ranges.stream().map(range -> new float[range.count()]).toArray(float[][]::new);
    }

    static int[][] integers(List<SampleRange> ranges) {
        return ranges.stream().map(range -> new int[range.count()]).toArray(int[][]::new);
    }
}
