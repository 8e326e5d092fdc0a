package org.nasion.analysis.change.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nasion.analysis.Model;
import org.nasion.analysis.change.common.Candidate;
import org.nasion.analysis.change.common.ChangeAnalysis;
import org.nasion.analysis.change.common.ChangeRows;
import org.nasion.recording.Span;
import org.nasion.signal.Block;

/** Steps in band levels say where to look. NMED and the weighted PMEV are taken there, and weighed with the step's context. */
public final class DefaultChangeAnalysis extends ChangeAnalysis {
    private final StepClassifier classifier;

    DefaultChangeAnalysis(Model model, StepClassifier classifier) {
        super(model, classifier);
        this.classifier = classifier;
    }

    public static List<Candidate> find(Block block, Span span) {
        ChangeRows rows = ChangeRows.of(block);
        BandLevels levels = new BandLevels(rows);
        List<Candidate> candidates = new ArrayList<>();
        for (Step step : new Steps(levels).leading()) {
            if (span.contains(rows.signals().microsOf((double) step.border() * Block.SLOW_HZ))) {
                StepFeatures features = new StepFeatures(rows, levels, step);
                if (features.isWorthScoring()) {
                    candidates.add(features.candidate());
                }
            }
        }
        return candidates;
    }

    @Override
    protected List<Candidate> candidates(Block block, Span span) {
        return find(block, span);
    }

    @Override
    protected Optional<Candidate> candidateAt(Block block, long micros) {
        ChangeRows rows = ChangeRows.of(block);
        BandLevels levels = new BandLevels(rows);
        int border = (int) Math.round((double) rows.signals().sampleAt(micros) / Block.SLOW_HZ);
        if (border < levels.firstBorder() || border > levels.lastBorder()) {
            return Optional.empty();
        }
        List<Step> steps = new Steps(levels).at(border);
        double enough =
                Math.min(1, steps.stream().mapToDouble(Step::excess).max().orElse(0));
        return steps.stream()
                .filter(step -> step.excess() >= enough)
                .map(step -> new StepFeatures(rows, levels, step).candidate())
                .max(Comparator.comparingDouble(candidate -> classifier.logOdds(candidate.features())));
    }
}
