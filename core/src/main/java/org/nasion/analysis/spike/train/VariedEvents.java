package org.nasion.analysis.spike.train;

import static org.nasion.analysis.spike.train.VariedShapes.peak;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nasion.analysis.spike.train.VariedShapes.Complex;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;
import org.nasion.simulation.Event;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Patch;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Dice;

/**
 * Discharges and look-alikes beyond the simulator's own ranges, so that the scorer does not learn one simulator's habits:
 * other flanks, deep troughs, slow waves of either sign, very narrow and very wide fields, spike-shaped pops, muscle with a field.
 */
final class VariedEvents {
    private static final double LEAD_SECONDS = VariedShapes.LEAD_SECONDS;
    private static final List<EventKind> SIMULATORS_KINDS = List.of(
            EventKind.SPIKE,
            EventKind.SPIKE,
            EventKind.SPIKE,
            EventKind.SHARP_WAVE,
            EventKind.SHARP_WAVE,
            EventKind.SHARP_WAVE,
            EventKind.SPIKE_AND_WAVE,
            EventKind.POLYSPIKE);

    private final org.nasion.simulation.Background background;
    private final Map<String, Double> recordedDeviations;
    private final Dice dice;
    private final VariedShapes shapes;

    VariedEvents(org.nasion.simulation.Background background, Map<String, Double> recordedDeviations, Dice dice) {
        this.recordedDeviations = recordedDeviations;
        this.background = background;
        this.dice = dice;
        shapes = new VariedShapes(dice);
    }

    Event discharge(double onsetSeconds) {
        boolean textbook = dice.chance(0.35);
        Complex complex = textbook
                ? shapes.textbook()
                : shapes.anyComplex(dice.chance(0.42) ? dice.between(0.02, 0.075) : dice.between(0.07, 0.21));
        double size = textbook
                ? dice.scaleBetween(1.6, 7)
                : dice.chance(0.9) ? dice.scaleBetween(4, 11) : dice.scaleBetween(10, 30);
        Field field = dice.chance(0.08) ? wholeHead() : focus();
        return placed(onsetSeconds, complex, List.of(0.0), field, microvolts(field, size));
    }

    /** Discharges at 2.5 to 6.5 a second, whose slow waves may run into the next. */
    Event run(double onsetSeconds, double seconds) {
        double period = 1 / (dice.chance(0.5) ? dice.between(2.5, 5) : dice.between(5, 6.5));
        Complex complex = shapes.anyComplex(dice.between(0.025, 0.55 * Math.min(0.22, period)));
        Field field = dice.chance(0.25) ? wholeHead() : focus();
        return placed(
                onsetSeconds, complex, onsets(period, seconds), field, microvolts(field, dice.scaleBetween(4.5, 14)));
    }

    /** One of the simulator's own discharges. */
    Recipe simulatorsDischarge() {
        String place = dice.oneOf(background.places());
        double deviation = deviation(place);
        return dice.oneOf(SIMULATORS_KINDS)
                .recipe()
                .at(place)
                .generalised(0.08)
                .inverted(0.5)
                .microvolts(4 * deviation, 10 * deviation);
    }

    /** Large spike-and-wave at about 3 Hz. */
    Event absence(double onsetSeconds, double seconds) {
        double period = 1 / dice.between(2.4, 4.2);
        double sharp = dice.between(0.04, 0.11);
        double slow = period - 0.7 * sharp;
        Waveform one = peak(sharp, dice.between(0.35, 0.6), dice.between(1, 2), true)
                .plus(peak(sharp, 0.5, 2, true).times(-dice.between(0, 1.2)).delayed(0.55 * sharp))
                .plus(peak(sharp, 0.5, 2, true).times(-dice.between(0, 1)).delayed(-0.55 * sharp))
                .plus(peak(slow * dice.between(0.75, 1), dice.between(0.3, 0.6), dice.between(0.6, 1.6), true)
                        .times(dice.between(0.5, 1.7))
                        .delayed(sharp));
        Field field = wholeHead();
        double microvolts = dice.sign()
                * dice.scaleBetween(100, 500)
                / field.at(background.placesIn(field).get(0));
        return placed(
                onsetSeconds, new Complex("", one, sharp, period + sharp), onsets(period, seconds), field, microvolts);
    }

