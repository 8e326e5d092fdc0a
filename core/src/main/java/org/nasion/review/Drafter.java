package org.nasion.review;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.nasion.base.Digests;
import org.nasion.base.ProblemException;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;
import org.nasion.review.results.CurrentRun;
import org.nasion.review.results.Proposal;

/** Turns what a reviewer asks for into an action for the log, against the marks as they stand. */
final class Drafter {
    private static final int ID_DIGITS = 15;

    private final LoadedReview loaded;
    private final Reviewer reviewer;
    private final Map<String, Finding> correctedSoFar = new HashMap<>();

    Drafter(LoadedReview loaded, Reviewer reviewer) {
        this.loaded = loaded;
        this.reviewer = reviewer;
    }

    /** The first decisions are those of the changes, in their order. A neurologist who is ruling also sets aside undisputed opinions. */
    Action deciding(List<Change> changes, boolean ruling) {
        List<Decision> decisions = new ArrayList<>();
        changes.forEach(change -> decisions.add(decision(onTheOneMark(change), ruling)));
        PatternDecisions.following(decisions, loaded.book()).forEach(change -> decisions.add(decision(change, ruling)));
        return action(Action.Type.DECIDE, "", List.copyOf(decisions));
    }

    Action action(Action.Type type, String target, List<Decision> decisions) {
        Instant now = Instant.now();
        long rank = Math.max(
                ChronoUnit.MICROS.between(Instant.EPOCH, now), loaded.book().fromLog(DecisionLog::lastRank) + 1);
        return new Action(UUID.randomUUID().toString(), rank, now, reviewer, type, target, decisions);
    }

    /** The mark that an id means: its own, or the decided one that stands in for it. */
    Optional<Mark> resolve(String id) {
        return decided(id)
                .map(mark -> loaded.book().fromLog(log -> mark.toMark(Map.of())))
                .or(() -> proposal(id).map(proposal -> Mark.proposed(id, proposal.detection())));
    }

    /** Whether the reviewer's standing word on the mark already says this. */
    boolean repeats(Change change) {
        Optional<Mark> mark = resolve(change.markId());
        if (mark.isEmpty()
                || !(change.comment().isEmpty()
                        || change.comment().equals(mark.get().comment()))) {
            return false;
        }
        Finding finding =
                Objects.requireNonNullElse(change.finding(), mark.get().finding());
        return decided(change.markId())
                .map(decided -> loaded.book().fromLog(log -> decided.opinions()))
                .orElse(List.of())
                .stream()
                .filter(opinion -> opinion.reviewer().equals(reviewer.name())
                        && opinion.action().reviewer().role() == reviewer.role())
                .map(DecidedMark.Entry::decision)
                .anyMatch(said -> said.verb() == change.verb()
                        && said.reason().equals(change.reason())
                        && said.finding().equals(finding));
    }

    private Optional<DecidedMark> decided(String id) {
        MarkBook book = loaded.book();
        return book.fromLog(log -> log.find(id).filter(DecidedMark::exists))
                .or(() -> proposal(id).flatMap(book::holderOf));
    }

    private Optional<Proposal> proposal(String id) {
        return loaded.book().proposal(id).or(() -> loaded.olderProposal(id));
    }

    /** Adding a verdict on the whole recording, where there is one, corrects that one. */
    private Change onTheOneMark(Change change) {
        Finding placed = change.finding();
        Optional<String> id = placed == null || !placed.kind().isWholeRecording()
                ? Optional.empty()
                : loaded.book().wholeRecordingId(placed.kind());
        if (placed == null || id.isEmpty()) {
            return change;
        }
        if (change.verb() == Verb.CORRECT) {
            if (resolve(change.markId())
                    .filter(mark -> mark.kind() != placed.kind())
                    .isPresent()) {
                throw new ProblemException(
                        "A recording has one " + placed.kind().word() + " mark, so " + change.markId()
                                + " cannot become another. Correct " + id.get() + " instead");
            }
            return change;
        }
        return new Change(Verb.CORRECT, id.get(), placed, change.reason(), change.comment());
    }

    private Decision decision(Change change, boolean ruling) {
        Finding placed = change.finding();
        if (change.verb() == Verb.ADD && placed != null) {
            String id = "a" + Digests.hex(UUID.randomUUID().toString(), ID_DIGITS);
            return new Decision(
                    id, Verb.ADD, placed, change.reason(), change.comment(), null, runOnView(placed), List.of());
        }
        Mark mark = resolve(change.markId())
                .orElseThrow(() -> new ProblemException("This recording has no mark with the id " + change.markId()));
        if (placed != null) {
            correctedSoFar.put(mark.id(), placed);
        }
        Optional<DecidedMark> decided = decided(change.markId());
        boolean contradicts =
                change.verb() == Verb.REJECT ? mark.status().isConfirmed() : mark.status() == MarkStatus.REJECTED;
        boolean settles = (mark.status() == MarkStatus.DISPUTED || (ruling && contradicts))
                && reviewer.role() == Role.NEUROLOGIST
                && change.verb().isOpinion();
        return new Decision(
                mark.id(),
                change.verb(),
                correctedSoFar.getOrDefault(mark.id(), mark.finding()),
                change.reason(),
                change.comment(),
                decided.isPresent()
                        ? decided.get().proposal()
                        : proposal(mark.id()).orElse(null),
                placed == null ? "" : runOnView(placed),
                settles ? standingActions(decided.orElseThrow()) : List.of());
    }

    private List<String> standingActions(DecidedMark mark) {
        return loaded.book().fromLog(log -> mark.standingOpinions()).stream()
                .map(opinion -> opinion.action().id())
                .toList();
    }

    private String runOnView(Finding finding) {
        return loaded.runs().stream()
                .filter(run -> run.listed() && run.kind().makes(finding.kind()))
                .map(CurrentRun::key)
                .findFirst()
                .orElse("");
    }
}
