package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/**
 * Electrodes that record no EEG, or something on top of it, for a while. Faults are found by fixed rules and are not learned.
 *
 * @param sensors the names of those that share it
 * @param microvolts the rail's distance from the baseline, or the amplitude of mains or interference; 0 for a flat line
 */
public record Fault(Cause cause, Span span, List<String> sensors, float microvolts) {
    public enum Cause {
        FLAT("Flat line"),
        CLIPPED("Clipped signal"),
        MAINS("Mains interference"),
        /** Mains that never changes. A notch filter removes it and the EEG can be read, so its mark is a weak one. */
        STEADY_MAINS("Steady mains, which the notch filter removes"),
        SATURATED("Unusable signal: most channels are at the amplifier's limit"),
        INTERFERENCE("Steady rhythmic interference");

        private final String title;

        Cause(String title) {
            this.title = title;
        }

        /** Whether it accounts for what else is found there. Under the others, blinks and muscle are still what they seem. */
        boolean hidesEeg() {
            return this != STEADY_MAINS && this != INTERFERENCE;
        }

        String title() {
            return title;
        }

        /** The name of its size in a mark's evidence. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final long SAME_MICROS = Times.SECOND / 4;

    /** Makes one fault of those with the same cause and nearly the same extent. */
    static List<Fault> joined(List<Fault> faults) {
        List<Fault> joined = new ArrayList<>();
        for (Fault fault : faults) {
            int same = IntStream.range(0, joined.size())
                    .filter(index -> joined.get(index).matches(fault))
                    .findFirst()
                    .orElse(-1);
            if (same < 0) {
                joined.add(fault);
            } else {
                joined.set(same, joined.get(same).with(fault));
            }
        }
        return joined;
    }

    private boolean matches(Fault other) {
        return cause == other.cause
                && Math.abs(span.startMicros() - other.span.startMicros()) <= SAME_MICROS
                && Math.abs(span.endMicros() - other.span.endMicros()) <= SAME_MICROS;
    }

    private Fault with(Fault other) {
        List<String> both = Stream.concat(sensors.stream(), other.sensors.stream())
                .distinct()
                .toList();
        return new Fault(cause, span, both, Math.max(microvolts, other.microvolts));
    }
}
