package org.nasion.simulation;

import java.util.List;
import java.util.function.Consumer;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Electrode;

/** Artifacts from the eyes, the muscles and movement. */
final class BodyArtifacts {
    private static final double FAINT = 0.03;

    private BodyArtifacts() {}

    /** The cornea is positive and rolls up as the lids close, so the frontal poles go positive. */
    static Event blink(Draw draw) {
        double seconds = draw.seconds(0.2, 0.5);
        double rise = seconds * draw.between(0.28, 0.5);
        Field field = fromEyes(draw.between(0.35, 0.65), draw.between(0.85, 1.15));
        Waveform microvolts = Waves.hump(rise, seconds - rise).times(draw.microvolts(field, 6, 25));
        return draw.event(MarkKind.ARTIFACT, "eye", seconds, field, patch -> patch.add(field, microvolts));
    }

    /** A glance to one side and back, of opposite sign at F7 and F8; sometimes up or down instead. */
    static Event eyeMovement(Draw draw) {
        double seconds = draw.seconds(0.5, 2);
        Field sideways = Field.fallOff("AF7", 0.45)
                .plus(Field.fallOff("F9", 0.55), 1.2)
                .plus(Field.fallOff("AF8", 0.45), -1)
                .plus(Field.fallOff("F10", 0.55), -1.2);
        Field field = draw.chance(0.7) && isPlaced(draw) ? sideways : fromEyes(draw.between(0.4, 0.7), 1);
        Waveform microvolts = Waves.plateau(seconds, draw.between(0.04, 0.3))
                .times((draw.inverted(0.5) ? -1 : 1) * draw.microvolts(field, 4, 10));
        return draw.event(MarkKind.ARTIFACT, "eye", seconds, field, patch -> patch.add(field, microvolts));
    }

    static Event muscle(Draw draw) {
        double seconds = draw.seconds(0.4, 3);
        String place = draw.place("T7", "T8", "T7", "T8", "F7", "F8", "Fp1", "Fp2", "P7", "P8", "O1", "O2", "F3", "F4");
        Field field = draw.fallOff(place, 0.35, 0.9);
        Waveform envelope = Waves.plateau(seconds, seconds * draw.between(0.03, 0.4))
                .times(Waves.waxing(draw.between(0, 0.3), 5, draw.seed()))
                .times(draw.microvolts(field, 2, 7));
        return draw.event(MarkKind.ARTIFACT, "muscle", seconds, field, contraction(draw, field, envelope));
    }

    /** Bursts of both temporal muscles, with the slow waves of the jaw and tongue. */
    static Event chewing(Draw draw) {
        double period = 1 / draw.between(1, 1.8);
        double seconds = period * Math.max(1, Math.round(draw.seconds(3, 8) / period));
        Field temples = Field.fallOff("T7", 0.65).plus(Field.fallOff("T8", 0.65), draw.between(0.7, 1.3));
        Field field = draw.fixedOr(isPlaced(draw) ? temples : Field.EVERYWHERE);
        Waveform burst = Waves.plateau(0.5 * period, 0.15 * period);
        Waveform sway = Waves.hump(0.4 * period, 0.6 * period);
        double size = draw.microvolts(field, 3, 8);
        Consumer<Patch> bursts = contraction(draw, field, t -> size * burst.at(t % period));
        return draw.event(
                MarkKind.ARTIFACT,
                "muscle",
                seconds,
                field,
                bursts.andThen(patch -> patch.add(field, t -> size * sway.at(t % period))));
    }

    /** Large slow swings that differ from electrode to electrode, as the leads are pulled. */
    static Event movement(Draw draw) {
        double seconds = draw.seconds(1, 4);
        Field region = draw.fallOff(draw.place(), 1, 2.5);
        Waveform envelope = Waves.plateau(seconds, 0.25 * seconds).times(draw.microvolts(region, 5, 14));
        double hertz = draw.hertz(0.6, 2.5);
        Waveform shared = Waves.hiss(hertz, draw.seed()).times(envelope).times(0.6);
        Consumer<Patch> own = eachPlace(draw, region, envelope.times(0.7), hertz);
        return draw.event(
                MarkKind.ARTIFACT, "movement", seconds, region, own.andThen(patch -> patch.add(region, shared)));
    }

    /** Muscle noise whose standard deviation follows the envelope. Each electrode lies over motor units of its own. */
    static Consumer<Patch> contraction(Draw draw, Field field, Waveform envelope) {
        return eachPlace(draw, field, envelope, draw.hertz(28, 75));
    }

    private static Consumer<Patch> eachPlace(Draw draw, Field field, Waveform envelope, double hertz) {
        long seed = draw.seed();
        List<String> places = draw.background().allPlaces().stream()
                .filter(place -> Math.abs(field.at(place)) > FAINT)
                .toList();
        return patch -> places.forEach(place -> patch.add(
                Field.only(place),
                Waves.hiss(hertz, seed + place.hashCode()).times(envelope).times(field.at(place))));
    }

    /** Falls off exponentially behind the frontal poles. A channel that names no electrode gets all of it. */
    private static Field fromEyes(double decayRadians, double rightToLeft) {
        Electrode left = Electrode.of("Fp1");
        Electrode right = Electrode.of("Fp2");
        return place -> Electrode.named(place)
                .map(electrode -> Math.max(
                        Math.exp(-left.radiansTo(electrode) / decayRadians),
                        rightToLeft * Math.exp(-right.radiansTo(electrode) / decayRadians)))
                .orElse(1.0);
    }

    private static boolean isPlaced(Draw draw) {
        return Electrode.named(draw.background().places().get(0)).isPresent();
    }
}
