package org.nasion.simulation;

import java.util.List;
import java.util.function.Consumer;
import org.nasion.mark.MarkKind;

/** Seizures that evolve: the rhythm slows, grows, sharpens and spreads, and the background is low for a while after it. */
final class Seizures {
    private static final double AFTERMATH_SECONDS = 8;
    private static final int RECRUITS = 6;

    private Seizures() {}

    static Event evolving(Draw draw) {
        double seconds = draw.seconds(20, 70);
        Field onset = draw.cerebralField(0.2);
        String focus = draw.background().placesIn(onset).get(0);
        double size = draw.microvolts(onset, 5, 11);
        Waveform cycles = cycles(draw, seconds);
        Waveform envelope = Waves.plateau(seconds, 1).times(t -> size * (0.4 + 0.6 * Waves.ease(2 * t / seconds)));
        Waveform leading = discharge(draw, cycles, seconds).times(envelope);
        Consumer<Patch> effect = patch -> patch.add(onset, leading);
        Field region = Field.fallOff(focus, draw.between(0.9, 1.8));
        List<String> reached = draw.background().placesIn(region);
        for (int i = 0; i < RECRUITS; i++) {
            Field field = Field.fallOff(draw.oneOf(reached), draw.between(0.4, 0.7));
            double joins = seconds * draw.between(0.05, 0.4);
            Waveform following = discharge(draw, cycles.delayed(draw.between(0.01, 0.09)), seconds)
                    .times(envelope)
                    .times(t -> 0.55 * Waves.ease((t - joins) / (0.2 * seconds)));
            effect = effect.andThen(patch -> patch.add(field, following));
        }
        Waveform lull = Waves.hump(1, AFTERMATH_SECONDS).delayed(seconds - 1);
        Waveform unrest = Waves.plateau(seconds, 0.3 * seconds).times(draw.between(0.2, 1));
        Consumer<Patch> background = patch -> patch.amplify(region, t -> 1 + unrest.at(t) - 0.5 * lull.at(t));
        return new PlainEvent(
                draw.span(0, seconds + AFTERMATH_SECONDS),
                List.of(draw.finding(MarkKind.SEIZURE, "", draw.span(0, seconds), onset)),
                background.andThen(effect));
    }

    /** The cycles completed so far, of a frequency that falls evenly and wavers. */
    private static Waveform cycles(Draw draw, double seconds) {
        double firstHz = draw.hertz(4.5, 11);
        double lastHz = Math.min(0.7 * firstHz, draw.between(1.8, 3.5));
        long seed = draw.seed();
        return t -> firstHz * t + (lastHz - firstHz) * t * t / (2 * seconds) + 0.12 * Noise.smooth(seed, 1.3 * t);
    }

    /** A sine at first, which turns into sharp waves with slow waves between them. */
    private static Waveform discharge(Draw draw, Waveform cycles, double seconds) {
        double finalSharpness = draw.between(0.3, 0.9);
        Waveform waxing = Waves.waxing(0.22, 1.7, draw.seed());
        return t -> {
            double angle = 2 * Math.PI * cycles.at(t);
            double sharpness = finalSharpness * Waves.ease(0.2 + t / seconds);
            double peak = Math.exp(7 * (Math.cos(angle + 2.2) - 1)) - 0.15;
            return -waxing.at(t) * ((1 - 0.5 * sharpness) * Math.cos(angle) + 1.5 * sharpness * peak);
        };
    }
}
