package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.analysis.spike.detect.FeatureExtractor;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.PeakFinder;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;
import org.nasion.base.Progress;
import org.nasion.learning.network.Sample;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.augment.Dice;
import org.nasion.training.LabelledRecording;

/** Turns labelled recordings into the scorer's training samples: their own peaks, and those of varied copies with events added. */
final class CandidateMining {
    private static final int MOST_BLOCKS_A_RECORDING = 30;
    private static final int MOST_VARIED_BLOCKS_A_RECORDING = 5;
    private static final double LEAST_VARIED_SECONDS = 20;

    private static final double DISCHARGE_WEIGHT = 0.62;

    /** Most real discharges have this shape, so a faint one deserves more belief than a faint wave of another. */
    private static final double TEXTBOOK_WEIGHT = 2.2;

    private static final double LABELLED_WEIGHT = 2;

    /** Around a discharge, a peak that is not its apex is neither right nor wrong: the mark would be merged with the apex's. */
    private static final long DOUBT_MICROS = 60_000;

    private static final long APEX_SLACK_MICROS = 12_000;

    private CandidateMining() {}

    /** Only recordings with events or labelled normal say which peaks are discharges. */
    static boolean isUsable(LabelledRecording recording) {
        return recording.hasEvents() || recording.label().equals("normal");
    }

    static List<Sample> of(LabelledRecording labelled, int copies, Progress progress) {
        List<Finding> discharges = labelled.events().stream()
                .filter(event -> event.kind() == MarkKind.SPIKE)
                .toList();
        List<Sample> samples = new ArrayList<>();
        Dice dice = new Dice(labelled.subject().hashCode());
        try (Recording recording = labelled.open()) {
            ScalpReader reader = new ScalpReader(recording, Set.of());
            List<Span> cores = reader.scalp().sensors().isEmpty() ? List.of() : chosen(reader.cores(), discharges);
            int varied = 0;
            long calm = cores.stream()
                    .filter(core -> isCalm(core, discharges))
                    .limit(MOST_VARIED_BLOCKS_A_RECORDING)
                    .count();
            for (int index = 0; index < cores.size(); index++) {
                progress.report((double) index / cores.size());
                Span core = cores.get(index);
                Block block = reader.read(core, 0);
                dice = new Dice(dice.seed() + Arrays.hashCode(block.recorded().rows()[0]));
                samples.addAll(samples(block, discharges, LABELLED_WEIGHT));
                if (isCalm(core, discharges) && varied++ < MOST_VARIED_BLOCKS_A_RECORDING) {
                    samples.addAll(variedSamples(block, (int) Math.ceil(copies / Math.max(1, calm / 2.0)), dice));
                }
            }
        }
        return samples;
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

    private static List<Sample> variedSamples(Block block, int copies, Dice dice) {
        List<Sample> samples = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            SpikeAugmentation variation = new SpikeAugmentation(block, dice.seed());
            for (SpikeAugmentation.Varied varied :
                    dice.chance(0.4) ? List.of(variation.make(), variation.makeAbsence()) : List.of(variation.make())) {
                samples.addAll(samples(varied.block(), varied.discharges(), DISCHARGE_WEIGHT));
            }
        }
        return samples;
    }

    private static List<Sample> samples(Block block, List<Finding> discharges, double dischargeWeight) {
        Traces traces = new Traces(block);
        FeatureExtractor context = new FeatureExtractor(traces);
        List<Sample> samples = new ArrayList<>();
        Map<Finding, FeatureExtractor.Measured> apexes = new LinkedHashMap<>();
        for (Peak peak : PeakFinder.find(traces, 0, traces.length())) {
            long micros = traces.microsOf(peak.sample());
            FeatureExtractor.Measured event = context.measure(peak);
            List<Finding> near = discharges.stream()
                    .filter(discharge -> discharge.span().widened(DOUBT_MICROS).contains(micros))
                    .toList();
            if (near.isEmpty()) {
                samples.add(Sample.of(event.inputs(), false, 1));
            }
            near.stream()
                    .filter(discharge -> isApex(discharge, traces, peak))
                    .forEach(discharge -> apexes.merge(discharge, event, CandidateMining::morePointed));
        }
        apexes.forEach((discharge, event) -> samples.add(Sample.of(
                event.inputs(),
                true,
                discharge.subtype().equals(VariedShapes.TEXTBOOK) ? TEXTBOOK_WEIGHT : dischargeWeight)));

        return samples;
    }

    /** A label that is only an instant, or names no channel that the recording has, is taken loosely. */
    private static boolean isApex(Finding discharge, Traces traces, Peak peak) {
        Span span = discharge.span();
        List<String> known = discharge.channels().stream()
                .filter(name -> traces.scalp().indexOf(name) >= 0)
                .toList();
        return span.widened(span.durationMicros() == 0 ? DOUBT_MICROS : APEX_SLACK_MICROS)
                        .contains(traces.microsOf(peak.sample()))
                && (known.isEmpty()
                        || known.size() > traces.sensors() / 2
                        || known.contains(
                                traces.scalp().sensors().get(peak.sensor()).name()));
    }

    private static FeatureExtractor.Measured morePointed(
            FeatureExtractor.Measured one, FeatureExtractor.Measured other) {
        return pointedness(other.wave()) > pointedness(one.wave()) ? other : one;
    }

    private static float pointedness(Wave wave) {
        return wave.prominence(0, Traces.lag(Traces.SPIKE)) + wave.amplitude() / 2;
    }
}
