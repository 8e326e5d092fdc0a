package org.nasion.review;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.Internal;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.review.results.Clearing;
import org.nasion.review.signal.SignalIndex;
import org.nasion.review.storage.Backups;
import org.nasion.review.storage.Database;
import org.nasion.review.storage.Databases;
import org.nasion.review.storage.LogTable;
import org.nasion.review.storage.ReviewStamp;
import org.nasion.training.Example;

/** One user's decisions, settings and analysis results. Threads may share one, and processes may share its folder. */
public final class Workspace implements AutoCloseable {
    private final Path folder;
    private final Database decisions;
    private final Database results;
    private final List<String> notices;
    private final Reviewers reviewers;
    private final Backups backups;
    private final List<Runnable> lastWork = new CopyOnWriteArrayList<>();
    private final AtomicBoolean closed = new AtomicBoolean();

    private Workspace(Path folder, Database decisions, Database results, List<String> notices) {
        this.folder = folder;
        this.decisions = decisions;
        this.results = results;
        this.notices = notices;
        reviewers = new Reviewers(decisions);
        backups = new Backups(folder);
    }

    /** Opens the user's workspace, at {@link WorkspaceFolder#locate()}. */
    public static Workspace open() {
        return open(WorkspaceFolder.locate());
    }

    /**
     * Opens a workspace, making or repairing it if need be.
     *
     * @throws ProblemException when it cannot be written, or comes from a newer version, in which case it is left untouched
     */
    public static Workspace open(Path folder) {
        Path absolute = WorkspaceFolder.create(folder.toAbsolutePath());
        Databases opened = Databases.open(absolute, ActionJson::read);
        return new Workspace(absolute, opened.decisions(), opened.results(), opened.notices());
    }

    public Path folder() {
        return folder;
    }

    /** What was repaired on opening, or why nothing can be saved, in plain words, for the user to see. */
    public List<String> notices() {
        return notices;
    }

    public Reviewers reviewers() {
        return reviewers;
    }

    /** Texts that belong to no recording, such as a department's heading. They do not travel in review files. */
    public Documents documents() {
        return new Documents(decisions, "");
    }

    @Internal
    public SignalIndex signals() {
        return new SignalIndex(decisions);
    }

    public Catalogue catalogue() {
        return new Catalogue(decisions);
    }

    /** The review of the recording with this fingerprint, which is empty for one that is new. */
    public Review review(String fingerprint) {
        return new Review(fingerprint, decisions, results, reviewers);
    }

    /** The fingerprints of the recordings on which anyone has decided. */
    @Internal
    public List<String> reviewed() {
        return LogTable.recordings(decisions);
    }

    /** For each recording, what tells whether its review has changed. */
    @Internal
    public List<ReviewStamp> stamps() {
        return ReviewStamp.of(decisions, results);
    }

    /** A number that changes whenever any process writes to the workspace. It costs next to nothing. */
    @Internal
    public long changeCount() {
        String sql = "SELECT data_version + total_changes() FROM pragma_data_version";
        return decisions.number(sql) + results.number(sql);
    }

    /** Does all of the work's writes to documents and the catalogue, or none, with one flush of the disk. */
    @Internal
    public void atOnce(Runnable work) {
        decisions.transaction(work);
    }

    /** Adds work for the start of {@link #close}, while the workspace can still be used. */
    @Internal
    public void beforeClosing(Runnable work) {
        lastWork.add(work);
    }

    /** What people have settled about this analysis's marks, in all recordings, whether or not the files are still there. */
    public List<Example> examples(AnalysisKind kind) {
        // A mark that was carried into another review, as from a piece into its study, teaches once: as last decided.
        Map<String, Map.Entry<Long, List<Example>>> byOrigin = new LinkedHashMap<>();
        Map<String, Integer> order = new HashMap<>();
        for (String recording : reviewed()) {
            order.put(recording, order.size());
            Tables tables = new Tables(decisions, results, recording);
            Map<Finding, Evidence> measured = tables.shown().measurements();
            for (DecidedMark mark :
                    DecisionLog.of(tables.actionsAfter(0).rows()).marks()) {
                List<DecidedMark.Entry> entries = mark.entries();
                List<Example> own = Examples.of(recording, mark, measured)
                        .filter(example -> kind.makes(example.finding().kind()))
                        .toList();
                byOrigin.merge(
                        entries.get(0).action().id() + mark.id(),
                        Map.entry(entries.get(entries.size() - 1).action().rank(), own),
                        (one, other) -> other.getKey() > one.getKey()
                                        || (other.getKey().equals(one.getKey())
                                                && one.getValue().isEmpty())
                                ? other
                                : one);
            }
        }

        return byOrigin.values().stream()
                .flatMap(entry -> entry.getValue().stream())
                .sorted(Comparator.<Example>comparingInt(example -> order.getOrDefault(example.recording(), 0))
                        .thenComparingLong(example -> example.finding().span().startMicros()))
                .toList();
    }

    /** Frees the space of analysis results that have gone unused for this long. Analysing a recording again brings them back. */
    @Internal
    public Clearing clearResults(Duration unusedFor) {
        return Clearing.of(results, Instant.now().minus(unusedFor));
    }

    /** Backs up if work has been saved since the last backup and that is some minutes old. For a window that stays open. */
    public void backUpIfDue() {
        backups.makeIfDue(decisions, false);
    }

    Database decisions() {
        return decisions;
    }

    /** Backs up what has changed. */
    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        try (decisions;
                results) {
            lastWork.forEach(Runnable::run);
            backups.makeIfDue(decisions, true);
        }
    }
}
