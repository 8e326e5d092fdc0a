package org.nasion.analysis.change;

import java.util.List;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Model;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/** Marks the instants at which the EEG changes in amplitude, frequency or both. */
final class ChangeAnalysis implements Analysis {
    /** A confidence of about 0.2. Weaker ones come several to the minute and would swamp a day's review. */
    private static final double LEAST_LOG_ODDS = -1.4;

    /** Candidates this far outside a block compete with those inside, so that a change on the border is marked once. */
    private static final long OVERLAP_MICROS = 3 * Times.SECOND;

    private final String modelId;
    private final Detector detector;

    ChangeAnalysis(Model model) {
        modelId = model.id();
        detector = Detector.of(model);
    }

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
        List<Candidate> candidates = detector.candidates(block, block.core().widened(OVERLAP_MICROS));
        List<Detection> detections = Scored.best(detector, candidates, LEAST_LOG_ODDS).stream()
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
        return detector.candidateAt(reader.read(new Span(micros, micros)), micros)
                .map(candidate -> evidenceOf(candidate, candidate.describer().get()))
                .orElse(Evidence.NONE);
    }

    private Detection detection(Scored scored) {
        Candidate candidate = scored.candidate();
        Change change = candidate.describer().get();
        Span instant = new Span(candidate.micros(), candidate.micros());
        return new Detection(
                new Finding(MarkKind.CHANGE_POINT, change.type().word(), instant, change.sensors()),
                scored.confidence(),
                modelId,
                change.description(),
                evidenceOf(candidate, change));
    }

    private Evidence evidenceOf(Candidate candidate, Change change) {
        return change.evidence().packed().with(detector.featuresName(), candidate.features());
    }
}
