package org.nasion.simulation;

import java.util.function.ToDoubleFunction;
import org.nasion.recording.Electrode;

/** How strongly a source shows at each place: an electrode's modern name, or the label of a channel that names none. */
@FunctionalInterface
public interface Field {
    Field EVERYWHERE = place -> 1;

    double at(String place);

    static Field only(String one) {
        return place -> place.equals(one) ? 1 : 0;
    }

    /** A bell around a place that is down to a half at the given distance. Neighbours of the 10-20 system are 0.63 apart. */
    static Field fallOff(String centre, double halfRadians) {
        return Electrode.named(centre)
                .map(peak -> over(electrode -> Math.pow(0.5, Math.pow(peak.radiansTo(electrode) / halfRadians, 2))))
                .orElse(only(centre));
    }

    /**
     * The potential of a current dipole under a place, in a uniform conductor, scaled to 1 at that place.
     *
     * @param depth under the scalp, as a share of the head's radius
     * @param tiltRadians 0 for a radial dipole; a tilted one has a second pole of the opposite sign
     * @param turnRadians the direction of the tilt
     */
    static Field dipole(String above, double depth, double tiltRadians, double turnRadians) {
        return Electrode.named(above)
                .map(peak -> over(new Dipole(peak, depth, tiltRadians, turnRadians)::potentialAt))
                .orElse(only(above));
    }

    /** A field given by position. It is 0 on channels that name no electrode. */
    static Field over(ToDoubleFunction<Electrode> weight) {
        return place -> Electrode.named(place).map(weight::applyAsDouble).orElse(0.0);
    }

    default Field plus(Field other, double factor) {
        return place -> at(place) + factor * other.at(place);
    }
}
