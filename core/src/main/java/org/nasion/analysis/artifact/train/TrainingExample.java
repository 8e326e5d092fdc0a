package org.nasion.analysis.artifact.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.analysis.artifact.SignalQuality;
import org.nasion.analysis.artifact.detect.BlockScan;
import org.nasion.analysis.artifact.detect.Candidate;
import org.nasion.analysis.artifact.detect.Transient;
import org.nasion.learning.network.Sample;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.Scalp;

/** A candidate whose truth is known. */
record TrainingExample(Transient pattern, Sample sample) {
    private static final long POP_ONSET_MICROS = Times.SECOND / 10;
    /** A discharge's truth spans its sharp part, and its slow wave follows. */
    private static final long SLOW_WAVE_MICROS = Times.SECOND / 3;
    /** Calling an artifact by the wrong name does less harm than rejecting clean EEG. */
    private static final double WRONG_KIND_WEIGHT = 0.3;
    /** Rejecting a discharge does more harm than rejecting background. */
    private static final double BRAIN_WEIGHT = 2;

    static List<TrainingExample> from(LabelledEeg eeg) {
        return from(eeg, block -> BlockScan.of(block).candidates());
    }

    static List<TrainingExample> from(LabelledEeg scene, Function<Block, List<Candidate>> candidates) {
        List<TrainingExample> examples = new ArrayList<>();
        List<Finding> artifacts = scene.artifacts();
        List<Span> brain = Span.union(scene.brainEvents().stream()
                .map(event -> event.span().widened(SLOW_WAVE_MICROS))
                .toList());
        scene.forEachBlock(block -> {
            for (Candidate candidate : candidates.apply(block)) {
                List<Finding> near = artifacts.stream()
                        .filter(artifact -> artifact.span().overlaps(candidate.span()))
                        .toList();
                boolean known = scene.labelled().contains(candidate.pattern().kind());
                if (near.stream().anyMatch(artifact -> is(candidate, artifact, block.scalp()))) {
                    examples.add(of(candidate, true, 1));
                } else if (near.isEmpty() && Spans.microsWithin(brain, candidate.span()) > 0) {
                    examples.add(of(candidate, false, BRAIN_WEIGHT));
                } else if (near.isEmpty() && known) {
                    examples.add(of(candidate, false, 1));
                } else if ((known || isMostly(candidate, near))
                        && near.stream().allMatch(artifact -> isOtherKind(candidate.pattern(), artifact))) {
                    examples.add(of(candidate, false, WRONG_KIND_WEIGHT));
                }
            }
        });
        return examples;
    }

    private static TrainingExample of(Candidate candidate, boolean artifact, double weight) {
        return new TrainingExample(candidate.pattern(), Sample.of(candidate.features(), artifact, weight));
    }

    /** Whether a labelled artifact accounts for the candidate. None accounts for muscle, which comes on top. */
    private static boolean isMostly(Candidate candidate, List<Finding> near) {
        return candidate.pattern() != Transient.BURST
                && near.stream()
                        .anyMatch(artifact -> 2 * artifact.span().overlapMicros(candidate.span())
                                >= candidate.span().durationMicros());
    }

    private static boolean isOtherKind(Transient pattern, Finding artifact) {
        ArtifactKind kind = ArtifactKind.of(artifact);
        return (kind != pattern.kind() && kind != ArtifactKind.OTHER)
                || (pattern == Transient.GAZE && !isSideways(artifact));
    }

    private static boolean is(Candidate candidate, Finding artifact, Scalp scalp) {
        Span found = candidate.span(), truth = artifact.span();
        long shared = found.overlapMicros(truth);
        return ArtifactKind.of(artifact) == candidate.pattern().kind()
                && switch (candidate.pattern()) {
                    case BLINK, FOREHEAD_BLINK -> !isSideways(artifact) && truth.contains(found.middleMicros());
                    case GAZE -> isSideways(artifact);
                    case POP ->
                        Math.abs(found.startMicros() - truth.startMicros()) <= POP_ONSET_MICROS
                                && SignalQuality.touches(
                                        artifact,
                                        scalp.sensors()
                                                .get(candidate.strongest())
                                                .name());
                    case BURST, SWING -> 2 * shared >= Math.min(found.durationMicros(), truth.durationMicros());
                };
    }

    private static boolean isSideways(Finding eye) {
        return !eye.channels().isEmpty()
                && Set.of("F7", "F8").contains(eye.channels().get(0));
    }

    boolean artifact() {
        return sample.label() == 1;
    }

    TrainingExample weighted(double factor) {
        return new TrainingExample(pattern, new Sample(sample.inputs(), sample.label(), factor * sample.weight()));
    }

    static List<Sample> samplesOf(List<TrainingExample> examples, Transient pattern) {
        return examples.stream()
                .filter(example -> example.pattern == pattern)
                .map(TrainingExample::sample)
                .toList();
    }
}
