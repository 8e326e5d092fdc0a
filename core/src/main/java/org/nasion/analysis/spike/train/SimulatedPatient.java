package org.nasion.analysis.spike.train;

import java.util.List;
import java.util.stream.Stream;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.simulation.Event;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.augment.Dice;

/** Fills a stretch of EEG with what one patient might have: nothing, scattered discharges, fixed foci, or a periodic train. */
final class SimulatedPatient {
    private static final List<EventKind> BRIEF = List.of(
            EventKind.BLINK,
            EventKind.POP,
            EventKind.MUSCLE,
            EventKind.MUSCLE,
            EventKind.EYE_MOVEMENT,
            EventKind.MOVEMENT,
            EventKind.SPINDLE,
            EventKind.WICKET,
            EventKind.SHARP_ALPHA,
            EventKind.VERTEX_WAVE);
    private static final List<EventKind> LONG =
            List.of(EventKind.CHEWING, EventKind.CLIPPED, EventKind.FLAT, EventKind.MAINS);

    private final Simulation simulation;
    private final double seconds;
    private final Dice dice;
    private final VariedFoci foci;
    private final VariedLookAlikes lookAlikes;

    SimulatedPatient(Recording background, List<RealComplex> real, Dice dice) {
        this.dice = dice;
        simulation = Simulation.on(background, dice.seed()).gapSeconds(0.4);
        seconds = background.info().recordedSeconds();
        Head head = new Head(simulation.background(), Deviations.of(background), dice);
        foci = new VariedFoci(head, real, dice);
        lookAlikes = new VariedLookAlikes(head, dice);
    }

    Simulation any() {
        double kind = dice.between(0, 1);
        if (kind < 0.4) {
            addScattered();
        } else if (kind < 0.64) {
            addFoci();
        } else if (kind < 0.71) {
            addPeriodic();
        } else if (kind < 0.76) {
            addRuns();
        } else if (kind < 0.8) {
            simulation.add(lookAlikes.rhythm().at(dice.between(0, 0.7 * seconds), dice));
        } else if (kind < 0.82) {
            // The rhythm of an evolving seizure has its own mark, and would bury the interictal discharges under its
            // waves.
            simulation.add(EventKind.SEIZURE.recipe().seconds(20, 30), dice.between(0, 0.3 * seconds));
        }
        addLookAlikes();
        return simulation;
    }

    /** Spike-and-wave from end to end, so that there is no background to stand out from. */
    Simulation absence() {
        double period = 1 / dice.between(2.4, 4.2);
        addTrain(foci.absence(period), dice.between(0, 0.3), seconds, period, dice.between(0, 0.05));
        return simulation;
    }

    /** Each discharge is unlike the others, as the only one of its focus in a block would be. */
    private void addScattered() {
        double spacing = dice.chance(0.6) ? dice.scaleBetween(3, 12) : dice.scaleBetween(12, 90);
        for (double onset = dice.between(0.3, spacing);
                onset < seconds - 0.2;
                onset += dice.between(0.8, 2 * spacing)) {
            simulation.add(foci.any().at(onset, 0, dice));
        }
        for (double i = dice.between(0, 1); i < seconds / spacing; i++) {
            simulation.scatter(1, foci.simulators());
        }
    }

    /** One to three foci, at 1 to 100 a minute in all. */
    private void addFoci() {
        List<Focus> own = Stream.generate(foci::any)
                .limit(dice.oneOf(List.of(1, 1, 1, 2, 2, 3)))
                .toList();
        double interval = 60 / (dice.chance(0.5) ? dice.scaleBetween(1, 30) : dice.between(20, 100));
        double variety = dice.between(0.03, 0.35);
        double least =
                dice.chance(0.4) ? dice.between(0.7, 1) * interval : Math.min(0.8 * interval, dice.between(0.3, 0.7));
        for (double onset = dice.between(0.3, Math.min(interval, seconds / 2) + 0.3);
                onset < seconds - 0.2;
                onset += least - (interval - least) * Math.log(dice.between(1e-3, 1))) {
            simulation.add(dice.oneOf(own).at(onset, variety, dice));
        }
    }

    private void addPeriodic() {
        double from = dice.chance(0.6) ? 0.3 : dice.between(0, seconds / 2);
        addTrain(
                foci.periodic(),
                from,
                dice.chance(0.6) ? seconds : from + dice.between(8, 30),
                dice.scaleBetween(0.45, 2.2),
                dice.between(0.03, 0.2));
    }

    /** Bursts at 2.5 to 6.5 a second. */
    private void addRuns() {
        double period = 1 / (dice.chance(0.6) ? dice.between(2.5, 5) : dice.between(5, 6.5));
        Focus focus = period > 0.24 && dice.chance(0.4) ? foci.absence(period) : foci.ofRun(period);
        for (double onset = dice.between(1, 15); onset < seconds - 1; onset += dice.between(12, 50)) {
            addTrain(focus, onset, onset + dice.scaleBetween(0.5, 10), period, dice.between(0, 0.05));
        }
        simulation.scatter(1, EventKind.SPIKE_RUN.recipe().size(6, 16).inverted(0.3));
    }

    private void addTrain(Focus focus, double from, double to, double period, double jitter) {
        double variety = dice.between(0.03, 0.25);
        for (double onset = from; onset < Math.min(to, seconds - 0.1); onset += period * (1 + jitter * dice.noise())) {
            simulation.add(focus.at(onset, variety, dice));
        }
    }

    /** They keep clear of the discharges, whose labels would otherwise be in doubt. */
    private void addLookAlikes() {
        List<Span> discharges = simulation.truth().stream()
                .map(truth -> truth.span().widened(Times.micros(0.2)))
                .toList();
        LookAlike recurring = lookAlikes.any();
        int recurrences = dice.chance(0.4) ? (int) (dice.scaleBetween(2, 40) * seconds / 60) : 0;
        int single = (int) (dice.between(0, 8) * seconds / 60);
        for (int i = 0; i < recurrences + single; i++) {
            addClearOf(discharges, (i < recurrences ? recurring : lookAlikes.any()).at(dice.between(0, seconds), dice));
        }
        if (dice.chance(0.1)) {
            LookAlike incessant = lookAlikes.incessant();
            double interval = dice.scaleBetween(0.35, 2.5);
            double unevenness = dice.chance(0.3) ? 0 : dice.between(0.1, 0.7);
            for (double onset = 0; onset < seconds; onset += interval * Math.exp(unevenness * dice.noise())) {
                addClearOf(discharges, unevenness == 0 ? incessant.at(onset, 1, 1) : incessant.at(onset, dice));
            }
        }
        for (int i = 0; i < seconds / 20; i++) {
            simulation.scatter(1, dice.oneOf(BRIEF).recipe());
        }
        if (dice.chance(0.15)) {
            simulation.scatter(1, dice.oneOf(LONG).recipe());
        }
        if (dice.chance(0.12)) {
            Recipe heart =
                    EventKind.ECG_BLEED.recipe().seconds(seconds, seconds).size(2, 9);
            double front = dice.between(-0.8, 0.8);
            double up = dice.between(-0.8, 0.8);
            simulation.add(
                    dice.chance(0.5) || simulation.background().places().size() == 1
                            ? heart
                            : heart.field(Field.over(place -> place.x() + front * place.y() + up * place.z())),
                    0);
        }
    }

    private void addClearOf(List<Span> discharges, Event lookAlike) {
        if (discharges.stream().noneMatch(lookAlike.span()::overlaps)) {
            simulation.add(lookAlike);
        }
    }
}
