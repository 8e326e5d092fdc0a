package org.nasion.analysis.spike.train;

import java.util.List;
import org.nasion.analysis.spike.train.Focus.Source;
import org.nasion.simulation.Field;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Dice;

/** What the eyes do that is mistaken for a frontal or temporal discharge. */
final class EyeLookAlikes {
    private final Head head;
    private final Dice dice;

    EyeLookAlikes(Head head, Dice dice) {
        this.head = head;
        this.dice = dice;
    }

    private Field lids() {
        double spread = dice.between(0.35, 0.8);
        return head.fixed(
                dice.chance(0.5)
                        ? Field.fallOff("Fpz", spread)
                        : Field.fallOff("Fp1", spread).plus(Field.fallOff("Fp2", spread), dice.between(0.8, 1.2)));
    }

    /** A low filter gives it a trough, so that a quick one has the outline of a sharp wave with its slow wave. */
    LookAlike blink() {
        double seconds = dice.scaleBetween(0.13, 0.6);
        double trough = seconds * dice.between(1, 2.5);
        Waveform shape = VariedShapes.peak(seconds, dice.between(0.25, 0.5), dice.between(2, 3.5), true)
                .plus(VariedShapes.peak(trough, dice.between(0.2, 0.4), 2, true)
                        .times(dice.chance(0.4) ? 0 : -dice.between(0.2, 1.2))
                        .delayed(0.5 * seconds));
        return LookAlike.sized(
                head, lids(), (dice.chance(0.8) ? 1 : -1) * dice.scaleBetween(4, 30), seconds + trough, shape);
    }

    /** The lids tremble three to seven times a second. */
    LookAlike flutter() {
        double period = 1 / dice.between(3, 7);
        double seconds = period * Math.rint(dice.between(2, 9));
        Waveform one = VariedShapes.peak(period, dice.between(0.3, 0.5), dice.between(1.5, 2.5), true);
        return LookAlike.sized(
                head,
                lids(),
                dice.scaleBetween(3, 12),
                seconds,
                t -> one.at(t % period) * Math.sqrt(Math.abs(Math.sin(Math.PI * t / seconds))));
    }

    /** A step of opposite sign at the two temples. The lateral rectus may open it with a spike on the side looked to. */
    LookAlike saccade() {
        boolean left = dice.chance(0.5);
        double spread = dice.between(0.45, 0.8);
        Field towards = Field.fallOff(left ? "F9" : "F10", spread);
        Field step = head.fixed(towards.plus(Field.fallOff(left ? "F10" : "F9", spread), -dice.between(0.6, 1.1))
                .plus(lids(), dice.between(-0.3, 0.3)));
        double rise = dice.between(0.02, 0.07);
        double decay = dice.scaleBetween(0.06, 0.8);
        double microvolts = head.microvolts(step, dice.scaleBetween(2.5, 12));
        Waveform turn = t -> t < 0 ? 0 : Math.min(1, t / rise) * Math.exp(-t / decay);
        Waveform rectus = VariedShapes.peak(dice.between(0.015, 0.04), 0.5, 1.5, true);
        return new LookAlike(
                List.of(
                        new Source(step, turn.times(microvolts).delayed(0.015)),
                        new Source(head.fixed(towards), rectus.times(-microvolts * dice.between(0, 0.9)))),
                5 * decay);
    }
}
