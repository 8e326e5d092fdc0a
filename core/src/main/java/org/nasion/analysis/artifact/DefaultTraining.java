package org.nasion.analysis.artifact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nasion.base.Progress;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Trainer;
import org.nasion.training.Example;

/** Fits the default method's networks: anew for the bundled model, and from a prior for a user's labels. */
final class DefaultTraining {
    private static final Trainer ANEW = new Trainer(40, 0.01, 5e-4, 1);
    /** Forehead blinks are learned from a handful of people, so their weights are held in more. */
    private static final Trainer ANEW_FROM_FEW = new Trainer(25, 0.01, 2e-3, 1);

    private static final List<Integer> HIDDEN = List.of(24);

    private static final Trainer FROM_PRIOR = new Trainer(80, 0.01, 1e-2, 1);
    /** The user's labels together count for at least this share of the rehearsed ones, however few they are. */
    private static final double LEAST_SHARE_OF_REHEARSAL = 0.5;
    /** But one label never counts for more than this many rehearsed ones. */
    private static final double MOST_WEIGHT = 1.5;

    private DefaultTraining() {}

    static Network anew(List<Lesson> lessons, Pattern pattern) {
        Trainer trainer = pattern == Pattern.FOREHEAD_BLINK ? ANEW_FROM_FEW : ANEW;
        return trainer.fit(Lesson.samplesOf(lessons, pattern), 1, HIDDEN, Progress.NONE)
                .shifted(0, Math.log(missCost(pattern)));
    }

    /**
     * How many false marks one miss is worth. Passing a bad stretch costs more than rejecting a good one (Jeon, Cho and Ahn,
     * section 3.1), the more so where a mark is short and loses little time.
     */
    private static double missCost(Pattern pattern) {
        return switch (pattern) {
            case POP -> 4;
            case BLINK, FOREHEAD_BLINK -> 2;
            case GAZE, BURST, SWING -> 1;
        };
    }

    /** Simulated lessons are rehearsed beside the new ones. A pattern with no new lessons keeps its network. */
    static Judges from(Judges prior, List<Lesson> lessons, Progress progress) {
        int patterns = Pattern.values().length;
        return Judges.of(pattern -> {
            List<Sample> taught = Lesson.samplesOf(lessons, pattern);
            if (taught.isEmpty()) {
                return prior.network(pattern);
            }
            List<Sample> samples = new ArrayList<>(Lesson.samplesOf(SimulatedLessons.rehearsal(), pattern));
            double weight =
                    Math.max(1, Math.min(MOST_WEIGHT, LEAST_SHARE_OF_REHEARSAL * samples.size() / taught.size()));
            taught.forEach(
                    sample -> samples.add(new Sample(sample.inputs(), sample.label(), weight * sample.weight())));
            double done = List.of(Pattern.values()).indexOf(pattern);
            Progress part = progress.part(done / patterns, (done + 1) / patterns);
            return FROM_PRIOR.fineTune(prior.network(pattern), samples, part);
        });
    }

    /** What a decision teaches. Features of another kind than the mark's belong to a candidate that was relabelled. */
    static List<Lesson> lessonsOf(Example example) {
        return Arrays.stream(Pattern.values())
                .flatMap(pattern -> pattern.featuresIn(example.evidence()).stream()
                        .filter(features ->
                                !example.confirmed() || ArtifactKind.of(example.finding()) != ArtifactKind.OTHER)
                        .map(features -> new Lesson(
                                pattern,
                                Sample.of(
                                        features,
                                        example.confirmed() && pattern.kind() == ArtifactKind.of(example.finding()),
                                        1))))
                .toList();
    }
}
