package org.nasion.analysis.artifact.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.analysis.artifact.SignalQuality;
import org.nasion.analysis.artifact.detect.Run;
import org.nasion.analysis.artifact.paper.Epoch;
import org.nasion.analysis.artifact.paper.EpochNetwork;
import org.nasion.analysis.artifact.paper.PublishedParameters;
import org.nasion.analysis.artifact.paper.Variant;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Trainer;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;

/**
 * Fits what Jeon, Cho and Ahn leave open. The weight w and each network's threshold are set so that they reject a fixed
 * share of the clean training epochs.
 */
final class PublishedTraining {
    private static final Trainer TRAINER = new Trainer(10, 0.005, 1e-4, 1);
    private static final List<Integer> HIDDEN = List.of(32, 12);
    private static final int WINDOW = PublishedParameters.STRETCH;
    private static final int ROUNDS = 3;
    private static final double EYE_RULE_PASSES = 0.98;
    private static final double NETWORK_PASSES = 0.98;
    private static final Trainer EPOCH_TRAINER = new Trainer(8, 0.004, 1e-3, 1);
    private static final List<Integer> EPOCH_HIDDEN = List.of(16);
    /** For training recordings without the rule's electrodes. */
    private static final double USUAL_EYE_WEIGHT = 3;

    private static final int MOST_EPOCHS = 4000;
    /** How many windows an epoch gives in each round, of a clean one and of each artifact. */
    private static final int WINDOWS = 4;
    /** A pop shows for a moment only, which the network must see at every place in its window; its tail shows nothing. */
    private static final int POP_WINDOWS = 24;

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
                ratios.length == 0 ? USUAL_EYE_WEIGHT : Stats.quantile(ratios, EYE_RULE_PASSES),
                training.forEpochs(Variant.CONSTANT_STEP),
                training.forEpochs(Variant.PROPOSED),
                training.forStretches(Variant.CONSTANT_STEP),
                training.forStretches(Variant.PROPOSED));
    }

    private Stream<Epoch> clean() {
        return epochs.stream()
                .filter(labelled -> labelled.artifacts().isEmpty())
                .map(Labelled::epoch);
    }

    /** The network for stretches, with the adaptive step, alone. */
    static Network adaptiveNetwork(List<LabelledEeg> recordings) {
        return Objects.requireNonNull(new PublishedTraining(recordings).forStretches(Variant.PROPOSED));
    }

    private static boolean isFast(Finding artifact) {
        return ArtifactKind.of(artifact) == ArtifactKind.MUSCLE || ArtifactKind.of(artifact) == ArtifactKind.ELECTRODE;
    }

    private Network forEpochs(Variant variant) {
        Random random = new Random(1);
        List<Sample> samples = new ArrayList<>();
        for (Labelled labelled : epochs) {
            List<String> names = labelled.epoch().signals().names();
            double step = variant.stepMicrovolts(labelled.epoch());
            IntStream sensors = labelled.artifacts().isEmpty()
                    ? random.ints(WINDOWS, 0, names.size())
                    : IntStream.range(0, names.size())
                            .filter(sensor -> labelled.artifacts().stream()
                                    .anyMatch(artifact ->
                                            !isFast(artifact) && SignalQuality.touches(artifact, names.get(sensor))));
            sensors.forEach(sensor -> samples.add(Sample.of(
                    labelled.epoch().quantised(sensor, step),
                    !labelled.artifacts().isEmpty(),
                    1)));
        }
        return withThreshold(EPOCH_TRAINER.fit(samples, 1, EPOCH_HIDDEN, Progress.NONE), variant);
    }

    private Network withThreshold(Network network, Variant variant) {
        EpochNetwork trained = new EpochNetwork(network);
        double[] scores = clean().mapToDouble(epoch ->
                        trained.worst(epoch, variant.stepMicrovolts(epoch)).logOdds())
                .toArray();
        return network.shifted(0, -Stats.quantile(scores, NETWORK_PASSES));
    }

    /**
     * A label says that an epoch holds an artifact, not which stretch shows it. So the first round takes the stretches with
     * the steepest slope, and each later one those that the network so far likes least, in clean epochs too.
     * Null when no muscle and no pop is labelled.
     */
    private @Nullable Network forStretches(Variant variant) {

        if (epochs.stream().flatMap(labelled -> labelled.artifacts().stream()).noneMatch(PublishedTraining::isFast)) {
            return null;
        }
        Random random = new Random(1);
        List<Sample> samples = new ArrayList<>();
        epochs.forEach(labelled -> addWindows(samples, labelled, variant, null, random));
        Network network = TRAINER.fit(samples, 1, HIDDEN, Progress.NONE);
        for (int round = 1; round < ROUNDS; round++) {
            EpochNetwork soFar = new EpochNetwork(network);
            epochs.forEach(labelled -> addWindows(samples, labelled, variant, soFar, random));
            network = TRAINER.fineTune(network, samples, Progress.NONE);
        }
        return withThreshold(network, variant);
    }

    private static void addWindows(
            List<Sample> samples, Labelled labelled, Variant variant, @Nullable EpochNetwork soFar, Random random) {
        Epoch epoch = labelled.epoch();
        List<String> names = epoch.signals().names();
        double step = variant.stepMicrovolts(epoch);
        for (int turn = 0; turn < WINDOWS && labelled.artifacts().isEmpty(); turn++) {
            int sensor = soFar != null && turn == 0 ? soFar.worst(epoch, step).sensor() : random.nextInt(names.size());
            samples.add(window(epoch.quantised(sensor, step), new Run(0, Epoch.SAMPLES), false, soFar, random));
        }
        for (Finding artifact :
                labelled.artifacts().stream().filter(PublishedTraining::isFast).toList()) {
            int from = epoch.signals().sampleAt(artifact.span().startMicros()) - epoch.start();
            int to = epoch.signals().sampleAt(artifact.span().endMicros()) - epoch.start();
            int sensor = artifact.channels().stream()
                    .mapToInt(names::indexOf)
                    .filter(index -> index >= 0)
                    .findFirst()
                    .orElseGet(() -> largest(epoch));

            int turns = ArtifactKind.of(artifact) != ArtifactKind.ELECTRODE ? WINDOWS : from < 0 ? 0 : POP_WINDOWS;
            for (int turn = 0; turn < turns; turn++) {
                samples.add(window(
                        epoch.quantised(sensor, step),
                        new Run(Math.max(0, from - 2), Math.min(Epoch.SAMPLES, to)),
                        true,
                        soFar,
                        random));
            }
        }
    }

    private static int largest(Epoch epoch) {
        List<String> names = epoch.signals().names();
        return names.indexOf(
                Collections.max(names, Comparator.comparingDouble(name -> epoch.meanVariance(List.of(name)))));
    }

    private static Sample window(
            float[] levels, Run run, boolean artifact, @Nullable EpochNetwork soFar, Random random) {
        int start = soFar == null
                ? steepest(levels, run) - WINDOW / 4 - random.nextInt(WINDOW / 2)
                : soFar.worstStart(
                        levels,
                        Math.max(0, run.from() - WINDOW * 3 / 4) + random.nextInt(WINDOW / 4),
                        run.to() - WINDOW / 2);
        start = Math.max(0, Math.min(Epoch.SAMPLES - WINDOW, start));
        float[] window = Arrays.copyOfRange(levels, start, start + WINDOW);
        if (random.nextBoolean()) {
            Epoch.invert(window);
        }
        return Sample.of(window, artifact, 1);
    }

    private static int steepest(float[] levels, Run run) {
        int steepest = run.from();
        float most = 0;
        for (int i = run.from(); i < run.to() - 3; i++) {
            float slope = Math.abs(levels[i + 3] - levels[i]);
            if (slope > most) {
                most = slope;
                steepest = i;
            }
        }
        return steepest;
    }
}
