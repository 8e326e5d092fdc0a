package org.nasion.analysis.spike.train;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;
import org.nasion.simulation.Event;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.augment.Dice;
import org.nasion.simulation.augment.Equipment;
import org.nasion.simulation.augment.Excerpt;

/** Makes one stretch of EEG into many: other electrodes, speed, gain, noise, reference and bandwidth, with events added. */
final class SpikeAugmentation {
    /** A stretch at 256 Hz with the discharges that were added to it. */
    record Varied(Block block, List<Finding> discharges) {}

    private static final List<EventKind> OTHERS = List.of(
            EventKind.BLINK,
            EventKind.POP,
            EventKind.MUSCLE,
            EventKind.MUSCLE,
            EventKind.EYE_MOVEMENT,
            EventKind.MOVEMENT,
            EventKind.SPINDLE,
            EventKind.WICKET,
            EventKind.SHARP_ALPHA);

    private static final List<EventKind> LONG_OTHERS = List.of(
            EventKind.ECG_BLEED,
            EventKind.ECG_BLEED,
            EventKind.CHEWING,
            EventKind.CLIPPED,
            EventKind.FLAT,
            EventKind.MAINS);

    private final Block source;
    private final Dice dice;

    SpikeAugmentation(Block source, long seed) {
        this.source = source;
        dice = new Dice(seed);
    }

    Varied make() {
        Recording base = base();
        double seconds = base.info().recordedSeconds();
        Simulation simulation = Simulation.on(base, dice.seed()).gapSeconds(0.4);
        VariedEvents varied = new VariedEvents(simulation.background(), Deviations.of(base), dice);
        double spacing = dice.scaleBetween(1.5, 5);
        for (double onset = dice.between(0.1, 2); onset < seconds - 0.2; ) {
            Event event = dice.chance(0.07)
                    ? varied.run(onset, dice.scaleBetween(0.3, 3))
                    : dice.chance(0.7) ? varied.discharge(onset) : varied.lookAlike(onset);
            simulation.add(event);
            onset = event.span().endSeconds() + dice.between(0.3, 1.7 * spacing);
        }
        for (int i = 0; i < seconds / spacing / 2; i++) {
            simulation.scatter(1, varied.simulatorsDischarge());
        }
        simulation.scatter(
                dice.chance(0.5) ? 1 : 0,
                EventKind.SPIKE_RUN.recipe().size(6, 16).inverted(0.5));
        for (int i = 0; i < seconds / 12; i++) {
            simulation.scatter(1, dice.oneOf(OTHERS).recipe());
        }
        if (dice.chance(0.35)) {
            simulation.add(dice.oneOf(LONG_OTHERS).recipe(), dice.between(0, seconds));
        }
        return recorded(simulation);
    }

    /** A short stretch that is spike-and-wave from end to end, so that it has no background to stand out from. */
    Varied makeAbsence() {
        Recording base = base(dice.between(5, 12));
        Simulation simulation = Simulation.on(base, dice.seed());
        VariedEvents varied = new VariedEvents(simulation.background(), Map.of(), dice);
        Event absence = varied.absence(dice.between(-0.2, 0.3), base.info().recordedSeconds());

        return recorded(simulation.add(absence));
    }

    private Recording base() {
        return base(Double.POSITIVE_INFINITY);
    }

    private Recording base(double mostSeconds) {
        Signals signals = source.referential();
        double keptShare = dice.chance(0.75) ? 1 : dice.chance(0.85) ? dice.between(0.45, 0.95) : 0.15;
        double speed = (dice.chance(0.3) ? -1 : 1) * (dice.chance(0.3) ? 1 : dice.between(0.75, 1.25));
        int length = (int) Math.min(mostSeconds * Block.FAST_HZ, (signals.length() - 2) / Math.abs(speed));
        float gain = (float) dice.scaleBetween(0.6, 2.2);
        int always = (int) dice.between(0, signals.rows().length);
        Excerpt kept = Excerpt.of(signals)
                .keeping(name -> name.equals(signals.names().get(always)) || dice.chance(keptShare))
                .scaled(gain);
        Optional<float[]> ecg = dice.chance(0.4) ? source.ecg() : Optional.empty();
        return ecg.map(row -> kept.with("ECG", row))
                .orElse(kept)
                .stretched(speed, length)
                .recording();
    }

    /** Passes the mixture through a made-up amplifier. */
    private Varied recorded(Simulation simulation) {
        Recording mixed = simulation.recording();
        Span whole = new Span(0, mixed.info().durationMicros());
        Block clean = new ScalpReader(mixed, Set.of()).read(whole);
        double usual = simulation
                .background()
                .deviationMicrovolts(simulation.background().places().get(0));
        Excerpt eeg = Equipment.otherAmplifier(Excerpt.of(clean.recorded()), usual, dice);
        Excerpt all = clean.ecg().map(row -> eeg.with("ECG", row)).orElse(eeg);
        ScalpReader reader = new ScalpReader(dice.chance(0.28) ? Equipment.bipolar(all) : all.recording(), Set.of());
        return new Varied(
                reader.read(whole),
                simulation.truth().stream()
                        .filter(finding -> finding.kind() == MarkKind.SPIKE)
                        .toList());
    }
}
