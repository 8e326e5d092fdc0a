package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.List;
import org.nasion.analysis.Method;
import org.nasion.analysis.seizure.detect.Episodes;
import org.nasion.analysis.seizure.paper.PublishedTraining;
import org.nasion.analysis.seizure.score.FeatureNames;
import org.nasion.analysis.seizure.score.Joining;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.newfm.Hyperbox;
import org.nasion.learning.newfm.Input;
import org.nasion.learning.newfm.LimRule;
import org.nasion.learning.newfm.Newfm;
import org.nasion.learning.newfm.NonOverlap;
import org.nasion.learning.newfm.Pattern;
import org.nasion.learning.newfm.WeightTuner;
import org.nasion.learning.stats.Stats;

/** Fits a model to clips. Restarts, features and the threshold are all chosen on these clips alone. */
final class SeizureTraining {
    private static final int MOST_STEPS = 60_000;
    private static final double STIFFNESS = 5;
    private static final int INPUTS = 84;
    private static final double FALSE_SHARE = 0.04;
    /** Above even odds, because a network is less sure of strangers than of the clips it was fitted to. */
    private static final double LEAST_THRESHOLD = 0.25;
    /** It says nothing that a reader could check. Models of release 0.1.0 read it. */
    private static final int UNUSED_FEATURE = FeatureNames.DEFAULT.indexOf("spread.head");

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
        WeightTuner tuner = new WeightTuner(Math.min(MOST_STEPS, 20 * all.size()), STIFFNESS);
        Newfm network = tuner.tune(firstRules(set, sample), all, SEED);
        progress.report(0.3);
        network = tuner.tune(network, set.clearer(network).patterns(), SEED);
        while (network.inputs().size() > INPUTS) {
            network = NonOverlap.dropWorst(network, sample);
        }
        progress.report(0.7);
        network = tuner.tune(network, set.clearer(network).patterns(), SEED);
        return new SeizureModel(network, threshold(network, clips));
    }

    /** Lim's rule describes each family by itself. */
    private static Newfm firstRules(TrainingSet set, List<Pattern> sample) {
        List<Input> inputs = Input.spanning(sample, TRIMMED_SHARE).stream()
                .filter(input -> input.feature() != UNUSED_FEATURE)
                .toList();
        List<Hyperbox> rules = new ArrayList<>();
        for (Family family : Family.values()) {
            List<Pattern> own = balancedSample(set.only(family).patterns());
            if (!own.isEmpty()) {
                new LimRule(family.rules(), 1, 0.01)
                        .train(inputs, own, SEED).hyperboxes().stream()
                                .filter(rule -> rule.positive() == family.isSeizure())
                                .forEach(rules::add);
            }
        }
        return new Newfm(inputs, rules);
    }

    /** The lowest threshold that marks no more than a small share of the calm stretches and look-alikes. */
    private static double threshold(Newfm network, List<Clip> clips) {
        SeizureModel unshifted = new SeizureModel(network, 0);
        double[] highest = clips.stream()
                .filter(clip -> clip.seizures().isEmpty())
                .mapToDouble(clip -> new Episodes()
                        .episodes(unshifted.scores(clip.track().features()), LEAST_THRESHOLD).stream()
                                .mapToDouble(Joining.Episode::score)
                                .max()
                                .orElse(LEAST_THRESHOLD))
                .toArray();
        return highest.length == 0 ? LEAST_THRESHOLD : Math.rint(8 * Stats.quantile(highest, 1 - FALSE_SHARE)) / 8;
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
