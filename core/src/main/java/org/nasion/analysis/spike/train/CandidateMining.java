package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.spike.train.SpikeAugmentation.Varied;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.augment.Dice;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.training.LabelledRecording;

/** Turns a labelled recording into training material: its own peaks, and those of varied copies with simulated patients added. */
final class CandidateMining {
    private static final int MOST_BLOCKS_A_RECORDING = 30;
    private static final double LEAST_VARIED_SECONDS = 20;

    /** A real blink, pop or twitch teaches more than a varied copy of it, and a labelled discharge more than a simulated one. */
    private static final double RECORDED_WEIGHT = 2;

    private static final double ABSENCE_CHANCE = 0.06;
    private static final int REPLAYS = 12;

    private CandidateMining() {}

    /** Only recordings with events or labelled normal say which peaks are discharges. */
    static boolean isUsable(LabelledRecording recording) {
        return recording.hasEvents() || recording.label().equals("normal");
    }

    /** {@code real} are the complexes that its simulated patients may have. */
    static List<MinedBlock> of(LabelledRecording labelled, int copies, List<RealComplex> real) {
        List<Finding> discharges = labelled.events().stream()
                .filter(event -> event.kind() == MarkKind.SPIKE)
                .toList();
        List<MinedBlock> mined = new ArrayList<>();
        Dice dice = new Dice(labelled.name().hashCode());
        try (Recording recording = labelled.open()) {
            ScalpReader reader = new ScalpReader(recording, Set.of());
            List<Span> cores = reader.scalp().sensors().isEmpty() ? List.of() : chosen(reader.cores(), discharges);
            List<Span> calm =
                    cores.stream().filter(core -> isCalm(core, discharges)).toList();
            for (Span core : cores) {
                Block block = reader.read(core, 0);
                mined.addAll(MinedBlock.of(block, discharges, RECORDED_WEIGHT, RECORDED_WEIGHT, false));
                Optional<float[]> ecg = block.ecg();
                for (int copy = calm.indexOf(core); copy >= 0 && copy < copies; copy += calm.size()) {

                    SpikeAugmentation augmentation =
                            new SpikeAugmentation(Excerpt.of(block.referential()), ecg, real, dice.seed());
                    for (Varied varied : dice.chance(ABSENCE_CHANCE)
                            ? List.of(augmentation.patient(), augmentation.absence())
                            : List.of(augmentation.patient())) {
                        boolean holdsReal = varied.discharges().stream()
                                .anyMatch(discharge -> discharge.subtype().equals(RealComplex.COMPLEX));
                        mined.addAll(MinedBlock.of(varied.block(), varied.discharges(), 1, 1, holdsReal));
                    }
                }
            }
        }
        return mined;
    }

    /** The complex in its own clip, through varied equipment. The clip's other peaks may be discharges too, so they do not count. */
    static List<MinedBlock> of(RealComplex complex) {
        Dice dice = new Dice(complex.name().hashCode());
        return Stream.generate(() -> new SpikeAugmentation(complex.clip(), Optional.empty(), List.of(), dice.seed())
                        .replayed(complex))
                .limit(REPLAYS)
                .flatMap(varied -> MinedBlock.of(varied.block(), varied.discharges(), 1, 0, true).stream())
                .toList();
    }

    private static boolean isCalm(Span core, List<Finding> discharges) {
        return core.durationSeconds() >= LEAST_VARIED_SECONDS
                && discharges.stream().noneMatch(discharge -> discharge.span().overlaps(core));
    }

    /** Of a long recording, the blocks with discharges and an even sample of the rest. */
    private static List<Span> chosen(List<Span> cores, List<Finding> discharges) {
        Map<Boolean, List<Span>> sides = cores.stream()
                .collect(Collectors.partitioningBy(core -> discharges.stream()
                        .anyMatch(discharge -> discharge.span().overlaps(core))));
        return sides.values().stream()
                .flatMap(side -> {
                    int count = Math.min(MOST_BLOCKS_A_RECORDING, side.size());
                    return IntStream.range(0, count).mapToObj(i -> side.get(i * side.size() / count));
                })
                .toList();
    }
}
