package org.nasion.ui.draw;

import org.nasion.recording.Span;

/** A stretch of time laid over {@code width} pixels from x = 0. */
@Deprecated
public record TimeAxis(Span span, double width) {
    public double x(long micros) {
        return (double) (micros - span.startMicros()) * width / (double) Math.max(1, span.durationMicros());
    }

    public long micros(double x) {
        return span.startMicros() + Math.round(x / width * (double) span.durationMicros());
    }

    public double pixelsPerSecond() {
        return width / span.durationSeconds();
    }
}
