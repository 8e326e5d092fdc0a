package org.nasion.simulation;

import org.nasion.mark.MarkKind;

/** Normal patterns that are mistaken for discharges. Their truth is a note. */
final class LookAlikes {
    private LookAlikes() {}

    /** The heartbeat on the scalp, of opposite sign on the two sides. It keeps time with the recording's ECG if there is one. */
    static Event ecgBleed(Draw draw) {
        double seconds = draw.seconds(8, 30);
        double front = draw.between(-0.6, 0.6);
        Field field = draw.fixedOr(Field.over(electrode -> front * electrode.y() - electrode.x())
                .plus(Field.fallOff(draw.place("T7", "P7", "O1"), 0.5), draw.between(0.2, 1)));
        Waveform envelope =
                Waves.plateau(seconds, 0.2).times((draw.inverted(0.5) ? -1 : 1) * draw.microvolts(field, 2, 6));
        Heart heart = new Heart(draw.seed());
        return draw.event(
                MarkKind.NOTE,
                EventKind.ECG_BLEED.word(),
                seconds,
                field,
                patch -> patch.add(field, patch.heartbeat().orElse(heart).times(envelope)));
    }

    static Event spindle(Draw draw) {
        double seconds = draw.seconds(0.5, 2);
        Field field = draw.fallOff(draw.place("Cz", "Cz", "Fz", "Pz", "C3", "C4"), 0.6, 1.2);
        double rise = seconds * draw.between(0.35, 0.6);
        Waveform shape = Waves.rhythm(draw.hertz(11, 15.5), 0.04, draw.seed()).times(Waves.hump(rise, seconds - rise));
        return note(draw, EventKind.SPINDLE, seconds, field, shape.times(draw.microvolts(field, 2, 6)));
    }

    /** A blunt, even, negative wave at the vertex with a small positive wave after it. */
    static Event vertexWave(Draw draw) {
        double seconds = draw.seconds(0.15, 0.3);
        Field field = draw.fallOff(draw.place("Cz"), 0.55, 0.9);
        Waveform shape =
                new SharpWave(SharpWave.Flank.ROUNDED, seconds / 2, seconds / 2, draw.between(0.1, 0.5), seconds / 2);
        return note(draw, EventKind.VERTEX_WAVE, 1.5 * seconds, field, shape.times(-draw.microvolts(field, 3, 8)));
    }

    static Event wicket(Draw draw) {
        Field field = draw.fallOff(draw.place("T7", "T8", "T7", "T8", "F7", "F8"), 0.45, 0.75);
        return arches(draw, EventKind.WICKET, field, draw.seconds(0.5, 1.5), draw.hertz(6, 11));
    }

    static Event sharpAlpha(Draw draw) {
        Field field = draw.fallOff(draw.place("O1", "O2", "O1", "O2", "P7", "P8", "Pz"), 0.6, 1);
        return arches(draw, EventKind.SHARP_ALPHA, field, draw.seconds(1, 3), draw.hertz(8.5, 12));
    }

    /** A waxing and waning train with pointed negative and rounded positive phases, and no slow wave. */
    private static Event arches(Draw draw, EventKind kind, Field field, double seconds, double hertz) {
        Waveform halfRate = Waves.rhythm(hertz / 2, 0.03, draw.seed());
        double mean = 2 / Math.PI;
        Waveform train = t -> (Math.abs(halfRate.at(t)) - mean) / mean;
        Waveform shape = train.times(Waves.hump(seconds / 2, seconds / 2));
        return note(draw, kind, seconds, field, shape.times(draw.microvolts(field, 3, 7)));
    }

    private static Event note(Draw draw, EventKind kind, double seconds, Field field, Waveform microvolts) {
        return draw.event(MarkKind.NOTE, kind.word(), seconds, field, patch -> patch.add(field, microvolts));
    }
}
