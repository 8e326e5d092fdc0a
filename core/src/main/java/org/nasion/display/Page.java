package org.nasion.display;

import java.util.List;
import org.nasion.base.Internal;
import org.nasion.display.reduction.Reduction;
import org.nasion.recording.Span;

/**
 * The filtered rows of a stretch of time, top row first.
 *
 * @param reduction what was done to these traces
 * @param original the same rows as recorded, where they are to be drawn beneath; else none
 */
public record Page(
        Span span,
        List<Trace> traces,
        @Internal Reduction reduction,
        @Internal List<Trace> original) {
    @Internal
    public Page {}

    public Page(Span span, List<Trace> traces) {
        this(span, traces, Reduction.OFF, List.of());
    }
}
