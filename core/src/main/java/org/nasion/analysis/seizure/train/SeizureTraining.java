package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.List;
import org.nasion.analysis.Method;
import org.nasion.analysis.seizure.detect.DefaultSeizureAnalysis;
import org.nasion.analysis.seizure.paper.PublishedTraining;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.newfm.Input;
import org.nasion.learning.newfm.LimRule;
import org.nasion.learning.newfm.Newfm;
import org.nasion.learning.newfm.NonOverlap;
import org.nasion.learning.newfm.Pattern;
import org.nasion.learning.newfm.WeightTuner;

/** Fits a model to clips. Restarts, features and the threshold are all chosen on these clips alone. */
final class SeizureTraining {
    private static final LimRule FIRST_SHAPES = new LimRule(3, 1, 0.01);
    private static final WeightTuner TUNER = new WeightTuner(40_000, 8);
    private static final int INPUTS = 36;
    private static final double FALSE_SHARE = 0.02;
    /** Above even odds, because a network is less sure of strangers than of the clips it was fitted to. */
    private static final double LEAST_THRESHOLD = 0.5;

    private static final double THRESHOLD_STEP = 0.125;
    private static final double TRIMMED_SHARE = 0.005;
    private static final int PATTERNS_FOR_RULE = 2000;
    private static final long SEED = 1;

    private SeizureTraining() {}

    static SeizureModel fit(Method method, List<Clip> clips, Progress progress) {
        TrainingSet set = TrainingSet.of(clips);
        if (!set.hasLabelled(true) || !set.hasLabelled(false)) {
            throw new ProblemException(
                    "Training for seizures needs both seizures and EEG without them, a few seconds of each at least; the training recordings have "
                            + (set.hasLabelled(true) ? "only seizures" : "no seizure"));
        }
        return method == Method.PUBLISHED
                ? new SeizureModel(PublishedTraining.fit(set.patterns(), balancedSample(set.patterns()), SEED), 0)
                : tuned(set, clips, progress);
    }

    private static SeizureModel tuned(TrainingSet set, List<Clip> clips, Progress progress) {
        List<Pattern> all = set.patterns();
        List<Pattern> sample = balancedSample(all);
        Newfm network = FIRST_SHAPES.train(Input.spanning(sample, TRIMMED_SHARE), sample, SEED);
        network = TUNER.tune(network, all, SEED);
        progress.report(0.3);
        network = TUNER.tune(network, set.clearer(network).patterns(), SEED);
        while (network.inputs().size() > INPUTS) {
            network = NonOverlap.dropWorst(network, sample);
        }
        progress.report(0.7);
        network = TUNER.tune(network, set.clearer(network).patterns(), SEED);
        return new SeizureModel(network, threshold(network, clips));
    }

    /** The lowest threshold that marks no more than a small share of the calm stretches and variants. */
    private static double threshold(Newfm network, List<Clip> clips) {
        SeizureModel unshifted = new SeizureModel(network, 0);
        List<float[]> calm = clips.stream()
                .filter(clip -> clip.seizures().isEmpty())
                .map(clip -> unshifted.scores(clip.track().features()))
                .toList();
        double threshold = LEAST_THRESHOLD;
        while (markedAt(threshold, calm) > FALSE_SHARE * calm.size()) {
            threshold += THRESHOLD_STEP;
        }
        return threshold;
    }

    private static long markedAt(double threshold, List<float[]> stretches) {
        return stretches.stream()
                .filter(scores -> DefaultSeizureAnalysis.JOINING.episodes(scores, threshold).stream()
                        .anyMatch(episode -> episode.score() >= threshold))
                .count();
    }

    /** Lim's rule knows no weights, so it gets patterns drawn by weight, as many of each class. */
    private static List<Pattern> balancedSample(List<Pattern> patterns) {
        List<Pattern> sample = new ArrayList<>();
        for (boolean positive : new boolean[] {true, false}) {
            List<Pattern> side = patterns.stream()
                    .filter(pattern -> pattern.positive() == positive)
                    .toList();
            double step = side.stream().mapToDouble(Pattern::weight).sum() / (PATTERNS_FOR_RULE / 2.0);
            double owed = step / 2;
            for (Pattern pattern : side) {
                for (owed += pattern.weight(); owed >= step; owed -= step) {
                    sample.add(new Pattern(pattern.features(), positive, 1));
                }
            }
        }
        return sample;
    }
}
