package org.nasion.simulation;

import java.util.List;
import java.util.function.Consumer;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;

/** An event given by its parts. */
record PlainEvent(Span span, List<Finding> truth, Consumer<Patch> effect) implements Event {
    @Override
    public void applyTo(Patch patch) {
        effect.accept(patch);
    }
}
