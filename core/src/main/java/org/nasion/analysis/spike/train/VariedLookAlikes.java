package org.nasion.analysis.spike.train;

import java.util.List;
import java.util.function.Supplier;
import org.nasion.simulation.Field;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Dice;

/** What is mistaken for a discharge, beyond the simulator's own kinds. */
final class VariedLookAlikes {
    private final Head head;
    private final Dice dice;
    private final EyeLookAlikes eyes;
    private final EquipmentLookAlikes equipment;

    VariedLookAlikes(Head head, Dice dice) {
        this.head = head;
        this.dice = dice;
        eyes = new EyeLookAlikes(head, dice);
        equipment = new EquipmentLookAlikes(head, dice);
    }

    /** One of those that come once a second or oftener, for minutes. */
    LookAlike incessant() {
        return dice.<Supplier<LookAlike>>oneOf(
                        List.of(eyes::blink, eyes::blink, eyes::saccade, equipment::tick, equipment::tick))
                .get();
    }

    LookAlike any() {
        return dice.<Supplier<LookAlike>>oneOf(List.of(
                        equipment::pop,
                        equipment::pop,
                        equipment::twitch,
                        equipment::distant,
                        equipment::distant,
                        equipment::jolt,
                        equipment::jolt,
                        eyes::blink,
                        eyes::blink,
                        eyes::flutter,
                        eyes::saccade,
                        this::vertexWave,
                        this::vertexWave,
                        this::slowWave,
                        this::lambda,
                        this::muscle,
                        this::muscle))
                .get();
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
        return LookAlike.sized(head, field, deviations, seconds, shape);
    }
}
