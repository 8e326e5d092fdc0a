package org.nasion.display;

import java.util.List;
import org.nasion.recording.Times;

/**
 * One row's filtered signal on a page.
 *
 * @param pieces one for each unbroken stretch, reaching a sample beyond the page where there is one; none for a blank row
 * @param baseline the value to draw on the row's line: 0 when the low filter removes offsets, else the page's median
 */
public record Trace(TraceRow row, List<Piece> pieces, float baseline) {
    /** Evenly spaced values. On a page too long to hold, they are the lowest and highest of each run of samples, in turn. */
    public record Piece(long startMicros, double rateHz, float[] values) {
        public long microsOf(double index) {
            return startMicros + Times.micros(index / rateHz);
        }

        /** With its fraction; it may lie outside the values. */
        public double indexAt(long micros) {
            return Times.seconds(micros - startMicros) * rateHz;
        }
    }

    /** The nearest sample; NaN in a gap or off the page. */
    public float valueAt(long micros) {
        for (Piece piece : pieces) {
            long index = Math.round(piece.indexAt(micros));
            if (index >= 0 && index < piece.values().length) {
                return piece.values()[(int) index];
            }
        }
        return Float.NaN;
    }

    /** The largest distance from the baseline, for scaling a row to fit. */
    public float reach() {
        float reach = 0;
        for (Piece piece : pieces) {
            for (float value : piece.values()) {
                reach = Math.max(reach, Math.abs(value - baseline));
            }
        }
        return reach;
    }
}
