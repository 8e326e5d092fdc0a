package org.nasion.simulation;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The events that the simulator knows. The truth of a discharge is a spike, of a normal look-alike a note with the kind's
 * word, and of a changed stretch a change point at each end. docs/developer/simulator.md lists the ranges.
 */
public enum EventKind {
    SPIKE,
    SHARP_WAVE,
    SPIKE_AND_WAVE,
    POLYSPIKE,
    /** Discharges at 2.5 to 6 a second, each with its own truth. */
    SPIKE_RUN,
    BLINK,
    EYE_MOVEMENT,
    MUSCLE,
    CHEWING,
    POP,
    MOVEMENT,
    FLAT,
    CLIPPED,
    MAINS,
    ECG_BLEED,
    SPINDLE,
    VERTEX_WAVE,
    WICKET,
    SHARP_ALPHA,
    SEIZURE,
    /** A stretch in which the background is larger or smaller by the recipe's size. */
    AMPLITUDE_CHANGE,
    /** A stretch with an added rhythm. */
    RHYTHM;

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** This kind with every parameter left to chance. */
    public Recipe recipe() {
        return new Recipe(this, Map.of(), List.of(), null);
    }

    Event make(Draw draw) {
        return switch (this) {
            case SPIKE, SHARP_WAVE, SPIKE_AND_WAVE, POLYSPIKE -> Discharges.single(this, draw);
            case SPIKE_RUN -> Discharges.run(draw);
            case BLINK -> BodyArtifacts.blink(draw);
            case EYE_MOVEMENT -> BodyArtifacts.eyeMovement(draw);
            case MUSCLE -> BodyArtifacts.muscle(draw);
            case CHEWING -> BodyArtifacts.chewing(draw);
            case MOVEMENT -> BodyArtifacts.movement(draw);
            case POP -> ElectrodeFaults.pop(draw);
            case FLAT -> ElectrodeFaults.flat(draw);
            case CLIPPED -> ElectrodeFaults.clipped(draw);
            case MAINS -> ElectrodeFaults.mains(draw);
            case ECG_BLEED -> LookAlikes.ecgBleed(draw);
            case SPINDLE -> LookAlikes.spindle(draw);
            case VERTEX_WAVE -> LookAlikes.vertexWave(draw);
            case WICKET -> LookAlikes.wicket(draw);
            case SHARP_ALPHA -> LookAlikes.sharpAlpha(draw);
            case SEIZURE -> Seizures.evolving(draw);
            case AMPLITUDE_CHANGE -> Changes.amplitude(draw);
            case RHYTHM -> Changes.rhythm(draw);
        };
    }
}
