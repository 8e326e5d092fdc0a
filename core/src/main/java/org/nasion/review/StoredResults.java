package org.nasion.review;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Outcome;
import org.nasion.analysis.ResultStore;
import org.nasion.analysis.Runner;
import org.nasion.analysis.Series;
import org.nasion.analysis.stale.FinishContext;
import org.nasion.base.Internal;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.review.results.CurrentRun;
import org.nasion.review.results.PauseKey;
import org.nasion.review.results.ResultTables;
import org.nasion.review.results.RunStore;
import org.nasion.review.results.ShownResults;
import org.nasion.signal.ScalpReader;

/** One recording's analysis results in the workspace. These calls read the disk. */
public final class StoredResults {
    /** An empty document that is there once the recording has been seen to grow. */
    static final String GROWN = RecordingSettings.SIGNAL + "grown";

    private final ShownResults tables;
    private final ResultTables results;
    private final Documents documents;
    private final LiveMarks live;
    private volatile long durationMicros;

    StoredResults(Tables tables, Documents documents, LiveMarks live) {
        this.documents = documents;
        this.tables = tables.shown();
        results = tables.results();
        this.live = live;
    }

    /**
     * Makes these analyses the ones whose marks are shown, and gives the store for running them.
     *
     * @param listed the kinds that were asked for; the others are used but their marks are not listed
     */
    public ResultStore begin(ScalpReader reader, List<Analysis> analyses, Set<AnalysisKind> listed) {
        RunStore store = storeFor(reader);
        results.transaction(() -> analyses.forEach(analysis -> results.use(store.keyOf(analysis), analysis.kind())));
        List<CurrentRun> runs = analyses.stream()
                .map(analysis -> new CurrentRun(
                        analysis.kind(),
                        store.keyOf(analysis),
                        analysis.version(),
                        listed.contains(analysis.kind()),
                        obstacle(analysis, reader)))
                .toList();
        tables.database().transaction(() -> runs.forEach(tables::makeCurrent));
        if (live.isLoaded()) {
            live.catchUp(true);
        } else {
            live.lightBook(kind -> false);
        }
        return store;
    }

    private RunStore storeFor(ScalpReader reader) {
        return new RunStore(reader, PauseKey.keyOf(reader.recording().info().segments(), documents), results, live);
    }

    /** An analysis's detections at every confidence, computed unless they are stored. The marks on view stay as they are. */
    @Internal
    public List<Detection> detectBeside(ScalpReader reader, Analysis analysis, Progress progress) {
        RunStore store = storeFor(reader);
        String run = store.keyOf(analysis);
        keyOf(analysis.kind()).ifPresent(shown -> results.use(shown, analysis.kind()));
        results.use(run, analysis.kind());
        if (new Runner(reader, List.of(analysis), store)
                        .givingWay()
                        .run(progress)
                        .get(0)
                instanceof Outcome.Failed failed) {
            throw failed.cause();
        }
        return results.blockNumbers(run).stream()
                .flatMap(number -> results.detections(run, number).stream())
                .toList();
    }

    /** Says how long the recording is now. An analysis that saw less of it is not finished. */
    @Internal
    public void expect(long micros) {
        durationMicros = micros;
    }

    /** Call it before a recording is noted as longer than it was. */
    @Internal
    public void prepareForGrowth() {
        if (documents.read(GROWN).isEmpty()) {
            results.doubtUnknownReach();
            documents.write(GROWN, "");
        }
    }

    private static String obstacle(Analysis analysis, ScalpReader reader) {
        try {
            return reader.cores().isEmpty()
                    ? "the recording holds no samples"
                    : analysis.obstacle(reader).orElse("");
        } catch (RuntimeException reportedByTheRunner) {
            return "";
        }
    }

    /** One for each analysis that has been asked for. */
    public List<AnalysisState> states() {
        return tables.currentRuns().stream()
                .filter(CurrentRun::listed)
                .map(run -> new AnalysisState(
                        run.kind(),
                        run.version(),
                        results.isFinishedTo(run.key(), durationMicros) && !isStale(run),
                        run.obstacle()))
                .sorted(Comparator.comparing(AnalysisState::kind))
                .toList();
    }

    /** The analyses whose whole-recording results rest on artifacts that have changed since, by anyone's hand. */
    @Internal
    public Set<AnalysisKind> stale() {
        return tables.currentRuns().stream()
                .filter(run -> isStale(run) && results.isFinishedTo(run.key(), durationMicros))
                .map(CurrentRun::kind)
                .collect(Collectors.toSet());
    }

    private boolean isStale(CurrentRun run) {
        return FinishContext.isStale(results.finishContext(run.key()).orElse(""), live::artifacts);
    }

    /** The size of the current detections as they are stored. Loaded as marks, they take about twice that. */
    public long detectionBytes() {
        return tables.currentRuns().stream()
                .mapToLong(run -> results.detectionBytes(run.key()))
                .sum();
    }

    /** What the analysis has stored under that name so far, a part for each block, in order of time. */
    public List<Series> series(AnalysisKind kind, String name) {
        return keyOf(kind).map(run -> results.series(run, name)).orElse(List.of());
    }

    /** Names the results that {@link #series} reads, for a cache. Empty before the first analysis. */
    public Optional<String> keyOf(AnalysisKind kind) {
        return tables.currentRuns().stream()
                .filter(run -> run.kind() == kind)
                .map(CurrentRun::key)
                .findFirst();
    }

    /** For each block, a number that changes when the block is computed again because the recording has grown. */
    @Internal
    public Map<Integer, Long> blockStamps(String key) {
        return results.reaches(key).tailMap(0);
    }

    /** The series of every name from the blocks that are not in the set, which then join it. */
    public List<Series> newSeries(String key, BitSet seenBlocks) {
        List<Series> found = new ArrayList<>();
        for (int number : results.blockNumbers(key)) {
            if (number != ResultTables.FINISH && !seenBlocks.get(number)) {
                found.addAll(results.series(key, number));
                seenBlocks.set(number);
            }
        }
        return found;
    }

    /** The artifacts in force, listed or not, with the reviewers' changes, in order of onset. */
    public List<Finding> artifacts() {
        return live.artifacts();
    }
}
