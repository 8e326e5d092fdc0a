package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.List;
import org.nasion.analysis.spike.train.Focus.Source;
import org.nasion.recording.Electrode;
import org.nasion.simulation.Field;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Dice;

/** What electrodes, leads and machines do that is mistaken for a discharge. */
final class EquipmentLookAlikes {
    private final Head head;
    private final Dice dice;

    EquipmentLookAlikes(Head head, Dice dice) {
        this.head = head;
        this.dice = dice;
    }

    LookAlike pop() {
        double decay = dice.scaleBetween(0.015, 0.5);
        double rise = dice.scaleBetween(0.002, 0.015);
        return LookAlike.sized(
                head,
                Field.only(head.anyPlace()),
                dice.sign() * dice.scaleBetween(4, 30),
                6 * decay,
                t -> Math.min(1, t / rise) * Math.exp(-t / decay));
    }

    /** Shaped like a spike, on one electrode that has neighbours to show that it has no field. */
    LookAlike twitch() {
        String place = head.anyPlace();
        if (!head.isWhole() || Electrode.of(place).z() < 0.15) {
            return pop();
        }
        double seconds = dice.scaleBetween(0.012, 0.12);
        Waveform phase = VariedShapes.peak(seconds, dice.between(0.05, 0.5), 1.5, dice.chance(0.5));
        return LookAlike.sized(
                head,
                Field.only(place),
                dice.sign() * dice.scaleBetween(4, 25),
                2 * seconds,
                phase.plus(phase.times(-dice.between(0, 1)).delayed(0.7 * seconds)));
    }

    /** A knock on the leads or on a headset, which each electrode feels in its own measure, and may go on ringing. */
    LookAlike jolt() {
        if (!head.isWhole()) {
            return pop();
        }
        double seconds = dice.scaleBetween(0.02, 0.3);
        double deviations = dice.sign() * dice.scaleBetween(5, 40);
        List<Source> sources = new ArrayList<>();
        do {
            Field rough = rough();
            Waveform phase =
                    VariedShapes.peak(seconds * dice.between(0.7, 1.4), dice.between(0.1, 0.5), 1.5, dice.chance(0.5));
            sources.add(new Source(
                    rough,
                    phase.plus(phase.times(-dice.between(0, 1)).delayed(dice.between(0.5, 1.5) * seconds))
                            .times(head.microvolts(rough, deviations))
                            .delayed(sources.isEmpty() ? 0 : dice.between(0, 2) * seconds)));
            deviations *= dice.between(-1, 1);
        } while (sources.size() < 3 && dice.chance(0.5));
        return new LookAlike(sources, 5 * seconds);
    }

    /** A small, narrow pulse from a machine nearby, which each lead picks up by its own impedance. */
    LookAlike tick() {
        if (!head.isWhole()) {
            return pop();
        }
        double seconds = dice.scaleBetween(0.01, 0.05);
        double after = dice.scaleBetween(0.03, 0.3);
        return LookAlike.sized(
                head,
                rough(),
                dice.sign() * dice.scaleBetween(2, 7),
                seconds + after,
                VariedShapes.peak(seconds, dice.between(0.2, 0.6), 1.2, dice.chance(0.5))
                        .plus(VariedShapes.peak(after, 0.3, 1.5, true)
                                .times(dice.between(-0.8, 0.4))
                                .delayed(0.7 * seconds)));
    }

    /**
     * A sharp wave from outside the head. At one ear's reference it shows alike on that whole side, and from further away it rises evenly across
     * the head. Neither has the peak that a brain's field has.
     */
    LookAlike distant() {
        if (!head.isWhole()) {
            return pop();
        }
        int side = dice.sign();
        double midline = dice.oneOf(List.of(0.0, 0.5, 1.0));
        double front = dice.between(-1, 1);
        double across = dice.sign() * dice.between(0.5, 1);
        Field smooth = dice.chance(0.55)
                ? Field.over(place -> Math.abs(place.x()) < 0.01 ? midline : side * place.x() > 0 ? 1 : 0)
                : Field.over(place -> across * place.x() + front * place.y());
        double unevenness = dice.between(0, 0.25);
        VariedShapes.Complex shape = new VariedShapes(dice).anyComplex(dice.scaleBetween(0.02, 0.25));
        return LookAlike.sized(
                head,
                head.fixed(place -> smooth.at(place) * (1 + unevenness * dice.noise())),
                dice.sign() * dice.scaleBetween(2.5, 15),
                shape.seconds(),
                shape.waveform());
    }

    private Field rough() {
        double shared = dice.chance(0.5) ? 0 : dice.between(1, 6);
        double share = dice.between(0.3, 1);
        return head.fixed(place -> (shared + (dice.chance(share) ? dice.noise() : 0)) / (shared + 1));
    }
}
