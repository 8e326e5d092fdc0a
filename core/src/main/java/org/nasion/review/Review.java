package org.nasion.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.Marks;
import org.nasion.review.storage.Database;

/**
 * One recording's marks and the decisions about them. Any thread may call. The first call that needs the marks loads them;
 * after that, {@link #marks}, {@link #canUndo}, {@link #canRedo}, {@link #history} and {@link #agreement} touch no disk.
 * A method that changes something returns once the change is on the disk, or throws {@link ProblemException} having changed
 * nothing.
 */
public final class Review {

    private static final String UNMEASURED = "unmeasured/1/";

    private final Reviewers reviewers;
    private final Tables tables;

    private final LiveMarks live;
    private final StoredResults results;
    private final Documents documents;
    private final Documents local;
    private final RecordingSettings settings;
    private final Object deciding = new Object();
    private volatile Function<Finding, Evidence> measurer = finding -> Evidence.NONE;

    Review(String fingerprint, Database decisions, Database results, Reviewers reviewers) {

        this.reviewers = reviewers;
        tables = new Tables(decisions, results, fingerprint);

        live = new LiveMarks(tables);
        documents = new Documents(decisions, fingerprint);
        local = new Documents(decisions, "");
        settings = new RecordingSettings(documents);
        this.results = new StoredResults(tables, documents, live);
    }

    public String fingerprint() {
        return tables.log().recording();
    }

    /** The marks as they stand, at every confidence. */
    public Marks marks() {
        return live.marks();
    }

    /** Whether {@link #marks} answers without reading the disk. */
    public boolean isLoaded() {
        return live.isLoaded();
    }

    /** The listener runs on the thread that changed the marks or stored a block, so it should only hand the news on. */
    public void addListener(Runnable listener) {
        live.listeners().add(listener);
    }

    public void removeListener(Runnable listener) {
        live.listeners().remove(listener);
    }

    /** Takes in what other processes have decided and analysed. */
    public void refresh() {
        live.catchUp(true);
    }

    /** Tells the listeners of a change that lies outside the marks, such as one that makes results stale. */
    @Internal
    public void announce() {
        live.listeners().forEach(Runnable::run);
    }

    /** Decides as the current reviewer. */
    public List<String> decide(List<Change> changes) {
        return decide(reviewers.current(), changes);
    }

    /**
     * Makes the changes as one action, which one undo takes back. A neurologist's decision on a disputed mark settles it.
     * A decision on a pattern takes its discharges with it.
     *
     * @return the id of each change's mark, new ones included
     */
    public List<String> decide(Reviewer reviewer, List<Change> changes) {
        return decide(reviewer, changes, false);
    }

    /** The same, but a neurologist's word sets aside those who said otherwise, where it would else open a dispute. */
    @Internal
    public List<String> rule(Reviewer reviewer, List<Change> changes) {
        return decide(reviewer, changes, true);
    }

    private List<String> decide(Reviewer reviewer, List<Change> changes, boolean ruling) {
        if (changes.isEmpty()) {
            return List.of();
        }
        List<String> ids;
        synchronized (deciding) {
            // Drafted against the marks that the reviewer saw: a dispute that has just arisen elsewhere is not settled
            // unseen.
            Action action = drafter(reviewer).deciding(changes, ruling);
            tables.transaction(() -> {
                tables.append(action);
                reviewers.introduce(reviewer);
            });
            live.catchUp(false);
            ids = action.decisions().stream().map(Decision::markId).toList();
        }
        MarkBook book = live.loaded().book();
        int left = measure(
                book,
                book.fromLog(
                        log -> ids.stream().flatMap(id -> log.find(id).stream()).toList()),
                true,
                Progress.NONE);
        if (left > 0) {
            noteUnmeasured(unmeasured() + left);
        }
        return ids.subList(0, changes.size());
    }

    public boolean canUndo() {
        return nextToReverse(Action.Type.UNDO, reviewers.current()).isPresent();
    }

    public boolean canRedo() {
        return nextToReverse(Action.Type.REDO, reviewers.current()).isPresent();
    }

    /** Takes back the current reviewer's last action, and gives the ids of its marks; none when there is nothing to undo. */
    public List<String> undo() {
        return undo(reviewers.current());
    }

    public List<String> undo(Reviewer reviewer) {
        return reverse(Action.Type.UNDO, reviewer);
    }

    public List<String> redo() {
        return redo(reviewers.current());
    }

    public List<String> redo(Reviewer reviewer) {
        return reverse(Action.Type.REDO, reviewer);
    }

