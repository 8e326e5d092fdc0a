package org.nasion.analysis.spike.train;

import java.util.List;
import java.util.function.Supplier;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;
import org.nasion.simulation.Event;
import org.nasion.simulation.Field;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Dice;

/** What is mistaken for a discharge, beyond the simulator's own kinds. */
final class VariedLookAlikes {
    /** One look-alike, which may recur. */
    record LookAlike(Field field, Waveform microvolts, double seconds) {
        Event at(double onsetSeconds, Dice dice) {
            double stretch = dice.between(0.85, 1.15);
            double gain = dice.scaleBetween(0.6, 1.4);
            return Event.of(
                    Span.ofSeconds(onsetSeconds, seconds * stretch),
                    List.of(),
                    field,
                    t -> gain * microvolts.at(t / stretch));
        }
    }

    private final Head head;
    private final Dice dice;
    private final List<Supplier<LookAlike>> kinds = List.of(
            this::pop,
            this::pop,
            this::twitch,
            this::jolt,
            this::blink,
            this::blink,
            this::flutter,
            this::vertexWave,
            this::vertexWave,
            this::slowWave,
            this::lambda,
            this::muscle,
            this::muscle);

    VariedLookAlikes(Head head, Dice dice) {
        this.head = head;
        this.dice = dice;
    }

    LookAlike any() {
        return dice.oneOf(kinds).get();
    }

    private LookAlike pop() {
        double decay = dice.scaleBetween(0.015, 0.5);
        double rise = dice.scaleBetween(0.002, 0.015);
        return sized(
                Field.only(head.anyPlace()),
                dice.sign() * dice.scaleBetween(4, 30),
                6 * decay,
                t -> Math.min(1, t / rise) * Math.exp(-t / decay));
    }

    /** Shaped like a spike, on one electrode that has neighbours to show that it has no field. */
    private LookAlike twitch() {
        String place = head.anyPlace();
        if (!head.isWhole() || Electrode.of(place).z() < 0.15) {
            return pop();
        }
        double seconds = dice.scaleBetween(0.012, 0.12);
        Waveform phase = VariedShapes.peak(seconds, dice.between(0.05, 0.5), 1.5, dice.chance(0.5));
        return sized(
                Field.only(place),
                dice.sign() * dice.scaleBetween(4, 25),
                2 * seconds,
                phase.plus(phase.times(-dice.between(0, 1)).delayed(0.7 * seconds)));
    }

    /** A knock on the leads or on a headset, which each electrode feels in its own measure. */
    private LookAlike jolt() {
        if (!head.isWhole()) {
            return pop();
        }
        double shared = dice.chance(0.5) ? 0 : dice.between(1, 6);
        double share = dice.between(0.3, 1);
        Field rough = head.fixed(place -> (shared + (dice.chance(share) ? dice.noise() : 0)) / (shared + 1));
        double seconds = dice.scaleBetween(0.02, 0.3);
        Waveform phase = VariedShapes.peak(seconds, dice.between(0.1, 0.5), 1.5, dice.chance(0.5));
        return sized(
                rough,
                dice.sign() * dice.scaleBetween(5, 40),
                3 * seconds,
                phase.plus(phase.times(-dice.between(0, 1)).delayed(dice.between(0.5, 1.5) * seconds)));
    }

    private Field eyes() {
        double spread = dice.between(0.35, 0.8);
        return head.fixed(
                dice.chance(0.5)
                        ? Field.fallOff("Fpz", spread)
                        : Field.fallOff("Fp1", spread).plus(Field.fallOff("Fp2", spread), dice.between(0.8, 1.2)));
    }

    private LookAlike blink() {
        double seconds = dice.between(0.2, 0.6);
        return sized(
                eyes(),
                (dice.chance(0.8) ? 1 : -1) * dice.scaleBetween(5, 30),
                seconds,
                VariedShapes.peak(seconds, dice.between(0.25, 0.5), dice.between(2, 3.5), true));
    }

