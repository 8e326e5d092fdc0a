package org.nasion.analysis.spike.train;

import java.util.List;
import org.nasion.analysis.spike.train.Focus.Source;
import org.nasion.recording.Span;
import org.nasion.simulation.Event;
import org.nasion.simulation.Field;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Dice;

/** One thing that is mistaken for a discharge, ready to recur. */
record LookAlike(List<Source> sources, double seconds) {

    /** The shape has a height of about 1, and is given so many standard deviations where the field is strongest. */
    static LookAlike sized(Head head, Field field, double deviations, double seconds, Waveform shape) {
        return new LookAlike(List.of(new Source(field, shape.times(head.microvolts(field, deviations)))), seconds);
    }

    Event at(double onsetSeconds, Dice dice) {
        return at(onsetSeconds, dice.between(0.85, 1.15), dice.scaleBetween(0.6, 1.4));
    }

    Event at(double onsetSeconds, double stretch, double gain) {
        return new Focus.Occurrence(
                Span.ofSeconds(onsetSeconds, seconds * stretch),
                List.of(),
                sources.stream()
                        .map(source -> new Source(
                                source.field(), t -> gain * source.microvolts().at(t / stretch)))
                        .toList());
    }
}
