package org.nasion.review;

import java.util.List;
import org.nasion.base.Internal;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.recording.Span;
import org.nasion.review.results.Proposal;

/** Brings the decisions that were made on one file of a joined study into the study's review, at their place on its clock. */
@Internal
public final class PieceDecisions {
    private PieceDecisions() {}

    /**
     * They keep their authors, times and ids, so doing this again adds only what is new. A verdict on the whole of a piece says
     * nothing of the study, and stays behind.
     *
     * @return how many decisions were new
     */
    public static int carry(Review piece, long offsetMicros, Review whole) {
        List<Action> actions = piece.tables().actionsAfter(0).rows();
        int[] added = {0};
        whole.tables().transaction(() -> {
            for (Action action : actions) {
                List<Decision> moved = action.decisions().stream()
                        .filter(decision -> !decision.finding().kind().isWholeRecording())
                        .map(decision -> moved(decision, offsetMicros))
                        .toList();
                if ((action.type() != Action.Type.DECIDE || !moved.isEmpty())
                        && whole.tables().append(action.withDecisions(moved))) {
                    added[0] += moved.size();
                }
            }
        });
        if (whole.isLoaded()) {
            whole.refresh();
        }
        return added[0];
    }

    private static Decision moved(Decision decision, long micros) {
        Proposal proposal = decision.proposal();
        if (proposal != null) {
            Detection detection = proposal.detection();
            proposal = new Proposal(
                    proposal.id(),
                    new Detection(
                            moved(detection.finding(), micros),
                            detection.confidence(),
                            detection.model(),
                            detection.description(),
                            detection.evidence()),
                    proposal.run());
        }

        return new Decision(
                decision.markId(),
                decision.verb(),
                moved(decision.finding(), micros),
                decision.verb() == Verb.DESCRIBE ? movedDescription(decision.reason(), micros) : decision.reason(),
                decision.comment(),
                proposal,
                decision.run(),
                decision.overrules());
    }

    /** The clinical onset counts from the start of the recording. */
    private static String movedDescription(String stored, long micros) {
        SeizureDescription described = SeizureDescription.parse(stored);
        return new SeizureDescription(
                        described.answers(),
                        described.clinicalOnsetMicros().stream()
                                .map(onset -> onset + micros)
                                .findFirst())
                .stored();
    }

    private static Finding moved(Finding finding, long micros) {
        Span span = finding.span();
        return new Finding(
                finding.kind(),
                finding.subtype(),
                new Span(span.startMicros() + micros, span.endMicros() + micros),
                finding.channels());
    }
}
