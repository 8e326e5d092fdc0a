package org.nasion.analysis.artifact.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.artifact.ArtifactEvidence;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Detection;
import org.nasion.recording.Channel;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Mix;
import org.nasion.signal.Rows;
import org.nasion.signal.Scalp;
import org.nasion.signal.Signals;

/** Puts what its neighbours predict in the place of an electrode, while the detector marks a pop or a fault on it. */
final class ElectrodeReducer {
    private static final double NEIGHBOUR_RADIANS = 1.1;
    private static final int LEAST_NEIGHBOURS = 2, MOST_NEIGHBOURS = 4;
    /** A pop's mark ends at a fifth of its height, and the tail is taken for as long again. */
    private static final double LEAST_TAIL_SECONDS = 0.1, BASELINE_SECONDS = 0.25, FAULT_EDGE_SECONDS = 1;

    /** A doubtful pop may be a spike, and a small one hides nothing. */
    private static final double LEAST_CONFIDENCE = 0.9, LEAST_POP_MICROVOLTS = 50;

    private final Scalp scalp;
    private final List<Detection> faults;

    /** For the block's core. An electrode that is flat throughout may be the reference, and is left as it is. */
    ElectrodeReducer(Block block, Analysis detector) {
        scalp = block.scalp();
        faults = detector.analyze(block).detections().stream()
                .filter(mark -> mark.confidence() >= LEAST_CONFIDENCE
                        && !isSmallPop(mark)
                        && ArtifactKind.of(mark.finding()) == ArtifactKind.ELECTRODE)
                .filter(mark -> mark.evidence().get("flat").length == 0
                        || mark.finding().span().durationSeconds()
                                < block.core().durationSeconds() - 0.1)
                .toList();
    }

    private static boolean isSmallPop(Detection mark) {
        return ArtifactEvidence.read(mark.finding(), mark.evidence())
                .filter(evidence -> evidence.cause().equals("pop")
                        && evidence.measures().getOrDefault("microvolts", 0.0) < LEAST_POP_MICROVOLTS)
                .isPresent();
    }

    float[][] find(ChannelGroup group, Signals signals) {
        float[][] found = new float[group.size()][signals.length()];
        for (int sensor = 0; sensor < scalp.sensors().size(); sensor++) {
            String name = scalp.sensors().get(sensor).name();
            float[] own = new float[signals.length()];
            for (Detection fault : faults) {
                if (fault.finding().channels().contains(name)) {
                    excess(sensor, fault.finding().span(), group, signals)
                            .ifPresent(excess -> take(own, excess, fault, signals));
                }
            }
            for (int row = 0; row < found.length; row++) {
                Channel channel = group.channels().get(row);
                int sign = (ChannelGroup.placeOf(channel).equals(name) ? 1 : 0)
                        - (channel.lead().reference().equals(name) ? 1 : 0);
                if (sign != 0) {
                    Rows.addScaled(found[row], own, sign);
                }
            }
        }
        return found;
    }

    /** The sensor less the weighted mean of its sound neighbours; empty when it has too few. */
    private Optional<float[]> excess(int sensor, Span span, ChannelGroup group, Signals signals) {
        List<Integer> sound = scalp.neighbours(sensor, NEIGHBOUR_RADIANS).stream()
                .filter(other -> faults.stream()
                        .noneMatch(fault -> fault.finding().span().overlaps(span)
                                && fault.finding()
                                        .channels()
                                        .contains(scalp.names().get(other))))
                .limit(MOST_NEIGHBOURS)
                .toList();
        ToDoubleFunction<Integer> nearness = other -> 1 / (0.01 + Math.pow(scalp.radiansBetween(sensor, other), 2));
        double total = sound.stream().mapToDouble(nearness).sum();
        Mix mix = scalp.sensors().get(sensor).mix();
        for (int other : sound) {
            mix = mix.plus(scalp.sensors().get(other).mix(), -nearness.applyAsDouble(other) / total);
        }
        if (sound.size() < LEAST_NEIGHBOURS
                || !group.indices().containsAll(mix.weights().keySet())) {
            return Optional.empty();
        }
        float[] excess = new float[signals.length()];
        mix.weights()
                .forEach((channel, weight) ->
                        Rows.addScaled(excess, signals.rows()[group.indices().indexOf(channel)], weight.floatValue()));
        return Optional.of(excess);
    }

    /** The electrode keeps its own offset: for a pop that of the moment before, for a longer fault its slowest drift. */
    private static void take(float[] taken, float[] excess, Detection fault, Signals signals) {
        double rateHz = signals.rateHz();
        int from = signals.sampleAt(fault.finding().span().startMicros()),
                to = signals.sampleAt(fault.finding().span().endMicros());
        float[] weights = new float[taken.length];
        float[] wave = excess;
        float baseline = 0;
        if (fault.evidence().get("pop").length > 0) {
            int before = Math.max(1, Math.min(excess.length, from)),
                    tail = Math.max(to - from, (int) (LEAST_TAIL_SECONDS * rateHz));
            baseline = Stats.mean(excess, Math.max(0, before - (int) (BASELINE_SECONDS * rateHz)), before);
            Ramps.raise(weights, from, to + tail / 2, tail);

            Arrays.fill(weights, 0, before, 0);
        } else {
            int edge = (int) (FAULT_EDGE_SECONDS * rateHz / 2);
            wave = Filter.highPass(1, 0.3, rateHz).applyZeroPhase(new float[][] {excess})[0];
            Ramps.raise(weights, from - edge, to + edge, edge);
        }
        for (int i = 0; i < taken.length; i++) {
            taken[i] += weights[i] * (wave[i] - baseline - taken[i]);
        }
    }
}
