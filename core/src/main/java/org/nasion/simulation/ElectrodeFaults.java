package org.nasion.simulation;

import org.nasion.mark.MarkKind;

/** Artifacts of one electrode, which have no field. */
final class ElectrodeFaults {
    private static final String SUBTYPE = "electrode";
    private static final double TIME_CONSTANTS = 4;

    private ElectrodeFaults() {}

    /** A sudden step that decays. */
    static Event pop(Draw draw) {
        Field field = Field.only(draw.place());
        double seconds = draw.seconds(0.1, 1.2);
        double rise = draw.between(0.001, 0.012);
        double size = (draw.inverted(0.5) ? -1 : 1) * draw.microvolts(field, 6, 25);
        double rest = Math.exp(-TIME_CONSTANTS);
        Waveform microvolts =
                t -> size * Waves.ease(t / rise) * (Math.exp(-TIME_CONSTANTS * t / seconds) - rest) / (1 - rest);
        return draw.event(MarkKind.ARTIFACT, SUBTYPE, seconds, field, patch -> patch.add(field, microvolts));
    }

    static Event flat(Draw draw) {
        String place = draw.place();
        return draw.event(
                MarkKind.ARTIFACT,
                SUBTYPE,
                draw.seconds(3, 15),
                Field.only(place),
                patch -> patch.distort(place, microvolts -> 0));
    }

    /** Swings that run into the amplifier's limit, which is the size. */
    static Event clipped(Draw draw) {
        String place = draw.place();
        Field field = Field.only(place);
        double seconds = draw.seconds(2, 8);
        double limit = draw.microvolts(field, 10, 30);
        Waveform swings = Waves.rhythm(draw.hertz(0.4, 2), 0.2, draw.seed())
                .times(Waves.plateau(seconds, 0.1))
                .times(limit * draw.between(1.5, 4));
        return draw.event(MarkKind.ARTIFACT, SUBTYPE, seconds, field, patch -> {
            patch.add(field, swings);
            patch.distort(place, microvolts -> Math.max(-limit, Math.min(limit, microvolts)));
        });
    }

    static Event mains(Draw draw) {
        Field field = Field.only(draw.place());
        double seconds = draw.seconds(3, 15);
        double usualHz = draw.chance(0.5) ? 50 : 60;
        Waveform microvolts = Waves.rhythm(draw.hertz(usualHz, usualHz), 0, draw.seed())
                .times(Waves.plateau(seconds, 0.1))
                .times(draw.microvolts(field, 4, 15));
        return draw.event(MarkKind.ARTIFACT, SUBTYPE, seconds, field, patch -> patch.add(field, microvolts));
    }
}
