package org.nasion.mark.trait;

import java.util.Optional;
import java.util.stream.Stream;

/** The clinic's words for what a reader marks by hand. Each is the subtype of a note. */
public enum Term {
    FOCAL_SLOWING(Family.SLOWING, "focal slowing"),
    GENERALISED_SLOWING(Family.SLOWING, "generalised slowing"),
    FIRDA(Family.SLOWING, "FIRDA"),
    OIRDA(Family.SLOWING, "OIRDA"),
    TIRDA(Family.SLOWING, "TIRDA"),
    ATTENUATION(Family.SLOWING, "attenuation"),
    DROWSINESS(Family.SLEEP, "drowsiness"),
    VERTEX_WAVE(Family.SLEEP, "vertex wave"),
    SPINDLE(Family.SLEEP, "sleep spindle"),
    K_COMPLEX(Family.SLEEP, "K-complex"),
    POSTS(Family.SLEEP, "POSTS"),
    SAWTOOTH(Family.SLEEP, "sawtooth waves"),
    HYPERSYNCHRONY(Family.SLEEP, "hypnagogic hypersynchrony"),
    AROUSAL(Family.SLEEP, "arousal"),
    WICKET(Family.VARIANT, "wicket spikes"),
    SMALL_SHARP_SPIKES(Family.VARIANT, "small sharp spikes"),
    RMTD(Family.VARIANT, "rhythmic mid-temporal theta of drowsiness"),
    FOURTEEN_AND_SIX(Family.VARIANT, "14 and 6 Hz positive bursts"),
    PHANTOM(Family.VARIANT, "6 Hz phantom spike-and-wave"),
    SREDA(Family.VARIANT, "SREDA"),
    MU(Family.VARIANT, "mu rhythm"),
    LAMBDA(Family.VARIANT, "lambda waves"),
    SLOW_WAVES_OF_YOUTH(Family.VARIANT, "posterior slow waves of youth"),
    SLOW_ALPHA(Family.VARIANT, "slow alpha variant"),
    BREACH(Family.VARIANT, "breach rhythm"),
    EYES_CLOSED(Family.CIRCUMSTANCE, "eyes closed"),
    EYES_OPEN(Family.CIRCUMSTANCE, "eyes open"),
    HYPERVENTILATION(Family.CIRCUMSTANCE, "hyperventilation"),
    PHOTIC(Family.CIRCUMSTANCE, "photic stimulation");

    /** A circumstance is no finding: it tells the measurements when to look. */
    public enum Family {
        SLOWING,
        SLEEP,
        VARIANT,
        CIRCUMSTANCE
    }

    private final Family family;
    private final String subtype;

    Term(Family family, String subtype) {
        this.family = family;
        this.subtype = subtype;
    }

    public static Optional<Term> of(String subtype) {
        return Stream.of(values())
                .filter(term -> term.subtype.equalsIgnoreCase(subtype))
                .findFirst();
    }

    public Family family() {
        return family;
    }

    public String subtype() {
        return subtype;
    }

    public String title() {
        return Character.toUpperCase(subtype.charAt(0)) + subtype.substring(1);
    }
}
