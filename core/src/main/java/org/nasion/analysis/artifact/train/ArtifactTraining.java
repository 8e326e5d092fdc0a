package org.nasion.analysis.artifact.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.analysis.artifact.detect.ArtifactClassifiers;
import org.nasion.analysis.artifact.detect.Transient;
import org.nasion.base.Progress;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Trainer;
import org.nasion.training.Example;

/** Fits the default method's networks: anew for the bundled model, and from a prior for a user's labels. */
final class ArtifactTraining {
    private static final Trainer ANEW = new Trainer(40, 0.01, 5e-4, 1);
    /** Forehead blinks are learned from a handful of people, so their weights are held in more. */
    private static final Trainer ANEW_FROM_FEW = new Trainer(25, 0.01, 2e-3, 1);

    private static final List<Integer> HIDDEN = List.of(24);

    private static final Trainer FROM_PRIOR = new Trainer(80, 0.01, 1e-2, 1);
    /** The user's labels together count for at least this share of the rehearsed ones, however few they are. */
    private static final double LEAST_SHARE_OF_REHEARSAL = 0.5;
    /** But one label never counts for more than this many rehearsed ones. */
    private static final double MOST_WEIGHT = 1.5;

    private ArtifactTraining() {}

    /** The slow transients' networks read the paper's eye rule. Its network earned no place with the fast ones. */
    static Network anew(List<TrainingExample> examples, Transient pattern) {
        return anew(examples, pattern, !pattern.isFast());
    }

    static Network anew(List<TrainingExample> examples, Transient pattern, boolean withPaper) {
        Trainer trainer = pattern == Transient.FOREHEAD_BLINK ? ANEW_FROM_FEW : ANEW;
        return trainer.fit(
                        cut(TrainingExample.samplesOf(examples, pattern), pattern.features() + (withPaper ? 1 : 0)),
                        1,
                        HIDDEN,
                        Progress.NONE)
                .shifted(0, Math.log(missCost(pattern)));
    }

    /**
     * How many false marks one miss is worth. Passing a bad stretch costs more than rejecting a good one (Jeon, Cho and Ahn,
     * section 3.1), the more so where a mark is short and loses little time.
     */
    private static double missCost(Transient pattern) {
        return switch (pattern) {
            case POP -> 4;
            case BLINK, FOREHEAD_BLINK -> 2;
            case GAZE, BURST, SWING -> 1;
        };
    }

    /** Simulated examples are rehearsed beside the new ones. A pattern with no new examples keeps its network. */
    static ArtifactClassifiers from(ArtifactClassifiers prior, List<TrainingExample> examples, Progress progress) {
        int patterns = Transient.values().length;
        return ArtifactClassifiers.of(pattern -> {
            List<Sample> taught = TrainingExample.samplesOf(examples, pattern);
            if (taught.isEmpty()) {
                return prior.network(pattern);
            }
            List<Sample> samples = new ArrayList<>(TrainingExample.samplesOf(SimulatedExamples.rehearsal(), pattern));
            double weight =
                    Math.max(1, Math.min(MOST_WEIGHT, LEAST_SHARE_OF_REHEARSAL * samples.size() / taught.size()));
            taught.forEach(
                    sample -> samples.add(new Sample(sample.inputs(), sample.label(), weight * sample.weight())));
            double done = List.of(Transient.values()).indexOf(pattern);
            Progress part = progress.part(done / patterns, (done + 1) / patterns);
            return FROM_PRIOR.fineTune(
                    prior.network(pattern), cut(samples, prior.network(pattern).inputs()), part);
        });
    }

    private static List<Sample> cut(List<Sample> samples, int inputs) {
        return samples.stream()
                .map(sample -> new Sample(Arrays.copyOf(sample.inputs(), inputs), sample.label(), sample.weight()))
                .toList();
    }

    /** What a decision teaches. Features of another kind than the mark's belong to a candidate that was relabelled. */
    static List<TrainingExample> examplesOf(Example example) {
        return Arrays.stream(Transient.values())
                .flatMap(pattern -> pattern.featuresIn(example.evidence()).stream()
                        .filter(features ->
                                !example.confirmed() || ArtifactKind.of(example.finding()) != ArtifactKind.OTHER)
                        .map(features -> new TrainingExample(
                                pattern,
                                Sample.of(
                                        features,
                                        example.confirmed() && pattern.kind() == ArtifactKind.of(example.finding()),
                                        1))))
                .toList();
    }
}
