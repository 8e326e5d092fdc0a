package org.nasion.recording;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.nasion.base.Internal;

/**
 * A recording, read a window at a time and never written to. Any thread may read. A read that fails throws {@link
 * org.nasion.base.ProblemException}, and a later one may succeed.
 */
public interface Recording extends AutoCloseable {
    RecordingInfo info();

    /** A cheap hash of the content: the same after a move, a renaming or a change of the channel mapping. */
    String fingerprint();

    /** A new array for each range, in the channel's own unit. Ranges lie inside their channels. */
    float[][] read(List<SampleRange> ranges);

    /** The same, perhaps in arrays that the caller supplies for a length. They may hold any values. */
    @Internal
    default float[][] read(List<SampleRange> ranges, IntFunction<float[]> arrays) {
        return read(ranges);
    }

    /** The stored integers, for channels that have a {@link Channel#calibration()}. */
    default int[][] readDigital(List<SampleRange> ranges) {
        throw new UnsupportedOperationException(info().format() + " stores no integers");
    }

    /** Electrodes that every analysis leaves out, besides those that it is told of. Training sets them from the workspace. */
    @Internal
    default Set<String> badElectrodes() {
        return Set.of();
    }

    @Override
    void close();
}
