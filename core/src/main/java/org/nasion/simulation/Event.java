package org.nasion.simulation;

import java.util.List;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;

/** Something that happens in a simulated recording. Implement it, or use {@link #of}, for an event that no {@link EventKind} gives. */
public interface Event {
    /** All the time in which it changes the signal. */
    Span span();

    /** What a perfect reader would mark. */
    List<Finding> truth();

    /** Changes one window's part of the signal. It must do the same at every call, from any thread. */
    void applyTo(Patch patch);

    /** An event that adds one waveform, in microvolts and timed from the span's start, through one field. */
    static Event of(Span span, List<Finding> truth, Field field, Waveform microvolts) {
        return new PlainEvent(span, truth, patch -> patch.add(field, microvolts));
    }
}
