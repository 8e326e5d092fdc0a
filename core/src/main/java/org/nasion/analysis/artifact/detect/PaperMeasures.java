package org.nasion.analysis.artifact.detect;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.artifact.paper.Epoch;
import org.nasion.analysis.artifact.paper.EpochNetwork;
import org.nasion.learning.network.Network;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;

/**
 * What the default takes from Jeon, Cho and Ahn: the eye rule's ratio for slow transients, and the verdict of the network
 * on quantised samples for pops and bursts. Each is taken on an epoch centred on the candidate; the ratio
 * against the average, so that it does not depend on the reference.
 */
final class PaperMeasures {
    /** They stand in for O1 and O2 where those are missing. */
    private static final List<String> POSTERIOR = List.of("P7", "P3", "P4", "P8");
    /** The network reads the windows that hold the epoch's middle; the first starts this many samples before it. */
    private static final int REACH = 24;

    private final Block block;
    private final @Nullable EpochNetwork network;

    PaperMeasures(Block block, @Nullable Network network) {
        this.block = block;
        this.network = network == null ? null : new EpochNetwork(network);
    }

    /** The candidate with one more feature, which is NaN where it cannot be measured. */
    Candidate addTo(Candidate candidate, Span span) {
        long micros = candidate.pattern() == Transient.POP
                ? span.startMicros() + Times.SECOND / Frames.PER_SECOND * 3 / 2
                : span.middleMicros();
        float[] features = Arrays.copyOf(candidate.features(), candidate.features().length + 1);
        features[features.length - 1] = switch (candidate.pattern()) {
            case POP, BURST ->
                Epoch.around(block.referential(), micros)
                        .map(epoch -> networkLogOdds(epoch, candidate.strongest()))
                        .orElse(Float.NaN);
            case BLINK, FOREHEAD_BLINK, GAZE, SWING ->
                Epoch.around(block.average(), micros)
                        .map(PaperMeasures::logEyeRatio)
                        .orElse(Float.NaN);
        };
        return new Candidate(candidate.pattern(), span, features, candidate.microvolts());
    }

    private static float logEyeRatio(Epoch epoch) {
        double back = epoch.meanVariance(Epoch.OCCIPITAL);
        return RowStats.logRatio(epoch.frontalVariance(), Double.isNaN(back) ? epoch.meanVariance(POSTERIOR) : back);
    }

    private float networkLogOdds(Epoch epoch, int sensor) {
        if (network == null) {
            return Float.NaN;
        }
        float[] levels = epoch.quantised(sensor, epoch.adaptiveStepMicrovolts());
        int middle = Epoch.SAMPLES / 2;
        return (float) network.logOddsAt(levels, network.worstStart(levels, middle - REACH, middle - REACH / 3));
    }
}
