package org.nasion.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nasion.mark.ArtifactDiscount;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.Marks;
import org.nasion.mark.electrode.BadStretches;
import org.nasion.recording.Span;
import org.nasion.review.results.Proposal;

/**
 * Derives the marks from the detections and the log. Each change notes which marks it may affect, and {@link #publish}
 * works out only those again. One thread at a time, by the book's own lock.
 */
final class MarkBook {
    private final DecisionLog log;
    private final Set<String> unlistedRuns;
    private final Map<String, Proposal> proposals = new HashMap<>();
    private final FindingIndex<Proposal> proposalsByTime = new FindingIndex<>(Proposal::finding);
    private final Map<String, Finding> artifacts = new HashMap<>();
    private final FindingIndex<Finding> artifactsByTime = new FindingIndex<>(finding -> finding);
    private final Map<String, Finding> badStretches = new HashMap<>();
    private final Map<Finding, Evidence> measured = new HashMap<>();
    private Map<String, String> groups = Map.of();
    private Set<String> stale = new HashSet<>();
    private Marks marks = Marks.EMPTY;

    /** Detections of the unlisted runs count as artifacts in force, but are not among the marks. */
    MarkBook(DecisionLog log, Set<String> unlistedRuns) {
        this.log = log;
        this.unlistedRuns = unlistedRuns;
        log.marks().forEach(mark -> stale.add(mark.id()));
    }

    synchronized <T> T fromLog(Function<DecisionLog, T> question) {
        return question.apply(log);
    }

    synchronized void add(Action action) {
        for (DecidedMark mark : log.add(action)) {
            stale.add(mark.id());
            for (DecidedMark.Entry entry : mark.entries()) {
                touchProposalsNear(entry.decision().finding());
                Proposal proposal = entry.decision().proposal();
                if (proposal != null
                        && !proposal.finding().equals(entry.decision().finding())) {
                    touchProposalsNear(proposal.finding());
                }
            }
        }
    }

    private void touchProposalsNear(Finding finding) {
        proposalsByTime.near(finding.kind(), SameEvent.reach(finding)).forEach(proposal -> stale.add(proposal.id()));
    }

    /** Takes a block's detections in place of those that it had before. */
    synchronized void replace(List<Proposal> withdrawn, List<Proposal> added) {
        for (Proposal proposal : withdrawn) {
            if (proposals.remove(proposal.id(), proposal)) {
                proposalsByTime.remove(proposal);
                touch(proposal);
            }
        }
        for (Proposal proposal : added) {
            if (proposals.putIfAbsent(proposal.id(), proposal) == null) {
                proposalsByTime.add(proposal);
                touch(proposal);
            }
        }
    }

    private void touch(Proposal proposal) {
        stale.add(proposal.id());
        if (log.find(proposal.id()).isPresent()) {
            touchProposalsNear(proposal.finding());
        }
    }

    synchronized Optional<DecidedMark> holderOf(Proposal proposal) {
        return log.holderOf(proposal, proposals::containsKey);
    }

    synchronized void addMeasured(Finding finding, Evidence evidence) {
        measured.put(finding, evidence);
        log.near(finding.kind(), finding.span()).forEach(mark -> stale.add(mark.id()));
    }

    synchronized boolean isMeasured(Finding finding) {
        return measured.containsKey(finding);
    }

    synchronized void setGroups(Map<String, String> groupById) {
        Stream.concat(groups.keySet().stream(), groupById.keySet().stream())
                .filter(id -> !Objects.equals(groups.get(id), groupById.get(id)))
                .forEach(stale::add);
        groups = groupById;
    }

    synchronized Optional<Proposal> proposal(String id) {
        return Optional.ofNullable(proposals.get(id));
    }

    /** The id of the recording's one mark of a kind that covers it whole. */
    synchronized Optional<String> wholeRecordingId(MarkKind kind) {
        return log.wholeRecordingMark(kind)
                .map(DecidedMark::id)
                .or(() -> proposalsByTime.near(kind, DecisionLog.EVER).stream()
                        .map(Proposal::id)
                        .findFirst());
    }

    /** As of the last {@link #publish}, in order of onset. */
    synchronized List<Finding> artifacts() {
        return artifacts.entrySet().stream()
                .sorted(Comparator.<Map.Entry<String, Finding>>comparingLong(
                                entry -> entry.getValue().span().startMicros())
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getValue)
                .toList();
    }

    synchronized Marks publish() {
        Map<String, Optional<Mark>> derived = new HashMap<>();
        while (!stale.isEmpty()) {
            Set<String> ids = stale;
            stale = new HashSet<>();
            for (String id : ids) {
                trackArtifact(id, derived.computeIfAbsent(id, this::derive));
            }
        }
        List<Mark> changed = new ArrayList<>();
        List<String> removed = new ArrayList<>();
        derived.forEach((id, mark) -> mark.filter(this::isListed)
                .ifPresentOrElse(
                        listed -> changed.add(discounted(listed).withGroup(groups.getOrDefault(id, ""))),
                        () -> removed.add(id)));
        marks = marks.with(changed, removed);
        return marks;
    }

    private Optional<Mark> derive(String id) {
        return log.find(id)
                .filter(mark -> mark.id().equals(id) && mark.exists())
                .map(mark -> mark.toMark(measured))
                .or(() -> proposal(id)
                        .filter(proposal -> holderOf(proposal).isEmpty())
                        .map(proposal -> Mark.proposed(id, proposal.detection())));
    }

    private boolean isListed(Mark mark) {
        return !mark.verdict().equals(Mark.Verdict.NONE)
                || proposal(mark.id())
                        .filter(proposal -> !unlistedRuns.contains(proposal.run()))
                        .isPresent();
    }

    private void trackArtifact(String id, Optional<Mark> mark) {
        badStretches.compute(
                id,
                (same, old) ->
                        mark.filter(BadStretches::isOne).map(Mark::finding).orElse(null));
        Finding now =
                mark.filter(MarkBook::isArtifactInForce).map(Mark::finding).orElse(null);
        Finding before = now == null ? artifacts.remove(id) : artifacts.put(id, now);
        if (Objects.equals(before, now)) {
            return;
        }
        if (before != null) {
            artifactsByTime.remove(before);
            touchSpikesIn(before.span());
        }
        if (now != null) {
            artifactsByTime.add(now);
            touchSpikesIn(now.span());
        }
    }

    private static boolean isArtifactInForce(Mark mark) {
        return mark.kind() == MarkKind.ARTIFACT
                && (mark.status().isConfirmed()
                        || (mark.status().isOpen() && mark.confidence() >= Detection.SHOWN_FROM));
    }

    private void touchSpikesIn(Span span) {
        proposalsByTime.near(MarkKind.SPIKE, span).forEach(proposal -> stale.add(proposal.id()));
        log.near(MarkKind.SPIKE, span).forEach(mark -> stale.add(mark.id()));
    }

    private Mark discounted(Mark mark) {
        Detection detection = mark.detection();
        if (detection == null || mark.kind() != MarkKind.SPIKE) {
            return mark;
        }
        if (badStretches.values().stream().anyMatch(stretch -> BadStretches.explains(stretch, detection.finding()))) {
            return mark.withConfidence(0);
        }
        List<Finding> around =
                artifactsByTime.near(MarkKind.ARTIFACT, detection.finding().span());
        return around.isEmpty() ? mark : mark.withConfidence(new ArtifactDiscount(around).confidenceOf(detection));
    }
}
