package org.nasion.analysis.spike.train;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.augment.AddedNoise;
import org.nasion.simulation.augment.Dice;
import org.nasion.simulation.augment.Equipment;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.simulation.augment.Placement;

/** Makes one stretch of EEG into many: other electrodes, speed, gain, noise, reference and bandwidth, with a simulated patient added. */
final class SpikeAugmentation {
    /** A stretch at 256 Hz with the discharges that are in it. */
    record Varied(Block block, List<Finding> discharges) {}

    /** An inferior electrode, the one above it, and the one above that. */
    private static final List<List<String>> INFERIOR = List.of(
            List.of("T1", "F7", "F3"),
            List.of("T2", "F8", "F4"),
            List.of("F9", "F7", "F3"),
            List.of("F10", "F8", "F4"),
            List.of("T9", "T7", "C3"),
            List.of("T10", "T8", "C4"));

    private final Excerpt source;
    private final Optional<float[]> ecg;
    private final List<RealComplex> real;
    private final Dice dice;

    SpikeAugmentation(Excerpt source, Optional<float[]> ecg, List<RealComplex> real, long seed) {
        this.source = source;
        this.ecg = ecg;
        this.real = real;
        dice = new Dice(seed);
    }

    Varied patient() {
        return recorded(
                new SimulatedPatient(base(dice.chance(0.12) ? dice.between(10, 25) : dice.between(40, 120)), real, dice)
                        .any());
    }

    Varied absence() {
        return recorded(new SimulatedPatient(base(dice.between(5, 12)), real, dice).absence());
    }

    /** The complex's own clip, which must be the source. */
    Varied replayed(RealComplex complex) {
        double speed = dice.between(0.85, 1.4);
        Excerpt eeg = electrodes(source.stretched(speed, (int) ((source.rows()[0].length - 2) / speed)))
                .scaled((dice.chance(0.8) ? 1 : -1) * dice.scaleBetween(0.6, 2));
        return new Varied(amplified(eeg, Optional.empty(), 8), complex.truth(speed));
    }

    private Recording base(double mostSeconds) {
        double speed = (dice.chance(0.15) ? -1 : 1) * (dice.chance(0.3) ? 1 : dice.between(0.8, 1.3));
        int length = (int) Math.min(mostSeconds * Block.FAST_HZ, (source.rows()[0].length - 2) / Math.abs(speed));
        int from = (int) dice.between(0, source.rows()[0].length - 2 - length * Math.abs(speed));
        Excerpt all = ecg.map(row -> source.with("ECG", row))
                .orElse(source)
                .withRows(row -> Arrays.copyOfRange(row, from, row.length))
                .stretched(speed, length);
        Excerpt eeg = coloured(electrodes(blurred(all.keeping(name -> !name.equals("ECG")))))
                .scaled((dice.chance(0.2) ? -1 : 1) * dice.scaleBetween(0.5, 2.2));
        return (ecg.isPresent() ? eeg.with("ECG", all.row("ECG")) : eeg).recording();
    }

    private Excerpt blurred(Excerpt eeg) {
        return dice.chance(0.3) ? Placement.blurred(eeg, dice.between(0.15, 0.6), dice) : eeg;
    }

    /** Another balance of slow and fast, and at times electrodes with poor contact. */
    private Excerpt coloured(Excerpt eeg) {
        Excerpt tilted = dice.chance(0.35) ? Equipment.tilted(eeg, new Random(dice.seed())) : eeg;
        return dice.chance(0.15) ? AddedNoise.poorContacts(tilted, dice) : tilted;
    }

    private Excerpt electrodes(Excerpt all) {
        double kind = dice.between(0, 1);
        if (all.names().size() < 15 || kind < 0.5) {
            return all;
        }
        if (kind < 0.61) {
            return withInferior(all);
        }
        if (kind < 0.8) {
            return Placement.onHeadset(all);
        }
        double share = kind < 0.9 ? dice.between(0.45, 0.95) : kind < 0.95 ? 0.15 : 0;
        String always = dice.oneOf(all.names());
        return all.keeping(name -> name.equals(always) || dice.chance(share));
    }

    /** Their background is extrapolated, with a share of their own that comes from another moment. */
    private Excerpt withInferior(Excerpt all) {
        Excerpt result = all;
        for (List<String> chain : dice.chance(0.5) ? INFERIOR.subList(0, 2) : INFERIOR.subList(2, 6)) {
            if (all.names().containsAll(chain.subList(1, 3)) && !all.names().contains(chain.get(0))) {
                float[] row = all.row(chain.get(1)).clone();
                float[] slope = Rows.difference(row, all.row(chain.get(2)));
                int shift = (int) dice.between(0, row.length);
                for (int i = 0; i < row.length; i++) {
                    row[i] += 0.3f * slope[i] + 0.4f * slope[(i + shift) % row.length];
                }
                result = result.with(chain.get(0), row);
            }
        }
        return result;
    }

    private Varied recorded(Simulation simulation) {
        Recording mixed = simulation.recording();
        Block clean =
                new ScalpReader(mixed, Set.of()).read(new Span(0, mixed.info().durationMicros()));
        double usual = simulation
                .background()
                .deviationMicrovolts(simulation.background().places().get(0));
        return new Varied(
                amplified(Excerpt.of(clean.recorded()), dice.chance(0.3) ? clean.ecg() : Optional.empty(), usual),
                simulation.truth().stream()
                        .filter(finding -> finding.kind() == MarkKind.SPIKE)
                        .toList());
    }

    /** Through a made-up amplifier, into a file that may be bipolar or name no electrode. */
    private Block amplified(Excerpt clean, Optional<float[]> heart, double deviationMicrovolts) {
        Excerpt eeg = Equipment.otherAmplifier(clean, deviationMicrovolts, dice);
        if (dice.chance(0.3)) {
            eeg = eeg.filtered(
                    Filter.highPass(dice.oneOf(List.of(1, 1, 2, 3)), dice.scaleBetween(0.5, 2.2), Block.FAST_HZ));
        }
        if (dice.chance(0.06)) {
            eeg = new Excerpt(
                    IntStream.range(0, eeg.names().size())
                            .mapToObj(i -> "EEG Ch" + i)
                            .toList(),
                    eeg.rows());
        }
        Excerpt all = heart.isPresent() ? eeg.with("ECG", heart.get()) : eeg;
        Recording recording = dice.chance(0.2) ? Equipment.bipolar(all) : all.recording();
        return new ScalpReader(recording, Set.of())
                .read(new Span(0, recording.info().durationMicros()));
    }
}
