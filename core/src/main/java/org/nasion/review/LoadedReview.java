package org.nasion.review;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    private final Tables tables;
    private final ResultTables results;
    private final List<CurrentRun> runs;
    private final MarkBook book;
    private final Map<String, BitSet> blocks = new HashMap<>();
    private final Map<String, String> finishContexts = new HashMap<>();
    private final Map<String, List<Proposal>> finishes = new HashMap<>();
    private @Nullable Map<String, Proposal> older;
    private final Set<String> listedWhenFinished = new HashSet<>();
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

    /** Takes the wanted detections of the blocks that it has not seen. Tells whether there were any such blocks. */
    boolean takeResults(Predicate<AnalysisKind> kinds, Function<List<Detection>, List<Detection>> wanted) {
        boolean any = false;
        for (CurrentRun run : runs) {
            if (!kinds.test(run.kind())) {
                continue;
            }
            Optional<String> context = results.finishContext(run.key());
            // A run that was finished when its blocks were last listed gets no more.
            for (int number :
                    listedWhenFinished.contains(run.key()) ? List.<Integer>of() : results.blockNumbers(run.key())) {
                if (number != ResultTables.FINISH && !blocksOf(run.key()).get(number)) {
                    takeBlock(run.key(), number, wanted.apply(results.detections(run.key(), number)));
                    any = true;
                }
            }
            context.ifPresent(finished -> listedWhenFinished.add(run.key()));
            if (context.isPresent() && !context.get().equals(finishContexts.get(run.key()))) {
                takeFinish(run.key(), context.get(), wanted.apply(results.detections(run.key(), ResultTables.FINISH)));
                any = true;
            }
        }
        return any;
    }

    void takeBlock(String run, int number, List<Detection> detections) {
        if (isCurrent(run)) {
            blocksOf(run).set(number);
            book.propose(results.proposals(run, detections));
        }
    }

    void takeFinish(String run, String context, List<Detection> detections) {
        if (isCurrent(run)) {
            List<Proposal> proposals = results.proposals(run, detections);
            book.withdraw(finishes.getOrDefault(run, List.of()));
            book.propose(proposals);
            finishes.put(run, proposals);
            finishContexts.put(run, context);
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

    private BitSet blocksOf(String run) {
        return blocks.computeIfAbsent(run, unused -> new BitSet());
    }
}
