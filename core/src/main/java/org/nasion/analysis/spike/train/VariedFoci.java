package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.List;
import org.nasion.analysis.spike.train.Focus.Source;
import org.nasion.analysis.spike.train.VariedShapes.Complex;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Dice;

/**
 * Discharges beyond the simulator's own ranges, so that the classifier does not learn one simulator's habits: other flanks,
 * deep troughs, slow waves of either sign, tangential and flat-topped fields, and real complexes moved over the head.
 */
final class VariedFoci {
    /** Most discharges are negative at the surface, but some files are inverted. */
    private static final double NEGATIVE_CHANCE = 0.7;

    private static final List<EventKind> SIMULATORS_KINDS = List.of(
            EventKind.SPIKE,
            EventKind.SPIKE,
            EventKind.SPIKE,
            EventKind.SHARP_WAVE,
            EventKind.SHARP_WAVE,
            EventKind.SHARP_WAVE,
            EventKind.SPIKE_AND_WAVE,
            EventKind.POLYSPIKE);

    private final Head head;
    private final List<RealComplex> real;
    private final Dice dice;
    private final VariedShapes shapes;

    VariedFoci(Head head, List<RealComplex> real, Dice dice) {
        this.head = head;
        this.real = head.isWhole() ? real : List.of();
        this.dice = dice;
        shapes = new VariedShapes(dice);
    }

    /** A spike, a polyspike or a sharp wave. */
    Focus any() {
        if (!real.isEmpty() && dice.chance(0.12)) {
            return real(dice.between(0.05, 0.14), dice.scaleBetween(4, 12));
        }
        if (dice.chance(0.07)) {
            return placed(
                    shapes.polyspike(),
                    dice.chance(0.5) ? head.wholeHead() : head.focalField(),
                    dice.scaleBetween(4.5, 18));
        }
        boolean textbook = dice.chance(0.35);
        Complex complex = textbook
                ? shapes.textbook()
                : shapes.anyComplex(dice.chance(0.45) ? dice.between(0.02, 0.075) : dice.between(0.07, 0.2));
        double size = textbook
                ? dice.scaleBetween(2.2, 9)
                : dice.chance(0.88) ? dice.scaleBetween(4, 11) : dice.scaleBetween(10, 30);
        return placed(complex, dice.chance(0.08) ? head.wholeHead() : head.focalField(), size);
    }

    /** For a run with this period, whose slow waves may run into the next discharge. */
    Focus ofRun(double periodSeconds) {
        return placed(
                shapes.anyComplex(dice.between(0.025, 0.55 * Math.min(0.22, periodSeconds))),
                dice.chance(0.3) ? head.wholeHead() : head.focalField(),
                dice.scaleBetween(4.5, 14));
    }

    /** Periodic discharges may be blunter than single ones. */
    Focus periodic() {
        double size = dice.scaleBetween(3, 12);
        if (!real.isEmpty() && dice.chance(0.55)) {
            return real(dice.between(0.08, 0.3), size);
        }
        return placed(
                shapes.anyComplex(dice.between(0.05, 0.25)),
                dice.chance(0.3) ? head.wholeHead() : head.focalField(),
                size);
    }

    /** Large spike-and-wave. */
    Focus absence(double periodSeconds) {
        Field field = head.wholeHead();
        return placed(
                shapes.spikeAndWave(periodSeconds), field, dice.scaleBetween(100, 500) / head.microvolts(field, 1));
    }

    /** One of the simulator's own discharges. */
    Recipe simulators() {
        String place = head.anyPlace();
        double deviation = head.deviation(place);
        return dice.oneOf(SIMULATORS_KINDS)
                .recipe()
                .at(place)
                .generalised(0.08)
                .inverted(1 - NEGATIVE_CHANCE)
                .microvolts(4 * deviation, 10 * deviation);
    }

    private Focus real(double mostSharpSeconds, double deviations) {
        RealComplex complex = dice.oneOf(real);
        double stretch = Math.max(0.35, Math.min(1.25, mostSharpSeconds / complex.sharpSeconds()));
        return complex.moved(head, stretch, (dice.chance(0.8) ? 1 : -1) * deviations, dice);
    }

    /** A real discharge has several sources: its outskirts lag, another focus may follow, and it may ride on a slow wave. */
    private Focus placed(Complex complex, Field field, double deviations) {
        double microvolts = (dice.chance(NEGATIVE_CHANCE) ? -1 : 1) * head.microvolts(field, deviations);
        Waveform wave = complex.waveform().times(microvolts);
        List<String> places = head.placesIn(field);
        List<Source> sources = new ArrayList<>();
        if (dice.chance(0.5)) {
            sources.add(new Source(field, wave));
        } else {
            Field early = Field.fallOff(places.get(0), dice.between(0.6, 1.3));
            Field centre = head.fixed(other -> field.at(other) * early.at(other));
            sources.add(new Source(centre, wave));
            sources.add(new Source(field.plus(centre, -1), wave.delayed(dice.between(-0.01, 0.03))));
        }
        if (dice.chance(0.25)) {
            sources.add(new Source(
                    head.focalField(), wave.times(dice.between(-0.5, 0.5)).delayed(dice.between(0.01, 0.05))));
        }
        if (dice.chance(0.25)) {
            sources.add(new Source(
                    head.focalField(),
                    VariedShapes.peak(dice.between(0.25, 0.5), 0.45, 2, true)
                            .times(microvolts * dice.between(-1, 1))
                            .delayed(dice.between(-0.2, 0.1))));
        }
        return new Focus(
                sources,
                complex.subtype(),
                complex.sharpSeconds(),
                complex.seconds(),
                places.size() > 5 ? List.of() : places);
    }
}
