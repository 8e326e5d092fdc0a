package org.nasion.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.review.results.CurrentRun;
import org.nasion.review.results.Proposal;
import org.nasion.review.results.ResultTables;
import org.nasion.review.storage.Database;

/** A {@link MarkBook} and how much of the databases it has taken in, so that it can catch up with any process's work. */
final class LoadedReview {
    /** A block in the book. Its stamp changes when it is computed again. */
    private record Taken(String stamp, List<Proposal> proposals) {}

    private final Tables tables;
    private final ResultTables results;
    private final List<CurrentRun> runs;
    private final MarkBook book;
    private final Map<String, Map<Integer, Taken>> blocks = new HashMap<>();
    private @Nullable Map<String, Proposal> older;

    /** A run gets no more blocks until it is finished anew, so its blocks are listed only when this changes. */
    private final Map<String, String> listedAtFinish = new HashMap<>();

    private long lastAction;
    private long lastMeasurement;

    /** Reads the log. The detections follow with {@link #takeResults}. */
    LoadedReview(Tables tables) {
        this.tables = tables;
        results = tables.results();
        runs = tables.shown().currentRuns();
        Database.Numbered<Action> actions = tables.actionsAfter(0);
        lastAction = actions.last();
        book = new MarkBook(
                DecisionLog.of(actions.rows()),
                runs.stream().filter(run -> !run.listed()).map(CurrentRun::key).collect(Collectors.toSet()));
        takeMeasurements();
    }

    MarkBook book() {
        return book;
    }

    List<CurrentRun> runs() {
        return runs;
    }

    /** False when it must be loaded anew: other runs are current, or a merge has put actions in the past. */
    boolean takeDecisions() {
        if (!tables.shown().currentRuns().equals(runs)) {
            return false;
        }
        Database.Numbered<Action> actions = tables.actionsAfter(lastAction);
        for (Action action : actions.rows()) {
            if (!book.fromLog(log -> log.comesNext(action))) {
                return false;
            }
            book.add(action);
        }
        lastAction = actions.last();
        takeMeasurements();
        return true;
    }

    private void takeMeasurements() {
        Database.Numbered<Map.Entry<Finding, Evidence>> measured =
                tables.shown().measurementsAfter(lastMeasurement);
        measured.rows().forEach(row -> book.addMeasured(row.getKey(), row.getValue()));
        lastMeasurement = measured.last();
    }

    /** Takes the wanted detections of the blocks that are new or computed again. Tells whether there were any such blocks. */
    boolean takeResults(Predicate<AnalysisKind> kinds, Function<List<Detection>, List<Detection>> wanted) {
        boolean any = false;
        for (CurrentRun run : runs) {
            any |= kinds.test(run.kind()) && takeRun(run.key(), wanted);
        }
        return any;
    }

    private boolean takeRun(String run, Function<List<Detection>, List<Detection>> wanted) {
        Optional<String> finish = results.finishContext(run)
                .map(context ->
                        context + results.reach(run, ResultTables.FINISH).orElse(0L));
        if (finish.isPresent() && finish.get().equals(listedAtFinish.get(run))) {
            return false;
        }
        boolean any = false;
        for (Map.Entry<Integer, Long> block : results.reaches(run).entrySet()) {
            int number = block.getKey();
            Optional<String> stamp = number == ResultTables.FINISH
                    ? finish
                    : Optional.of(block.getValue().toString());
            Taken taken = blocksOf(run).get(number);
            if (stamp.isPresent() && (taken == null || !taken.stamp().equals(stamp.get()))) {
                take(run, number, stamp.get(), wanted.apply(results.detections(run, number)));
                any = true;
            }
        }
        finish.ifPresent(stamp -> listedAtFinish.put(run, stamp));
        return any;
    }

    void takeBlock(String run, int number, long reach, List<Detection> detections) {
        take(run, number, Long.toString(reach), detections);
    }

    void takeFinish(String run, String context, long reach, List<Detection> detections) {
        listedAtFinish.remove(run);
        take(run, ResultTables.FINISH, context + reach, detections);
    }

    private void take(String run, int number, String stamp, List<Detection> detections) {
        if (isCurrent(run)) {
            Taken taken = new Taken(stamp, results.proposals(run, detections));
            Taken before = blocksOf(run).put(number, taken);
            book.replace(before == null ? List.of() : before.proposals(), taken.proposals());
        }
    }

    /** A detection of a run that is stored but no longer shown. Those runs are read when this is first asked. */
    synchronized Optional<Proposal> olderProposal(String id) {
        if (older == null) {
            older = results.runs().stream()
                    .filter(run -> !isCurrent(run))
                    .flatMap(run -> results.blockNumbers(run).stream()
                            .flatMap(number -> results.proposals(run, results.detections(run, number)).stream()))
                    .collect(Collectors.toMap(Proposal::id, proposal -> proposal, (latest, earlier) -> latest));
        }
        return Optional.ofNullable(older.get(id));
    }

    private boolean isCurrent(String key) {
        return runs.stream().anyMatch(run -> run.key().equals(key));
    }

    private Map<Integer, Taken> blocksOf(String run) {
        return blocks.computeIfAbsent(run, unused -> new HashMap<>());
    }
}
