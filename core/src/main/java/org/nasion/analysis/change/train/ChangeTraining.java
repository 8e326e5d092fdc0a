package org.nasion.analysis.change.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.nasion.analysis.Method;
import org.nasion.analysis.change.common.Candidate;
import org.nasion.analysis.change.common.ChangeClassifier;
import org.nasion.analysis.change.detect.StepClassifier;
import org.nasion.analysis.change.paper.Thresholds;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Trainer;
import org.nasion.recording.Times;
import org.nasion.training.SubjectFolds;

/** Fits either method to trials. Both are held to the same rate of other marks, so their shares found can be compared. */
final class ChangeTraining {
    /** On the noisiest set of training recordings. It leaves room under two a minute for other patients. */
    private static final double OTHERS_A_MINUTE = 1.7;

    /** A candidate that is near a true change but not on it is neither clearly right nor wrong. */
    private static final long UNCLEAR_MICROS = 2 * Times.SECOND;

    private static final int LEAST_EACH = 10;
    private static final int INNER_FOLDS = 3;
    private static final int HIDDEN_UNITS = 24;
    private static final Trainer TRAINER = new Trainer(25, 0.01, 1e-3, 1);

    /** Even on spotless backgrounds, a mark must be more likely true than this. */
    private static final double MOST_SHIFT = 1.5;

    private ChangeTraining() {}

    /** Learns from all the trials, and sets the threshold on the scored ones. */
    static ChangeClassifier fit(Method method, List<Trial> all, List<Trial> scored, Progress progress) {
        return method == Method.PUBLISHED ? thresholds(scored) : calibrated(all, scored, progress);
    }

    /** A network knows its training backgrounds too well, so each subject's other marks are counted with one that never saw them. */
    private static StepClassifier calibrated(List<Trial> all, List<Trial> scored, Progress progress) {
        Network network = network(all, progress.part(0, 0.3));
        Map<String, Network> strangers = new HashMap<>();
        if (all.stream().map(Trial::subject).distinct().count() >= INNER_FOLDS) {
            for (SubjectFolds.Fold<Trial> fold : SubjectFolds.of(all, Trial::subject, Trial::source, INNER_FOLDS)) {
                Network without = network(fold.training(), unused -> progress.report(0.5));
                fold.test().forEach(trial -> strangers.put(trial.subject(), without));
            }
        }
        double shift = greatestAllowed(
                -MOST_SHIFT * 4,
                MOST_SHIFT,
                tried -> isAllowed(
                        trial -> StepClassifier.of(
                                strangers.getOrDefault(trial.subject(), network).shifted(0, tried)),
                        scored));
        return StepClassifier.of(network.shifted(0, shift));
    }

    private static Network network(List<Trial> all, Progress progress) {
        List<Sample> samples = new ArrayList<>();
        for (Trial trial : all) {
            for (Candidate candidate : trial.candidates()) {
                long distance = trial.microsToTruth(candidate);
                if (distance <= Trial.TOLERANCE_MICROS || distance > UNCLEAR_MICROS) {
                    samples.add(Sample.of(candidate.features(), distance <= Trial.TOLERANCE_MICROS, 1));
                }
            }
        }
        long positives = samples.stream().filter(sample -> sample.label() == 1).count();
        if (positives < LEAST_EACH || samples.size() - positives < LEAST_EACH) {
            throw new ProblemException("Training needs at least " + LEAST_EACH
                    + " true changes and some minutes without; the recordings are too few or too short");
        }
        return TRAINER.fit(samples, 1, List.of(HIDDEN_UNITS), progress);
    }

    private static Thresholds thresholds(List<Trial> trials) {
        return DoubleStream.of(0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4)
                .mapToObj(pmev -> {
                    double slack = greatestAllowed(
                            0, 0.6, tried -> isAllowed(trial -> new Thresholds(1 - tried, pmev), trials));
                    return new Thresholds(Math.ceil(1000 * (1 - slack)) / 1000, pmev);
                })
                .max(Comparator.comparingLong(thresholds -> isAllowed(trial -> thresholds, trials)
                        ? Trial.score(trials, trial -> thresholds).found()
                        : -1))
                .orElseThrow();
    }

    /** By bisection, for a setting whose increase makes more marks. */
    private static double greatestAllowed(double least, double most, DoublePredicate allowed) {
        double low = least;
        double high = most;
        for (int turn = 0; turn < 8; turn++) {
            double middle = (low + high) / 2;
            if (allowed.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static boolean isAllowed(Function<Trial, ChangeClassifier> classifierFor, List<Trial> trials) {
        return trials.stream().collect(Collectors.groupingBy(Trial::source)).values().stream()
                .allMatch(source -> Trial.score(source, classifierFor).falseAMinute() <= OTHERS_A_MINUTE);
    }
}
