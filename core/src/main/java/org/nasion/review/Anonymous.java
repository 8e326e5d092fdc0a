package org.nasion.review;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.review.file.ReviewContent;
import org.nasion.review.results.Proposal;
import org.nasion.review.storage.DocumentTable;

/** A review with other names for the reviewers, their texts passed through a filter, and no times or documents. */
record Anonymous(UnaryOperator<String> names, UnaryOperator<String> texts) {
    /** The actions are in order, and the result keeps that order without their times. */
    List<Action> actions(List<Action> actions) {
        List<Action> plain = new ArrayList<>();
        for (Action action : actions) {
            plain.add(new Action(
                    action.id(),
                    plain.size() + 1L,
                    Instant.EPOCH,
                    new Reviewer(
                            names.apply(action.reviewer().name()),
                            action.reviewer().role()),
                    action.type(),
                    action.target(),
                    action.decisions().stream().map(this::filtered).toList()));
        }
        return plain;
    }

    static ReviewContent rest(ReviewContent content) {
        Map<Finding, Evidence> kept = new LinkedHashMap<>(content.measured());
        kept.keySet().removeIf(finding -> !Vocabulary.isKnown(finding.subtype()));
        List<DocumentTable.Document> settings = content.documents().stream()
                .filter(document -> document.name().startsWith(RecordingSettings.PREFIX))
                .map(document -> new DocumentTable.Document(document.name(), document.text(), false, 0))
                .toList();
        return new ReviewContent(content.recording(), kept, settings, content.runs());
    }

    private Decision filtered(Decision decision) {
        UnaryOperator<String> typed = text -> Vocabulary.isKnown(text) ? text : texts.apply(text);
        Finding finding = decision.finding();
        Proposal proposal = decision.proposal();
        String subtype = proposal != null && proposal.finding().subtype().equals(finding.subtype())
                ? finding.subtype()
                : typed.apply(finding.subtype());
        return new Decision(
                decision.markId(),
                decision.verb(),
                new Finding(finding.kind(), subtype, finding.span(), finding.channels()),
                typed.apply(decision.reason()),
                typed.apply(decision.comment()),
                proposal,
                decision.run(),
                decision.overrules());
    }
}
