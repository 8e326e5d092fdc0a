package org.nasion.simulation;

import java.util.ArrayList;
import java.util.List;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.simulation.Recipe.Parameter;

/** Epileptiform discharges. Their truth spans the sharp part alone. */
final class Discharges {
    /** Room before the onset for the small opposite wave that leads some discharges in. */
    private static final double LEAD_SECONDS = 0.05;

    private static final double GENERALISED_CHANCE = 0.12;
    private static final double POSITIVE_CHANCE = 0.15;

    private record Complex(Waveform waveform, double sharpSeconds, double seconds) {}

    private Discharges() {}

    static Event single(EventKind kind, Draw draw) {
        Field field = draw.cerebralField(GENERALISED_CHANCE);
        Complex complex =
                switch (kind) {
                    case SHARP_WAVE -> complex(draw, draw.seconds(0.07, 0.2), 1, optionalSlowWave(draw));
                    case SPIKE_AND_WAVE ->
                        complex(draw, draw.seconds(0.03, 0.08), 1, draw.value(Parameter.SLOW_WAVE, 0.5, 1.2));
                    case POLYSPIKE ->
                        complex(draw, draw.seconds(0.03, 0.065), (int) draw.between(2, 6), optionalSlowWave(draw));
                    default -> complex(draw, draw.seconds(0.025, 0.07), 1, optionalSlowWave(draw));
                };
        Finding truth = draw.finding(MarkKind.SPIKE, kind.word(), draw.span(0, complex.sharpSeconds()), field);
        return placed(draw, field, complex.waveform(), complex.seconds(), List.of(truth));
    }

    static Event run(Draw draw) {
        Field field = draw.cerebralField(0.5);
        double period = 1 / draw.hertz(2.5, 6);
        int count = (int) Math.max(2, Math.round(draw.seconds(1, 4) / period));
        SharpWave sharp = SharpWave.draw(draw, draw.between(0.03, Math.min(0.09, 0.4 * period)));
        double slowSeconds = Math.min(0.4, period - sharp.sharpSeconds());
        Waveform one = sharp.plus(Waves.hump(0.5 * slowSeconds, 0.5 * slowSeconds)
                .times(draw.value(Parameter.SLOW_WAVE, 0.2, 1.1))
                .delayed(sharp.sharpSeconds()));
        List<Waveform> complexes = new ArrayList<>();
        List<Finding> truth = new ArrayList<>();
        double onset = 0;
        for (int i = 0; i < count; i++) {
            complexes.add(one.times(draw.between(0.85, 1.15)).delayed(onset));
            truth.add(draw.finding(
                    MarkKind.SPIKE, EventKind.SPIKE_AND_WAVE.word(), draw.span(onset, sharp.sharpSeconds()), field));
            onset += period * draw.between(0.97, 1.08);
        }
        return placed(draw, field, sum(complexes), onset + sharp.returnSeconds(), truth);
    }

    private static double optionalSlowWave(Draw draw) {
        return draw.chance(0.35) ? draw.value(Parameter.SLOW_WAVE, 0, 0) : draw.value(Parameter.SLOW_WAVE, 0.15, 0.7);
    }

    private static Complex complex(Draw draw, double phaseSeconds, int phases, double slowWave) {
        SharpWave sharp = SharpWave.draw(draw, phaseSeconds);
        List<Waveform> parts = new ArrayList<>(List.of(sharp));
        double end = phaseSeconds;
        for (int phase = 1; phase < phases; phase++) {
            double onset = end + phaseSeconds * draw.between(0, 0.4);
            parts.add(sharp.times(draw.between(0.7, 1.1)).delayed(onset));
            end = onset + phaseSeconds;
        }
        if (draw.chance(0.4)) {
            parts.add(Waves.hump(0.6 * LEAD_SECONDS, 0.6 * LEAD_SECONDS)
                    .times(-draw.between(0.05, 0.3))
                    .delayed(-LEAD_SECONDS));
        }
        double slowSeconds = draw.between(0.16, 0.42) + phaseSeconds / 2;
        double slowRise = slowSeconds * draw.between(0.35, 0.55);
        parts.add(Waves.hump(slowRise, slowSeconds - slowRise).times(slowWave).delayed(end));
        return new Complex(sum(parts), end, end + Math.max(slowSeconds, sharp.returnSeconds()));
    }

    /** Puts the waveform on the scalp. Away from the peak, part of it may arrive a little late, as a spreading discharge does. */
    private static Event placed(Draw draw, Field field, Waveform shape, double seconds, List<Finding> truth) {
        Waveform microvolts = shape.times((draw.inverted(POSITIVE_CHANCE) ? 1 : -1) * draw.microvolts(field, 4, 10))
                .delayed(LEAD_SECONDS);
        double lagSeconds = draw.chance(0.5) ? 0 : draw.between(0.003, 0.015);
        Field near = Field.fallOff(draw.background().placesIn(field).get(0), 0.7);
        Field prompt = place -> field.at(place) * (0.4 + 0.6 * near.at(place));
        return new PlainEvent(draw.span(-LEAD_SECONDS, LEAD_SECONDS + seconds + lagSeconds), truth, patch -> {
            patch.add(prompt, microvolts);
            patch.add(field.plus(prompt, -1), microvolts.delayed(lagSeconds));
        });
    }

    private static Waveform sum(List<Waveform> parts) {
        return seconds -> {
            double sum = 0;
            for (Waveform part : parts) {
                sum += part.at(seconds);
            }
            return sum;
        };
    }
}