    private List<Double> onsets(double period, double seconds) {
        List<Double> onsets = new ArrayList<>();
        double jitter = dice.between(0, 0.1);
        for (double onset = 0; onset < seconds; onset += period * (1 + dice.between(0, jitter))) {
            onsets.add(onset);
        }
        return onsets;
    }

    Event lookAlike(double onsetSeconds) {
        String place = dice.oneOf(background.places());
        double kind = dice.between(0, 1);
        if (kind < 0.3) {
            double decay = dice.scaleBetween(0.015, 0.5);
            double rise = dice.scaleBetween(0.002, 0.015);
            return other(
                    onsetSeconds,
                    6 * decay,
                    Field.only(place),
                    4,
                    30,
                    t -> Math.min(1, t / rise) * Math.exp(-t / decay));
        }
        if (kind < 0.36 && background.places().size() > 8) {
            double seconds = dice.between(0.012, 0.05);
            return other(
                    onsetSeconds,
                    seconds,
                    Field.only(place),
                    5,
                    25,
                    peak(seconds, dice.between(0.05, 0.3), 1.5, dice.chance(0.5)));
        }
        if (kind < 0.65) {
            double seconds = dice.between(0.24, 0.6);
            double spread = dice.between(0.35, 0.8);
            Field eyes = dice.chance(0.5)
                    ? Field.fallOff("Fpz", spread)
                    : Field.fallOff("Fp1", spread).plus(Field.fallOff("Fp2", spread), dice.between(0.8, 1.2));
            return other(
                    onsetSeconds,
                    seconds,
                    eyes,
                    5,
                    30,
                    peak(seconds, dice.between(0.25, 0.5), dice.between(2, 3.5), true));
        }
        if (kind < 0.75) {
            double seconds = dice.between(0.45, 1);
            return other(
                    onsetSeconds,
                    2 * seconds,
                    focus(),
                    3,
                    10,
                    peak(seconds, dice.between(0.35, 0.6), 2, true)
                            .plus(peak(seconds, 0.4, 2, true)
                                    .times(-dice.between(0, 0.9))
                                    .delayed(0.7 * seconds)));
        }
        double seconds = dice.scaleBetween(0.25, 2);
        return other(
                onsetSeconds, seconds, Field.fallOff(place, dice.between(0.3, 0.9)), 1.5, 7, shapes.muscle(seconds));
    }

    private Field focus() {
        String place = dice.oneOf(background.places());
        Optional<Electrode> electrode = Electrode.named(place);
        double half = dice.chance(0.25) ? dice.between(0.34, 0.5) : dice.scaleBetween(0.33, 1.35);
        if (electrode.isEmpty()) {
            return Field.only(place);
        }
        double power = dice.chance(0.6) ? 2 : dice.between(1, 2);
        Electrode centre = dice.chance(0.7)
                ? electrode.get()
                : dice.oneOf(Electrode.all().stream()
                        .filter(other -> other.radiansTo(electrode.get()) < 0.45)
                        .sorted(Comparator.comparing(Electrode::name))
                        .toList());
        double unevenness = dice.chance(0.4) ? 0 : dice.between(0.1, 0.4);
        long seed = dice.seed();
        Field bell = Field.over(other -> Math.pow(0.5, Math.pow(centre.radiansTo(other) / half, power))
                * (1 + unevenness * new Dice(seed + other.name().hashCode()).between(-1, 1)));
        return dice.chance(0.25)
                ? bell.plus(
                        Field.fallOff(
                                dice.oneOf(Electrode.TEN_TWENTY.stream()
                                                .filter(other -> other.radiansTo(centre) > 1.1)
                                                .toList())
                                        .name(),
                                0.8),
                        -dice.between(0.1, 0.5))
                : bell;
    }