    /** The lids tremble three to seven times a second. */
    private LookAlike flutter() {
        double period = 1 / dice.between(3, 7);
        double seconds = period * Math.rint(dice.between(2, 9));
        Waveform one = VariedShapes.peak(period, dice.between(0.3, 0.5), dice.between(1.5, 2.5), true);
        return sized(
                eyes(),
                dice.scaleBetween(3, 12),
                seconds,
                t -> one.at(t % period) * Math.sqrt(Math.abs(Math.sin(Math.PI * t / seconds))));
    }

    /** Even and negative, on the midline, and followed by a positive wave instead of a discharge's slow wave. */
    private LookAlike vertexWave() {
        double seconds = dice.between(0.14, 0.35);
        double after = seconds * dice.between(1, 2.5);
        Waveform shape = VariedShapes.peak(seconds, dice.between(0.42, 0.6), dice.between(1.2, 2.2), true)
                .delayed(0.7 * seconds)
                .plus(VariedShapes.peak(seconds, 0.5, 2, true).times(-dice.between(0, 0.5)))
                .plus(VariedShapes.peak(after, 0.4, 2, true)
                        .times(-dice.between(0.1, 0.9))
                        .delayed(1.45 * seconds));
        Field field = head.places().size() == 1
                ? Field.EVERYWHERE
                : head.fixed(Field.fallOff(dice.oneOf(List.of("Cz", "Cz", "FCz")), dice.between(0.55, 1)));
        return sized(field, (dice.chance(0.8) ? -1 : 1) * dice.scaleBetween(3, 9), 1.45 * seconds + after, shape);
    }

    /** Rhythmic delta or theta, more or less sharply contoured, with no pause between its waves. */
    LookAlike rhythm() {
        double seconds = dice.between(4, 16);
        double first = dice.scaleBetween(1.5, 9);
        double last = first * dice.between(0.6, 1.2);
        double second = dice.between(0, 0.45);
        double third = second * dice.between(0, 0.5);
        double skew = dice.chance(0.5) ? 0 : dice.between(-1.5, 1.5);
        double waver = dice.between(0.3, 1.2);
        return sized(
                dice.chance(0.2) ? head.wholeHead() : head.focalField(),
                dice.sign() * dice.scaleBetween(3, 12),
                seconds,
                t -> {
                    double angle = 2 * Math.PI * (first * t + (last - first) * t * t / (2 * seconds))
                            + 0.5 * Math.sin(2 * waver * t);
                    return Math.min(1, Math.min(t, seconds - t))
                            * (1 + 0.2 * Math.sin(5 * waver * t))
                            * (Math.cos(angle)
                                    + second * Math.cos(2 * angle + skew)
                                    + third * Math.cos(3 * angle + 2 * skew));
                });
    }

    /** A K-complex, or any other large slow wave. */
    private LookAlike slowWave() {
        double seconds = dice.between(0.45, 1);
        return sized(
                head.focalField(),
                dice.sign() * dice.scaleBetween(3, 10),
                2 * seconds,
                VariedShapes.peak(seconds, dice.between(0.35, 0.6), 2, true)
                        .plus(VariedShapes.peak(seconds, 0.4, 2, true)
                                .times(-dice.between(0, 0.9))
                                .delayed(0.7 * seconds)));
    }

    /** Lambda waves and POSTS: small, positive, and at the back on both sides. */
    private LookAlike lambda() {
        double seconds = dice.between(0.1, 0.25);
        Field back = head.fixed(Field.fallOff("O1", 0.5).plus(Field.fallOff("O2", 0.5), dice.between(0.7, 1.3)));
        return sized(
                back,
                dice.between(2, 4.5),
                seconds,
                VariedShapes.peak(seconds, dice.between(0.4, 0.6), 1.2, dice.chance(0.5)));
    }

    private LookAlike muscle() {
        double seconds = dice.scaleBetween(0.15, 2);
        return sized(
                head.fixed(Field.fallOff(head.anyPlace(), dice.between(0.3, 0.9))),
                dice.scaleBetween(1.5, 7),
                seconds,
                new VariedShapes(dice).muscle(seconds));
    }

    private LookAlike sized(Field field, double deviations, double seconds, Waveform shape) {
        return new LookAlike(field, shape.times(head.microvolts(field, deviations)), seconds);
    }
}
