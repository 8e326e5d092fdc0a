package org.nasion.signal;

import java.util.List;
import org.nasion.recording.Times;

/** Rows of microvolts on one time axis. The arrays are shared, so nobody changes them. */
public record Signals(List<String> names, float[][] rows, double rateHz, long startMicros) {
    public int length() {
        return rows.length == 0 ? 0 : rows[0].length;
    }

    public long microsOf(double sample) {
        return startMicros + Times.micros(sample / rateHz);
    }

    /** The nearest sample; it may lie outside the rows. */
    public int sampleAt(long micros) {
        return (int) Math.round(Times.seconds(micros - startMicros) * rateHz);
    }

    /** The same axis and names with other values. */
    public Signals withRows(float[][] others) {
        return new Signals(names, others, rateHz, startMicros);
    }

    /** A copy that has passed through the filter. */
    public Signals filtered(Filter filter) {
        return withRows(filter.apply(rows));
    }
}
