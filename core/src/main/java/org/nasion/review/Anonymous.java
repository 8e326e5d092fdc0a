package org.nasion.review;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.nasion.format.ChannelMapping;
import org.nasion.format.OpenOptions;
import org.nasion.format.label.SafeLabels;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.recording.Lead;
import org.nasion.review.file.ReviewContent;
import org.nasion.review.privacy.SafeWords;
import org.nasion.review.results.Proposal;
import org.nasion.review.results.ResultTables;
import org.nasion.review.storage.DocumentTable;

/** A review with other names for the reviewers, all free text passed through a filter, and no times or documents. */
record Anonymous(UnaryOperator<String> names, UnaryOperator<String> texts, boolean ownLabels) {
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

    /** A detection's id is made from its words, so results that hold free text are left out whole. They can be computed again. */
    ReviewContent rest(ReviewContent content, ResultTables results) {
        Map<Finding, Evidence> kept = new LinkedHashMap<>(content.measured());
        kept.keySet().removeIf(finding -> !SafeWords.isSafe(finding));
        List<DocumentTable.Document> settings = content.documents().stream()
                .flatMap(document ->
                        setting(document)
                                .map(text -> new DocumentTable.Document(document.name(), text, false, 0))
                                .stream())
                .toList();
        List<ReviewContent.Run> runs = content.runs().stream()
                .filter(run -> !ownLabels
                        && run.current().obstacle().isEmpty()
                        && isSafe(run.current().key(), results))
                .toList();
        return new ReviewContent(content.recording(), kept, settings, runs);
    }

    private static boolean isSafe(String run, ResultTables results) {
        return results.reaches(run).keySet().stream()
                .allMatch(block -> results.detections(run, block).stream()
                        .map(Detection::finding)
                        .allMatch(SafeWords::isSafe));
    }

    /** Only the settings that are known to be safe, or can be made so. */
    private static Optional<String> setting(DocumentTable.Document document) {
        String name = document.name();
        if (name.equals(RecordingSettings.BAD_ELECTRODES)) {
            return Optional.of(
                    document.text().lines().filter(SafeLabels::isSafe).collect(Collectors.joining("\n")));
        }
        if (name.equals(RecordingSettings.OPEN_OPTIONS)) {
            Map<String, String> mapping = OpenOptions.parse(document.text()).mapping();
            boolean safe = mapping.entrySet().stream()
                    .allMatch(entry -> SafeLabels.isSafe(entry.getKey().replaceFirst("^#", ""))
                            && (SafeLabels.isSafe(entry.getValue())
                                    || entry.getValue().equalsIgnoreCase("other")));
            return Optional.of(
                    safe
                            ? document.text()
                            : OpenOptions.parse(document.text())
                                    .withMapping(withPlainLeads(mapping))
                                    .toText());
        }
        return Optional.of(document.text())
                .filter(text -> name.equals(RecordingSettings.READ) || name.startsWith(RecordingSettings.SIGNAL));
    }

    /** Channels given by number, each as the type or electrode that its words stand for. */
    private static Map<String, String> withPlainLeads(Map<String, String> mapping) {
        Map<String, String> plain = new HashMap<>();
        mapping.forEach((channel, target) -> ChannelMapping.leadOf(target)
                .filter(lead -> channel.matches("#\\d+"))
                .map(lead -> SafeLabels.isSafe(lead.reference()) ? lead : new Lead(lead.type(), lead.electrode(), "R1"))
                .ifPresent(lead -> plain.put(channel, ChannelMapping.describe(lead))));
        return plain;
    }

    private Decision filtered(Decision decision) {
        UnaryOperator<String> typed = text -> Vocabulary.isKnown(text) ? text : texts.apply(text);
        SafeWords words = new SafeWords(typed, ownLabels);
        Proposal proposal = decision.proposal();
        return new Decision(
                decision.markId(),
                decision.verb(),
                words.finding(decision.finding()),
                decision.verb() == Verb.DESCRIBE
                        ? SeizureDescription.parse(decision.reason())
                                .filtered(typed)
                                .stored()
                        : typed.apply(decision.reason()),
                typed.apply(decision.comment()),
                proposal == null
                        ? null
                        : new Proposal(proposal.id(), words.detection(proposal.detection()), proposal.run()),
                decision.run(),
                decision.overrules());
    }
}
