package org.nasion.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.review.results.Proposal;

/** One recording's log in memory, gathered by mark. Actions are added in {@link Action#ORDER}. */
final class DecisionLog {
    /** A place where a decided mark stands in for the detections of other runs. */
    private record Anchor(DecidedMark mark, Finding finding, String run, DecidedMark.@Nullable Entry correction) {
        /** Within one run too, if the decided detection is no longer made: a recording that grew can redraw it. */
        boolean holds(Proposal proposal, Predicate<String> stillMade) {
            Proposal decided = mark.proposal();
            boolean unseen = !run.equals(proposal.run())
                    || (decided != null
                            && decided.run().equals(run)
                            && (finding.equals(proposal.finding()) || !stillMade.test(decided.id())))
                    || finding.kind().isWholeRecording()
                    || (decided == null && !proposal.detection().shownByDefault());
            return unseen
                    && (correction == null ? mark.exists() : mark.stands(correction))
                    && SameEvent.matches(finding, proposal.finding());
        }
    }

    static final Span EVER = new Span(0, Long.MAX_VALUE / 2);

    private final Map<String, Action> actions = new LinkedHashMap<>();
    private final Map<String, List<Action>> reversals = new HashMap<>();
    private final Set<String> undone = new HashSet<>();
    private final Map<String, DecidedMark> byId = new LinkedHashMap<>();
    private final FindingIndex<Anchor> anchors = new FindingIndex<>(Anchor::finding);
    private final UndoStacks stacks = new UndoStacks();
    private @Nullable Action last;

    static DecisionLog of(List<Action> actions) {
        DecisionLog log = new DecisionLog();
        actions.stream().sorted(Action.ORDER).forEach(log::add);
        return log;
    }

    boolean comesNext(Action action) {
        return last == null || Action.ORDER.compare(last, action) < 0;
    }

    long lastRank() {
        return last == null ? 0 : last.rank();
    }

    /** Returns the marks that the action bears on. */
    List<DecidedMark> add(Action action) {
        last = action;
        actions.put(action.id(), action);
        Action subject = action.type() == Action.Type.DECIDE ? action : actions.get(action.target());
        if (subject == null) {
            return List.of();
        }
        stacks.follow(action.type(), subject);
        if (action.type() == Action.Type.DECIDE) {
            action.decisions().forEach(decision -> enter(new DecidedMark.Entry(action, decision)));
        } else {
            reversals.computeIfAbsent(subject.id(), unused -> new ArrayList<>()).add(action);
            undone.remove(subject.id());
            if (action.type() == Action.Type.UNDO) {
                undone.add(subject.id());
            }
        }
        return subject.decisions().stream()
                .flatMap(decision -> find(decision.markId()).stream())
                .distinct()
                .toList();
    }

    private void enter(DecidedMark.Entry entry) {
        Decision decision = entry.decision();
        Proposal proposal = decision.proposal();
        DecidedMark mark = byId.get(decision.markId());
        if (mark == null) {
            mark = twinOf(proposal)
                    .or(() -> wholeRecordingMark(decision.finding().kind()))
                    .orElseGet(() -> new DecidedMark(decision, undone));
            byId.put(decision.markId(), mark);
            anchors.add(
                    proposal == null
                            ? new Anchor(mark, decision.finding(), decision.run(), null)
                            : new Anchor(mark, proposal.finding(), proposal.run(), null));
        }
        mark.add(entry);
        if (decision.verb() == Verb.CORRECT) {
            anchors.add(new Anchor(mark, decision.finding(), decision.run(), entry));
        }
    }

    /** The same event as decided on another computer under another model. A mark takes at most one twin from a run. */
    private Optional<DecidedMark> twinOf(@Nullable Proposal proposal) {
        if (proposal == null) {
            return Optional.empty();
        }
        return nearestHolder(proposal, id -> true)
                .filter(mark -> mark.entries().stream()
                        .map(entry -> entry.decision().proposal())
                        .noneMatch(other -> other != null
                                && other.run().equals(proposal.run())
                                && !other.finding().equals(proposal.finding())));
    }

    /** A recording has at most one mark of such a kind, whoever adds it and on whichever computer. */
    Optional<DecidedMark> wholeRecordingMark(MarkKind kind) {
        return kind.isWholeRecording()
                ? near(kind, EVER).stream()
                        .filter(mark -> mark.exists() && mark.finding().kind() == kind)
                        .findFirst()
                : Optional.empty();
    }

    Optional<DecidedMark> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The decided mark that stands in for a detection: its own, or the nearest that is the same event. */
    Optional<DecidedMark> holderOf(Proposal proposal, Predicate<String> stillMade) {
        return find(proposal.id()).filter(DecidedMark::exists).or(() -> nearestHolder(proposal, stillMade));
    }

    private Optional<DecidedMark> nearestHolder(Proposal proposal, Predicate<String> stillMade) {
        Finding finding = proposal.finding();
        return anchors.near(finding.kind(), SameEvent.reach(finding)).stream()
                .filter(anchor -> anchor.holds(proposal, stillMade))
                .min(Comparator.comparingLong(anchor -> SameEvent.distanceMicros(anchor.finding(), finding)))
                .map(Anchor::mark);
    }

    List<DecidedMark> near(MarkKind kind, Span span) {
        return anchors.near(kind, span).stream().map(Anchor::mark).toList();
    }

    List<DecidedMark> marks() {
        return byId.values().stream().distinct().filter(DecidedMark::exists).toList();
    }

    Optional<Action> nextToReverse(Action.Type type, Reviewer reviewer) {
        return stacks.next(type, reviewer);
    }

    List<HistoryEntry> history(String markId) {
        List<DecidedMark.Entry> steps = new ArrayList<>();
        for (DecidedMark.Entry entry : find(markId).map(DecidedMark::entries).orElse(List.of())) {
            steps.add(entry);
            reversals
                    .getOrDefault(entry.action().id(), List.of())
                    .forEach(reversal -> steps.add(new DecidedMark.Entry(reversal, entry.decision())));
        }
        return steps.stream()
                .sorted(Comparator.comparing(DecidedMark.Entry::action, Action.ORDER))
                .map(step -> line(step.action(), step.decision()))
                .toList();
    }

    private static HistoryEntry line(Action action, Decision decision) {
        HistoryEntry.Step step =
                switch (action.type()) {
                    case DECIDE -> HistoryEntry.Step.MADE;
                    case UNDO -> HistoryEntry.Step.UNDONE;
                    case REDO -> HistoryEntry.Step.REDONE;
                };
        return new HistoryEntry(
                action.time(),
                action.reviewer(),
                step,
                decision.verb(),
                decision.finding(),
                decision.reason(),
                decision.comment(),
                !decision.overrules().isEmpty());
    }
}
