package org.nasion.ui.review;

import java.util.Comparator;
import org.nasion.mark.Detection;
import org.nasion.mark.Mark;

/** The orders in which marks can be worked through. */
enum QueueOrder {
    TIME,
    CONFIDENCE,
    /** Nearest to an even chance first: these decisions teach a model most. */
    DOUBT;

    Comparator<Mark> comparator() {
        return switch (this) {
            case TIME -> Mark.BY_ONSET;
            case CONFIDENCE ->
                Comparator.<Mark>comparingDouble(mark -> -mark.confidence()).thenComparing(Mark.BY_ONSET);
            case DOUBT ->
                Comparator.<Mark>comparingDouble(mark -> Math.abs(mark.confidence() - Detection.SHOWN_FROM))
                        .thenComparing(Mark.BY_ONSET);
        };
    }
}