    private Optional<Action> nextToReverse(Action.Type type, Reviewer reviewer) {
        return live.loaded().book().fromLog(log -> log.nextToReverse(type, reviewer));
    }

    private List<String> reverse(Action.Type type, Reviewer reviewer) {
        synchronized (deciding) {
            Optional<Action> target = nextToReverse(type, reviewer);
            if (target.isEmpty()) {
                return List.of();
            }
            tables.append(drafter(reviewer).action(type, target.get().id(), List.of()));
            live.catchUp(false);
            return target.get().decisions().stream()
                    .map(Decision::markId)
                    .distinct()
                    .toList();
        }
    }

    /** Whether anyone has ever decided anything here. It loads no marks. */
    public boolean hasDecisions() {
        return !tables.log().isEmpty();
    }

    /** Takes over another review's decisions, reports and settings, which keeps its own. Doing so again changes nothing. */
    @Internal
    public ReviewFile.Merged carryOver(Review other, Path file) {
        return new ReviewMerge(this)
                .carryOver(
                        ReviewFile.contentOf(other),
                        other.tables.actionsAfter(0).rows(),
                        file);
    }

    /** Everything done to a mark, oldest first. */
    public List<HistoryEntry> history(String markId) {
        return live.loaded().book().fromLog(log -> log.history(markId));
    }

    /** One for each pair of reviewers who decided on the same marks. */
    public List<Agreement> agreement() {
        return live.loaded().book().fromLog(log -> Agreement.of(log.marks()));
    }

    /** The mark that an id from a table means. It may come from an earlier analysis, or stand for a decided mark. */
    public Optional<Mark> resolve(String id) {
        return drafter(reviewers.current()).resolve(id);
    }

    /** Whether the reviewer has already said exactly this. */
    public boolean repeats(Reviewer reviewer, Change change) {
        return drafter(reviewer).repeats(change);
    }

    private Drafter drafter(Reviewer reviewer) {
        return new Drafter(live.loaded(), reviewer);
    }

    /** Gives the marks their groups, by id, in place of any earlier ones. Groups are derived, so they are not stored. */
    public void setGroups(Map<String, String> groupById) {
        live.setGroups(groupById);
    }

    /** Sets how added and corrected findings get their evidence while the recording is at hand. */
    public void measureWith(Function<Finding, Evidence> measure) {
        measurer = measure;
    }

    /** Measures what could not be measured when it was decided, or came from another computer. */
    public void measureMissing() {
        measureMissing(false, Progress.NONE);
    }

    /** In a hurry, very many are left for later; see {@link #unmeasured}. */
    @Internal
    public void measureMissing(boolean hurry, Progress progress) {
        MarkBook book = (live.isLoaded() ? live.loaded() : new LoadedReview(tables)).book();
        noteUnmeasured(measure(book, book.fromLog(DecisionLog::marks), hurry, progress));
    }

    /** About how many placed marks wait to be measured. Until they are, they teach no model. */
    @Internal
    public int unmeasured() {
        return local.read(UNMEASURED + fingerprint()).map(Integer::parseInt).orElse(0);
    }

    private void noteUnmeasured(int count) {
        try {
            if (count > 0) {
                local.write(UNMEASURED + fingerprint(), Integer.toString(count));
            } else if (unmeasured() > 0) {
                local.delete(UNMEASURED + fingerprint());
            }
        } catch (ProblemException diskFull) {
            // The next analysis counts them again.
        }
    }

    private int measure(MarkBook book, List<DecidedMark> marks, boolean hurry, Progress progress) {
        List<Finding> wanted = book.fromLog(log -> marks.stream()
                .flatMap(Examples::findingsToMeasure)
                .distinct()
                .filter(finding -> !book.isMeasured(finding))
                .toList());
        int left = new Measurements(measurer, tables.shown()).store(wanted, hurry, progress);
        if (left < wanted.size() && live.isLoaded()) {
            live.catchUp(false);
        }
        return left;
    }

    /** How many of the marks shown by default there are of each kind and status, found with little memory. */
    public Tally tally() {
        return Tally.of(lightMarks());
    }

    /** Right about artifacts and the marks shown by default. Unless all are loaded anyway, other undecided ones lack evidence and description, and all lack groups. */
    public Marks lightMarks() {
        return live.lightBook(AnalysisKind::makesMarks).publish();
    }

    public StoredResults results() {
        return results;
    }

    public RecordingSettings settings() {
        return settings;
    }

    public Documents documents() {
        return documents;
    }

    Tables tables() {
        return tables;
    }

    Reviewers reviewers() {
        return reviewers;
    }
}
