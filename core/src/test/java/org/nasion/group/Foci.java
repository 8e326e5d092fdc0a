package org.nasion.group;

import java.util.List;
import java.util.stream.IntStream;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;

/** A simulated recording with three sources of discharges: two at one electrode that differ in shape, and one elsewhere. */
public record Foci(Recording recording, List<List<Finding>> sources) {
    public static Foci of(int each, long seed) {
        List<Recipe> recipes = List.of(
                EventKind.SPIKE_AND_WAVE
                        .recipe()
                        .field(Field.fallOff("F7", 0.6))
                        .seconds(0.05, 0.06)
                        .slowWave(0.8, 0.9),
                EventKind.SHARP_WAVE
                        .recipe()
                        .field(Field.fallOff("F7", 0.6))
                        .seconds(0.14, 0.16)
                        .slowWave(0, 0),
                EventKind.SPIKE
                        .recipe()
                        .field(Field.fallOff("C4", 0.6))
                        .seconds(0.05, 0.06)
                        .slowWave(0.2, 0.3));
        Simulation simulation = Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 6.0 * each + 4, seed), seed);
        for (int turn = 0; turn < 3 * each; turn++) {
            double size = 6 + turn % 4;
            simulation.add(recipes.get(turn % 3)
                    .size(size, size)
                    .inverted(0)
                    .draw(simulation.background(), 2 + 2.0 * turn, turn % 3));
        }
        List<Finding> truth = simulation.truth();
        return new Foci(
                simulation.recording(),
                IntStream.range(0, 3)
                        .mapToObj(source -> IntStream.range(0, each)
                                .mapToObj(i -> truth.get(3 * i + source))
                                .toList())
                        .toList());
    }

    /** The source of a stretch, or -1. */
    public int sourceOf(Span span) {
        return IntStream.range(0, sources.size())
                .filter(source -> sources.get(source).stream()
                        .anyMatch(truth -> truth.span().overlaps(span)))
                .findFirst()
                .orElse(-1);
    }
}
