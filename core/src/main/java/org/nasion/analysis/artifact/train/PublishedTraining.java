package org.nasion.analysis.artifact.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.nasion.analysis.artifact.SignalQuality;
import org.nasion.analysis.artifact.paper.Epoch;
import org.nasion.analysis.artifact.paper.PublishedArtifactAnalysis;
import org.nasion.analysis.artifact.paper.PublishedParameters;
import org.nasion.analysis.artifact.paper.Variant;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Scorer;
import org.nasion.learning.network.Trainer;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;

/**
 * Fits what Jeon, Cho and Ahn leave open. The weight w and each network's threshold are set so that they reject a fixed
 * share of the clean training epochs.
 */
final class PublishedTraining {
    private static final Trainer TRAINER = new Trainer(8, 0.004, 1e-3, 1);
    private static final List<Integer> HIDDEN = List.of(16);
    private static final double EYE_RULE_PASSES_PERCENT = 98;
    private static final double NETWORK_PASSES_PERCENT = 97;
    /** For training recordings without the rule's electrodes. */
    private static final double USUAL_EYE_WEIGHT = 3;

    private static final int MOST_EPOCHS = 4000;
    private static final int CLEAN_SENSORS_AN_EPOCH = 3;

    /** An epoch with the artifacts that spoil it, of which a clean one has none. */
    private record Labelled(Epoch epoch, List<Finding> artifacts) {}

    private final List<Labelled> epochs = new ArrayList<>();

    private PublishedTraining(List<LabelledEeg> scenes) {
        for (LabelledEeg scene : scenes) {
            List<Finding> artifacts = scene.artifacts();
            List<Span> touched = Finding.covered(artifacts);
            int limit = epochs.size() + MOST_EPOCHS / scenes.size() + 1;
            scene.forEachBlock(block -> Epoch.of(block).stream()
                    .limit(limit - epochs.size())
                    .forEach(epoch -> {
                        List<Finding> spoiling = artifacts.stream()
                                .filter(artifact -> MarkScore.spoils(artifact.span(), epoch.span()))
                                .toList();
                        if (!spoiling.isEmpty() || Spans.microsWithin(touched, epoch.span()) == 0) {
                            epochs.add(new Labelled(epoch, spoiling));
                        }
                    }));
        }
    }

    static PublishedParameters fit(List<LabelledEeg> scenes) {
        PublishedTraining training = new PublishedTraining(scenes);
        if (training.clean().findAny().isEmpty() || training.clean().count() == training.epochs.size()) {
            throw new ProblemException(
                    "The published method needs both clean epochs and epochs with artifacts to learn from");
        }
        double[] ratios = training.clean()
                .mapToDouble(Epoch::eyeRatio)
                .filter(Double::isFinite)
                .toArray();
        return new PublishedParameters(
                PublishedParameters.VERSION,
                ratios.length == 0 ? USUAL_EYE_WEIGHT : new Percentile(EYE_RULE_PASSES_PERCENT).evaluate(ratios),
                training.network(Variant.CONSTANT_STEP),
                training.network(Variant.PROPOSED));
    }

    private Stream<Epoch> clean() {
        return epochs.stream()
                .filter(labelled -> labelled.artifacts().isEmpty())
                .map(Labelled::epoch);
    }

    private Network network(Variant variant) {
        Random random = new Random(1);
        List<Sample> samples = new ArrayList<>();
        for (Labelled labelled : epochs) {
            Epoch epoch = labelled.epoch();
            List<String> names = epoch.signals().names();
            double step = variant.stepMicrovolts(epoch);
            IntStream sensors = labelled.artifacts().isEmpty()
                    ? random.ints(CLEAN_SENSORS_AN_EPOCH, 0, names.size())
                    : IntStream.range(0, names.size())
                            .filter(sensor -> labelled.artifacts().stream()
                                    .anyMatch(artifact -> SignalQuality.touches(artifact, names.get(sensor))));
            sensors.forEach(sensor -> samples.add(Sample.of(
                    epoch.quantised(sensor, step), !labelled.artifacts().isEmpty(), 1)));
        }
        Network network = TRAINER.fit(samples, 1, HIDDEN, Progress.NONE);
        Scorer scorer = network.scorer();
        double[] scores = clean().mapToDouble(
                        epoch -> PublishedArtifactAnalysis.worstLogOdds(epoch, variant.stepMicrovolts(epoch), scorer))
                .toArray();
        return network.shifted(0, -new Percentile(NETWORK_PASSES_PERCENT).evaluate(scores));
    }
}
