package org.nasion.simulation;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nasion.mark.MarkKind;
import org.nasion.simulation.Recipe.Parameter;

/** Stretches in which the background differs. Each has a change point at either end. */
final class Changes {
    private Changes() {}

    static Event amplitude(Draw draw) {
        double size = draw.value(Parameter.SIZE, 2.5, 3.5);
        double factor = draw.inverted(0.5) ? 1 / size : size;
        Field bell = draw.fallOff(draw.place(), 0.7, 1.5);
        Field field = draw.fixedOr(draw.generalised(0.6) ? Field.EVERYWHERE : place -> bell.at(place) >= 0.5 ? 1 : 0);
        return stretch(
                draw, "amplitude", field, gate -> patch -> patch.amplify(field, t -> 1 + (factor - 1) * gate.at(t)));
    }

    static Event rhythm(Draw draw) {
        Field field = draw.fixedOr(draw.generalised(0.4) ? uneven(draw) : draw.focus(draw.place()));
        double hertz = Math.exp(draw.between(Math.log(2), Math.log(20)));
        double chosenHz = draw.hertz(hertz, hertz);
        Waveform wavering = Waves.rhythm(chosenHz, draw.between(0, 0.12), draw.seed())
                .times(Waves.waxing(draw.between(0, draw.chance(0.7) ? 0.15 : 0.4), 1.2, draw.seed()));
        double size = draw.microvolts(field, 2, 5);
        Waveform shape = draw.asked(Parameter.IRREGULAR)
                ? Waves.narrowNoise(chosenHz, draw.between(1, 3), draw.seed())
                : wavering;
        Waveform microvolts = shape.times(size);
        return stretch(draw, "frequency", field, gate -> patch -> patch.add(field, microvolts.times(gate)));
    }

    /** Over the whole head: smooth, or of a size that differs by chance from place to place. */
    private static Field uneven(Draw draw) {
        long seed = draw.seed();
        double scatter = draw.between(0.2, 0.7);
        return draw.chance(0.5) ? draw.wholeHead() : place -> 1 - scatter * Noise.uniform(seed, place.hashCode());
    }

    private static Event stretch(Draw draw, String subtype, Field field, Function<Waveform, Consumer<Patch>> effect) {
        double seconds = draw.seconds(5, 30);
        double ramp = Math.min(seconds, draw.value(Parameter.RAMP, 0, draw.chance(0.5) ? 0 : 0.8));
        return new PlainEvent(
                draw.span(-ramp / 2, seconds + ramp),
                List.of(
                        draw.finding(MarkKind.CHANGE_POINT, subtype, draw.span(0, 0), field),
                        draw.finding(MarkKind.CHANGE_POINT, subtype, draw.span(seconds, 0), field)),
                effect.apply(Waves.plateau(seconds + ramp, ramp)));
    }
}
