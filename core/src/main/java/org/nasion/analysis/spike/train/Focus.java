package org.nasion.analysis.spike.train;

import java.util.List;
import java.util.stream.IntStream;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.simulation.Event;
import org.nasion.simulation.Field;
import org.nasion.simulation.Patch;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Dice;

/**
 * One stereotyped discharge of a simulated patient, ready to be repeated.
 *
 * @param sources each timed from the start of the sharp part
 * @param seconds from there to its end
 * @param channels where its apex may be sought; empty for anywhere
 */
record Focus(List<Source> sources, String subtype, double sharpSeconds, double seconds, List<String> channels) {
    record Source(Field field, Waveform microvolts) {}

    /** {@code variety} is the share by which its size, and less so its duration and sources, may differ from the usual. */
    Event at(double onsetSeconds, double variety, Dice dice) {
        double gain = Math.exp(variety * dice.noise());
        double stretch = 1 + 0.3 * variety * dice.noise();
        double lead = VariedShapes.LEAD_SECONDS * stretch;
        double[] gains = sources.stream()
                .mapToDouble(source -> gain * (1 + 0.4 * variety * dice.noise()))
                .toArray();
        Finding truth =
                new Finding(MarkKind.SPIKE, subtype, Span.ofSeconds(onsetSeconds, sharpSeconds * stretch), channels);
        return new Occurrence(
                Span.ofSeconds(onsetSeconds - lead, lead + seconds * stretch),
                List.of(truth),
                IntStream.range(0, gains.length)
                        .mapToObj(i -> new Source(
                                sources.get(i).field(),
                                t -> gains[i] * sources.get(i).microvolts().at((t - lead) / stretch)))
                        .toList());
    }

    record Occurrence(Span span, List<Finding> truth, List<Source> sources) implements Event {
        @Override
        public void applyTo(Patch patch) {
            sources.forEach(source -> patch.add(source.field(), source.microvolts()));
        }
    }
}
