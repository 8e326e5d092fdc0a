package org.nasion.review.results;

import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.ScalpReader;

/**
 * How much of the recording a stored block saw. One that lay well inside saw all it ever needs. One near the end, like the
 * whole-recording step, saw the recording at one length, and is computed again when the recording has grown.
 */
public final class Reach {
    public static final long ALL = Long.MAX_VALUE;

    /** What 0.1.0 stored. It holds until the recording grows; see {@link ResultTables#doubtUnknownReach}. */
    public static final long UNKNOWN = ALL - 1;

    /** Resampling reads a little beyond a block's margin. */
    private static final long SEEN_MICROS = ScalpReader.MARGIN_MICROS + 4 * Times.SECOND;

    private Reach() {}

    static long of(Span core, long durationMicros) {
        return core.endMicros() + SEEN_MICROS <= durationMicros ? ALL : durationMicros;
    }

    public static boolean suffices(long stored, long needed) {
        return stored >= Math.min(needed, UNKNOWN);
    }
}