    private Field wholeHead() {
        double spread = dice.between(0.6, 1.3);
        List<String> pair = dice.oneOf(List.of(
                List.of("F3", "F4"),
                List.of("Fz", "Fz"),
                List.of("AF3", "AF4"),
                List.of("C3", "C4"),
                List.of("O1", "O2")));
        return Field.fallOff(pair.get(0), spread).plus(Field.fallOff(pair.get(1), spread), dice.between(0.7, 1.3));
    }

    private Event placed(double onsetSeconds, Complex complex, List<Double> onsets, Field field, double microvolts) {
        List<Finding> truth = onsets.stream()
                .map(onset -> new Finding(
                        MarkKind.SPIKE,
                        complex.subtype(),
                        Span.ofSeconds(onsetSeconds + onset, complex.sharpSeconds()),
                        onsets.size() > 1 ? List.of() : background.placesIn(field)))
                .toList();
        double[] starts =
                onsets.stream().mapToDouble(onset -> onset + LEAD_SECONDS).toArray();
        Span span = Span.ofSeconds(onsetSeconds - LEAD_SECONDS, starts[starts.length - 1] + complex.seconds());
        Waveform train = t -> {
            double sum = 0;
            for (double start : starts) {
                sum += t > start - LEAD_SECONDS && t < start + complex.seconds()
                        ? complex.waveform().at(t - start)
                        : 0;
            }
            return microvolts * sum;
        };
        List<Source> sources = new ArrayList<>();
        String place = background.placesIn(field).get(0);
        if (dice.chance(onsets.size() > 1 ? 0.25 : 0.6)) {
            sources.add(new Source(field, train));
        } else {
            Field early = Field.fallOff(place, dice.between(0.6, 1.3));
            Field centre = other -> field.at(other) * early.at(other);
            sources.add(new Source(centre, train));
            sources.add(new Source(field.plus(centre, -1), train.delayed(dice.between(-0.01, 0.03))));
        }
        if (dice.chance(0.25)) {
            sources.add(new Source(focus(), train.times(dice.between(-0.5, 0.5)).delayed(dice.between(0.01, 0.05))));
        }
        if (dice.chance(0.25)) {
            double seconds = dice.between(0.25, 0.5);
            sources.add(new Source(
                    focus(),
                    peak(seconds, 0.45, 2, true)
                            .times(microvolts * dice.between(-1, 1))
                            .delayed(LEAD_SECONDS + dice.between(-0.2, 0.1))));
        }
        return new Discharge(span, truth, sources);
    }

    private record Source(Field field, Waveform microvolts) {}

    /** A real discharge has several sources: its outskirts lag, another focus may follow, and it may ride on a slow wave. */
    private record Discharge(Span span, List<Finding> truth, List<Source> sources) implements Event {
        @Override
        public void applyTo(Patch patch) {
            sources.forEach(source -> patch.add(source.field(), source.microvolts()));
        }
    }

    private Event other(
            double onsetSeconds,
            double seconds,
            Field field,
            double leastDeviations,
            double mostDeviations,
            Waveform shape) {
        double microvolts = microvolts(field, dice.scaleBetween(leastDeviations, mostDeviations));
        return Event.of(Span.ofSeconds(onsetSeconds, seconds), List.of(), field, shape.times(microvolts));
    }

    private double microvolts(Field field, double deviations) {
        String strongest = background.placesIn(field).get(0);
        return dice.sign() * deviations * deviation(strongest) / Math.max(0.3, Math.abs(field.at(strongest)));
    }

    /** Somewhere between the place's standard deviation as recorded and against the average reference. */
    private double deviation(String place) {
        double averaged = background.deviationMicrovolts(place);
        return averaged
                + dice.between(0.3, 1)
                        * (Math.min(3 * averaged, recordedDeviations.getOrDefault(place, averaged)) - averaged);
    }
}
