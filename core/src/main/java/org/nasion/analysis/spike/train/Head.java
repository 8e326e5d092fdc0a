package org.nasion.analysis.spike.train;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nasion.recording.Electrode;
import org.nasion.simulation.Field;
import org.nasion.simulation.augment.Dice;

/** The places of one stretch of EEG, how large its background is at each, and random fields over them. */
final class Head {
    private final org.nasion.simulation.Background background;
    private final Map<String, Double> recordedDeviations;
    private final Dice dice;

    Head(org.nasion.simulation.Background background, Map<String, Double> recordedDeviations, Dice dice) {
        this.background = background;
        this.recordedDeviations = recordedDeviations;
        this.dice = dice;
    }

    List<String> places() {
        return background.places();
    }

    /** Whether enough electrodes are known to show a field. */
    boolean isWhole() {
        return places().size() > 8 && Electrode.named(places().get(0)).isPresent();
    }

    String anyPlace() {
        return dice.oneOf(places());
    }

    List<String> placesIn(Field field) {
        return background.placesIn(field);
    }

    /** Somewhere between the place's standard deviation as recorded and against the average reference. */
    double deviation(String place) {
        double averaged = background.deviationMicrovolts(place);
        return averaged
                + dice.between(0.3, 1)
                        * (Math.min(3 * averaged, recordedDeviations.getOrDefault(place, averaged)) - averaged);
    }

    /** The factor that gives the field so many standard deviations where it is strongest. */
    double microvolts(Field field, double deviations) {
        String strongest = placesIn(field).get(0);
        return deviations * deviation(strongest) / Math.max(0.3, Math.abs(field.at(strongest)));
    }

    /** The same field, computed once for each place. */
    Field fixed(Field field) {
        Map<String, Double> values = places().stream().distinct().collect(Collectors.toMap(place -> place, field::at));
        return place -> values.getOrDefault(place, 0.0);
    }

    Field focalField() {
        String place = anyPlace();
        Optional<Electrode> named = Electrode.named(place);
        if (named.isEmpty()) {
            return Field.only(place);
        }
        Electrode electrode = named.get();
        if (electrode.z() < 0.15 && dice.chance(0.5)) {
            // A source under the temporal lobe may reach the lowest electrode alone.
            return fixed(Field.fallOff(place, dice.between(0.12, 0.4)));
        }
        Electrode centre = dice.chance(0.6)
                ? electrode
                : dice.oneOf(Electrode.all().stream()
                        .filter(other -> other.radiansTo(electrode) < 0.45)
                        .sorted(Comparator.comparing(Electrode::name))
                        .toList());
        Field shape = dice.chance(0.22) ? tangential(centre) : bell(centre);
        double unevenness = dice.chance(0.4) ? 0 : dice.between(0.05, 0.3);
        return fixed(other -> shape.at(other) * (1 + unevenness * dice.between(-1, 1)));
    }

    /** From a source in the wall of a sulcus: two poles of opposite sign. */
    private Field tangential(Electrode above) {
        Field dipole = Field.dipole(
                above.name(), dice.between(0.35, 0.65), dice.between(0.7, 1.5), dice.between(0, 2 * Math.PI));
        double strongest = dipole.at(placesIn(dipole).get(0));
        return place -> dipole.at(place) / strongest;
    }

    /** Pointed, round or flat-topped, at times with a weaker pole far away. */
    private Field bell(Electrode centre) {
        double kind = dice.between(0, 1);
        double power = kind < 0.5 ? 2 : kind < 0.75 ? dice.between(1, 2) : dice.between(3, 6);
        double half = power > 2 ? dice.between(0.65, 1.3) : dice.scaleBetween(0.38, 1.25);
        Field bell = Field.over(other -> Math.pow(0.5, Math.pow(centre.radiansTo(other) / half, power)));
        if (!dice.chance(0.25)) {
            return bell;
        }
        Electrode far = dice.oneOf(Electrode.TEN_TWENTY.stream()
                .filter(other -> other.radiansTo(centre) > 1.1)
                .toList());
        return bell.plus(Field.fallOff(far.name(), 0.8), -dice.between(0.1, 0.6));
    }

    Field wholeHead() {
        if (Electrode.named(places().get(0)).isEmpty()) {
            return Field.EVERYWHERE;
        }
        double spread = dice.between(0.6, 1.3);
        List<String> pair = dice.oneOf(List.of(
                List.of("F3", "F4"),
                List.of("Fz", "Fz"),
                List.of("AF3", "AF4"),
                List.of("C3", "C4"),
                List.of("O1", "O2")));
        return fixed(
                Field.fallOff(pair.get(0), spread).plus(Field.fallOff(pair.get(1), spread), dice.between(0.7, 1.3)));
    }
}
