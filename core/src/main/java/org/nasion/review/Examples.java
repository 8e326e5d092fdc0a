package org.nasion.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nasion.analysis.Method;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.review.results.Proposal;
import org.nasion.training.Example;

/** What the models may learn from a decided mark. Undecided and disputed marks teach nothing. */
final class Examples {
    private Examples() {}

    /** A mark corrected to another kind is false for the one analysis and true for the other. */
    static Stream<Example> of(String recording, DecidedMark decided, Map<Finding, Evidence> measured) {
        Mark mark = decided.toMark(measured);
        Detection detection = mark.detection();
        List<Example> examples = new ArrayList<>();
        if (mark.status().isConfirmed()) {
            Evidence evidence = measured.getOrDefault(mark.finding(), mark.evidence());
            if (evidence.isEmpty()
                    && detection != null
                    && detection.finding().kind() == mark.kind()
                    && SameEvent.matches(mark.finding(), detection.finding())) {
                evidence = detection.evidence();
            }
            examples.add(new Example(recording, mark.finding(), true, "", evidence));
        }
        if (detection != null
                && !mark.status().isOpen()
                && (mark.status() == MarkStatus.REJECTED || detection.finding().kind() != mark.kind())) {
            String reason =
                    mark.status() == MarkStatus.REJECTED || !mark.reason().isEmpty()
                            ? mark.reason()
                            : (mark.finding().subtype() + " " + mark.kind().word()).strip();
            examples.add(new Example(
                    recording,
                    detection.finding(),
                    false,
                    reason,
                    measured.getOrDefault(detection.finding(), detection.evidence())));
        }
        return examples.stream().filter(example -> !example.evidence().isEmpty());
    }

    /** The findings that lack the evidence that the default method, which is the one retrained, would give them. */
    static Stream<Finding> findingsToMeasure(DecidedMark decided) {
        Proposal proposal = decided.proposal();
        Stream<Finding> findings =
                proposal == null ? Stream.of(decided.finding()) : Stream.of(decided.finding(), proposal.finding());
        return findings.filter(finding -> finding.kind() != MarkKind.NOTE)
                .filter(finding ->
                        proposal == null || !finding.equals(proposal.finding()) || lacksEvidence(proposal.detection()));
    }

    private static boolean lacksEvidence(Detection detection) {
        return detection.evidence().isEmpty() || detection.model().contains("-" + Method.PUBLISHED.word() + "-");
    }
}
