package org.nasion.analysis.change.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nasion.analysis.Method;
import org.nasion.analysis.change.common.Candidate;
import org.nasion.analysis.change.common.ChangeClassifier;
import org.nasion.analysis.change.common.ChangeDescription;
import org.nasion.analysis.change.common.ScoredCandidate;
import org.nasion.analysis.change.detect.DefaultChangeAnalysis;
import org.nasion.analysis.change.paper.PublishedChangeAnalysis;
import org.nasion.analysis.change.paper.Thresholds;
import org.nasion.learning.stats.EventTally;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/**
 * One recording's candidates beside its true changes: all that fitting and scoring need of it.
 *
 * @param source the set of recordings that it is reported with
 * @param truth each subtype names the group that the change is counted in
 */
record Trial(String source, String subject, double minutes, List<Finding> truth, List<Candidate> candidates) {
    static final long TOLERANCE_MICROS = Times.SECOND;

    static Trial of(Method method, String source, String subject, Recording recording, List<Finding> truth) {
        ScalpReader reader = new ScalpReader(recording, Set.of());
        List<Candidate> candidates = new ArrayList<>();
        for (Span core : reader.scalp().sensors().isEmpty() ? List.<Span>of() : reader.cores()) {
            Block block = reader.read(core);
            for (Candidate found : method == Method.PUBLISHED
                    ? PublishedChangeAnalysis.find(block, core, new Thresholds(1, 0))
                    : DefaultChangeAnalysis.find(block, core)) {
                // Describing would hold on to the block.
                candidates.add(new Candidate(found.micros(), found.features(), Trial::undescribed));
            }
        }
        return new Trial(source, subject, recording.info().recordedSeconds() / 60, truth, candidates);
    }

    private static ChangeDescription undescribed() {
        throw new IllegalStateException("A trial's candidates cannot be described");
    }

    long microsToTruth(Candidate candidate) {
        return truth.stream()
                .mapToLong(change -> distance(change, candidate))
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** A true change is found by a mark within a second. */
    EventTally score(ChangeClassifier classifier, Predicate<Finding> counted) {
        return EventTally.oneToOne(
                truth.stream().filter(counted).toList(),
                ScoredCandidate.best(classifier, candidates, 0),
                (change, mark) -> distance(change, mark.candidate()) <= TOLERANCE_MICROS ? 0 : Double.POSITIVE_INFINITY,
                minutes);
    }

    static EventTally score(List<Trial> trials, Function<Trial, ChangeClassifier> classifierFor) {
        return EventTally.sum(trials.stream().map(trial -> trial.score(classifierFor.apply(trial), change -> true)));
    }

    private static long distance(Finding change, Candidate candidate) {
        return Math.abs(change.span().startMicros() - candidate.micros());
    }

    /** The same with some features set to 0, to measure what they add. */
    Trial without(IntPredicate feature) {
        return new Trial(
                source,
                subject,
                minutes,
                truth,
                candidates.stream()
                        .map(candidate -> {
                            float[] features = candidate.features().clone();
                            IntStream.range(0, features.length).filter(feature).forEach(index -> features[index] = 0);
                            return new Candidate(candidate.micros(), features, candidate.describer());
                        })
                        .toList());
    }
}
