package org.nasion.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.review.results.Proposal;

/** All that the log says about one mark. Its state is derived anew from the decisions that are not undone. */
final class DecidedMark {
    record Entry(Action action, Decision decision) {
        String reviewer() {
            return action.reviewer().name();
        }
    }

    private final Decision first;
    private final Set<String> undone;
    private final List<Entry> entries = new ArrayList<>(1);

    /** The set of undone actions belongs to the log, which keeps it current. */
    DecidedMark(Decision first, Set<String> undone) {
        this.first = first;
        this.undone = undone;
    }

    String id() {
        return first.markId();
    }

    @Nullable
    Proposal proposal() {
        return first.proposal();
    }

    void add(Entry entry) {
        entries.add(entry);
    }

    List<Entry> entries() {
        return entries;
    }

    boolean stands(Entry entry) {
        return !undone.contains(entry.action().id());
    }

    /** False once no decision, comment or description is left. */
    boolean exists() {
        return entries.stream()
                        .anyMatch(entry ->
                                stands(entry) && entry.decision().verb().isOpinion())
                || !comment().isEmpty()
                || !described().isEmpty();
    }

    /** Each reviewer's latest accepting, rejecting, correcting or adding, overruled or not, oldest first. */
    List<Entry> opinions() {
        Map<String, Entry> latest = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (stands(entry) && entry.decision().verb().isOpinion()) {
                latest.remove(entry.reviewer());
                latest.put(entry.reviewer(), entry);
            }
        }
        return List.copyOf(latest.values());
    }

    /** The opinions that no settlement has set aside. */
    List<Entry> standingOpinions() {
        Set<String> overruled = entries.stream()
                .filter(this::stands)
                .flatMap(entry -> entry.decision().overrules().stream())
                .collect(Collectors.toSet());
        return opinions().stream()
                .filter(entry -> !overruled.contains(entry.action().id()))
                .toList();
    }

    Finding finding() {
        Proposal proposal = first.proposal();
        Finding finding = proposal == null ? first.finding() : proposal.finding();
        for (Entry entry : entries) {
            if (stands(entry) && entry.decision().placesFinding()) {
                finding = entry.decision().finding();
            }
        }
        return finding;
    }

    /** The mark, with its confidence as the model gave it and with the evidence measured for findings that people placed. */
    Mark toMark(Map<Finding, Evidence> measured) {
        Finding finding = finding();
        Proposal proposal = first.proposal();
        Detection detection = proposal == null ? null : proposal.detection();
        Evidence own = detection != null && detection.finding().equals(finding) ? detection.evidence() : Evidence.NONE;
        return new Mark(
                id(),
                finding,
                detection == null ? 1 : detection.confidence(),
                detection,
                own.isEmpty() ? measured.getOrDefault(finding, own) : own,
                "",
                verdict());
    }

    private Mark.Verdict verdict() {
        List<Entry> opinions = standingOpinions();
        String reason = "";
        for (Entry opinion : opinions) {
            reason = opinion.decision().reason().isEmpty()
                    ? reason
                    : opinion.decision().reason();
        }
        return new Mark.Verdict(
                status(opinions),
                opinions.stream().map(Entry::reviewer).toList(),
                opinions.stream().anyMatch(entry -> entry.action().reviewer().role() == Role.NEUROLOGIST),
                reason,
                comment(),
                described());
    }

    private SeizureDescription described() {
        SeizureDescription described = SeizureDescription.NONE;
        for (Entry entry : entries) {
            if (stands(entry) && entry.decision().verb() == Verb.DESCRIBE) {
                described = SeizureDescription.parse(entry.decision().reason());
            }
        }
        return described;
    }

    private String comment() {
        String comment = "";
        for (Entry entry : entries) {
            Decision decision = entry.decision();
            if (stands(entry)
                    && (decision.verb() == Verb.COMMENT || !decision.comment().isEmpty())) {
                comment = decision.comment();
            }
        }
        return comment;
    }

    private MarkStatus status(List<Entry> opinions) {
        if (opinions.isEmpty()) {
            return MarkStatus.PROPOSED;
        }
        if (opinions.stream().map(entry -> entry.decision().claim()).distinct().count() > 1) {
            return MarkStatus.DISPUTED;
        }
        if (opinions.get(0).decision().verb() == Verb.REJECT) {
            return MarkStatus.REJECTED;
        }
        if (first.proposal() == null) {
            return MarkStatus.ADDED;
        }
        boolean corrected = entries.stream()
                .anyMatch(entry -> stands(entry) && entry.decision().verb() == Verb.CORRECT);
        return corrected ? MarkStatus.CORRECTED : MarkStatus.ACCEPTED;
    }
}
