package org.nasion.analysis.change.common;

import java.util.List;
import java.util.Optional;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Model;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/** Marks the instants at which the EEG changes in amplitude, frequency or both. */
public abstract class ChangeAnalysis implements Analysis {
    /** A confidence of about 0.2. Weaker ones come several to the minute and would swamp a day's review. */
    private static final double LEAST_LOG_ODDS = -1.4;

    /** Candidates this far outside a block compete with those inside, so that a change on the border is marked once. */
    private static final long OVERLAP_MICROS = 3 * Times.SECOND;

    private final String modelId;
    private final ChangeClassifier classifier;

    protected ChangeAnalysis(Model model, ChangeClassifier classifier) {
        modelId = model.id();
        this.classifier = classifier;
    }

    /** The possible changes in a stretch of the block. */
    protected abstract List<Candidate> candidates(Block block, Span span);

    /** What is there at a time that a person chose; empty too near the end of a segment. */
    protected abstract Optional<Candidate> candidateAt(Block block, long micros);

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.CHANGES;
    }

    @Override
    public String version() {
        return modelId;
    }

    @Override
    public BlockResult analyze(Block block) {
        List<Candidate> candidates = candidates(block, block.core().widened(OVERLAP_MICROS));
        List<Detection> detections = ScoredCandidate.best(classifier, candidates, LEAST_LOG_ODDS).stream()
                .filter(scored -> block.core().contains(scored.candidate().micros()))
                .map(this::detection)
                .toList();
        return new BlockResult(detections, List.of());
    }

    @Override
    public Evidence measure(ScalpReader reader, Finding finding) {
        long micros = finding.span().startMicros();
        if (reader.scalp().sensors().isEmpty()) {
            return Evidence.NONE;
        }
        return candidateAt(reader.read(new Span(micros, micros)), micros)
                .map(candidate -> evidenceOf(candidate, candidate.describer().get()))
                .orElse(Evidence.NONE);
    }

    private Detection detection(ScoredCandidate scored) {
        Candidate candidate = scored.candidate();
        ChangeDescription change = candidate.describer().get();
        Span instant = new Span(candidate.micros(), candidate.micros());
        return new Detection(
                new Finding(MarkKind.CHANGE_POINT, change.type().word(), instant, change.sensors()),
                Stats.logistic(scored.logOdds()),
                modelId,
                change.text(),
                evidenceOf(candidate, change));
    }

    private Evidence evidenceOf(Candidate candidate, ChangeDescription change) {
        return change.evidence().packed().with(classifier.featuresName(), candidate.features());
    }
}
