package org.nasion.analysis;

import org.nasion.recording.Span;

/**
 * Numbers at even steps of time, such as a score or a spectrogram: the part that one block contributes.
 *
 * @param values {@code width} numbers for each step; step i covers the time from {@code startMicros + i * stepMicros}
 */
public record Series(String name, long startMicros, long stepMicros, int width, float[] values) {
    public int steps() {
        return width == 0 ? 0 : values.length / width;
    }

    public float at(int step, int column) {
        return values[step * width + column];
    }

    public Span spanOf(int step) {
        return new Span(startMicros + step * stepMicros, startMicros + (step + 1) * stepMicros);
    }
}
