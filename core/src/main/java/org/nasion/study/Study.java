package org.nasion.study;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Outcome;
import org.nasion.analysis.ResultStore;
import org.nasion.analysis.Runner;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.base.log.Log;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.format.source.OnePass;
import org.nasion.format.text.MissingRateException;
import org.nasion.group.SpikeGroups;
import org.nasion.mark.Detection;
import org.nasion.mark.Marks;
import org.nasion.recording.Recording;
import org.nasion.review.AnalysisState;
import org.nasion.review.Review;
import org.nasion.review.Tally;
import org.nasion.review.Workspace;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.study.identity.Identity;
import org.nasion.study.identity.Recognition;

/** An open recording with its review: what the window and the command line both work on. Any thread may call. */
public final class Study implements AutoCloseable {
    /** Every analysis, the overview's trends included. */
    public static final Set<AnalysisKind> EVERYTHING = Collections.unmodifiableSet(EnumSet.allOf(AnalysisKind.class));

    private static final int MOST_WINDOW_THREADS = 6;

    /** What can change from outside that calls for a new analysis. */
    private record Inputs(Set<String> badElectrodes, List<String> modelIds, String openOptions, long dueMicros) {}

    private final Workspace workspace;

    private final Review review;
    private final Analyses analyses;
    private final Identity identity;
    private final Growth growth;

    /** Keeps a run that is starting from undoing a choice of method. */
    private final Object choosing = new Object();

    /** Keeps the recording, its options and the reader in step. */
    private final Object reading = new Object();

    private volatile Recording recording;
    private volatile OpenOptions options;
    private volatile Set<String> badElectrodes;
    private volatile ScalpReader reader;
    private volatile @Nullable Inputs analysed;
    private volatile Set<AnalysisKind> failed = Set.of();

    /** What opening has read, for the first analysis, unless memory runs short before. */
    private volatile SoftReference<OnePass> opening = new SoftReference<>(null);

    private List<?> announced = List.of();
    private List<?> changesTaken = List.of();
    private final List<Watch> watches = new ArrayList<>();

    /** A file's own fingerprint, and the review that it belongs to. */
    private record Found(String fingerprint, Review review) {}

    private Study(Workspace workspace, Recording recording, OpenOptions options, Found found) {
        this.workspace = workspace;
        this.recording = recording;
        this.options = options;
        review = found.review();
        badElectrodes = review.settings().badElectrodes();
        reader = new ScalpReader(recording, badElectrodes);
        analyses = new Analyses(workspace.folder());
        identity = new Identity(workspace, review, found.fingerprint(), recording);
        JoinedPieces.carryInto(workspace, review, recording.info());
        growth = new Growth(recording.info());
        review.results().expect(recording.info().durationMicros());
        review.measureWith(finding -> analyses.measure(reader, finding));
        enterInCatalogue();
    }

    private void enterInCatalogue() {
        try {
            file().ifPresent(file -> workspace.catalogue().opened(review.fingerprint(), file, recording.info()));
        } catch (ProblemException diskFull) {
            // Missing from the recent list is no reason not to read or export a recording.
        }
    }

    /** Opens a file with the options stored for it. The marks are not loaded until they are asked for. */
    public static Study open(Workspace workspace, Path file) {
        return open(workspace, file, OpenOptions.NONE);
    }

    /** Opens a file with these options over the stored ones, and stores the result. */
    public static Study open(Workspace workspace, Path file, OpenOptions given) {
        return keepingReads(() -> {
            Found found = find(workspace, file);
            return open(
                    workspace, file, StoredOptions.over(given, StoredOptions.of(found.review(), file), file), found);
        });
    }

    /** Opens a file with exactly these options, which replace the stored ones. */
    public static Study openAnew(Workspace workspace, Path file, OpenOptions options) {
        return keepingReads(() -> open(workspace, file, options, find(workspace, file)));
    }

    private static Study keepingReads(Supplier<Study> open) {
        OnePass pass = new OnePass();
        Study study = pass.sharing(open);
        study.opening = new SoftReference<>(pass);
        return study;
    }

    private OnePass takePass() {
        OnePass pass = opening.get();
        opening.clear();
        return pass == null ? new OnePass() : pass;
    }

    private static Study open(Workspace workspace, Path file, OpenOptions options, Found found) {
        Recording recording = Recordings.open(file, options);
        try {
            return new Study(
                    workspace, recording, StoredOptions.save(found.review(), recording.info(), options), found);
        } catch (RuntimeException e) {
            recording.close();
            throw e;
        }
    }

    /**
     * Takes over a recording that was opened with no options, or lives only in memory, so that a window can show its first
     * page before the workspace is ready. If options are stored for it, the file is opened again: {@link #recording()} is
     * then another one, and the given one remains the caller's to close.
     */
    public static Study of(Workspace workspace, Recording recording) {
        return keepingReads(() -> takeOver(workspace, recording));
    }

    private static Study takeOver(Workspace workspace, Recording recording) {
        Found found = find(workspace, recording.fingerprint(), recording.info().files(), () -> recording);
        OpenOptions stored = StoredOptions.of(found.review());
        return stored.equals(OpenOptions.NONE) || recording.info().files().isEmpty()
                ? new Study(workspace, recording, OpenOptions.NONE, found)
                : open(
                        workspace,
                        recording.info().files().get(0),
                        StoredOptions.of(
                                found.review(), recording.info().files().get(0)),
                        found);
    }

    /** A file's review, without opening the file as a study. */
    public static Review reviewOf(Workspace workspace, Path file) {
        return find(workspace, file).review();
    }

    private static Found find(Workspace workspace, Path file) {
        // Any rate will do for a text file, since samples are compared by their numbers. No file stays open.
        return find(workspace, Recordings.fingerprint(file), Recordings.files(file), () -> {
            try {
                return Recordings.open(file);
            } catch (MissingRateException e) {
                return Recordings.open(file, OpenOptions.NONE.withRateHz((double) Block.FAST_HZ));
            }
        });
    }

    private static Found find(Workspace workspace, String fingerprint, List<Path> files, Supplier<Recording> opened) {
        String own = new Lookalikes(workspace).distinguish(fingerprint, files);
        // A lookalike has been read through and found to differ, which the probes of a signature might not show.
        return new Found(
                own, workspace.review(own.equals(fingerprint) ? Recognition.reviewOf(workspace, own, opened) : own));
    }

    /**
     * Measures the placed marks that a large import left for later, in every recording, so that a model can learn from them.
     *
     * @return a notice for each recording that is not at hand
     */
    @Internal
    public static List<String> measureWaiting(Workspace workspace, Progress progress) {
        List<String> notices = new ArrayList<>();
        List<Review> waiting = workspace.reviewed().stream()
                .map(workspace::review)
                .filter(review -> review.unmeasured() > 0)
                .toList();
        for (int i = 0; i < waiting.size(); i++) {
            Review review = waiting.get(i);
            Path file = workspace.catalogue().pathOf(review.fingerprint()).orElse(Path.of("A recording"));
            try (Study study = open(workspace, file)) {
                study.review.measureMissing(
                        false, progress.part((double) i / waiting.size(), (i + 1.0) / waiting.size()));
            } catch (ProblemException away) {
                Log.fault("opening a recording to measure its marks", away);
            }
            if (review.unmeasured() > 0) {
                notices.add(file + " is not at hand, so " + review.unmeasured()
                        + " of its added marks are unmeasured and teach nothing.");
            }
        }
        return notices;
    }

    /** What the user should be told on opening. The recording's own notices are in its info. */
    public List<String> notices() {
        String place = file().map(file -> file + ": ").orElse("");
        return Stream.of(
                        identity.remarks().stream(),
                        identity
                                .patientNotice()
                                .map(text -> place + text + " See nasion review --accept-name and --restore-name.")
                                .stream(),
                        identity.offer().map(text -> place + text + " See nasion review --carry-over.").stream())
                .flatMap(some -> some)
                .toList();
    }

    /** How the file stands to its review: another patient name, or another review that may be its own. */
    @Internal
    public Identity identity() {
        return identity;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Another one takes its place when the file grows or other options are taken. */
    public Recording recording() {
        return recording;
    }

    /** The recording's main file; empty for one that is only in memory. */
    public Optional<Path> file() {
        return recording.info().files().stream().findFirst();
    }

    public OpenOptions options() {
        return options;
    }

    public Review review() {
        return review;
    }

    /** The signals as the analyses see them, without the bad electrodes. */
    public ScalpReader reader() {
        return reader;
    }

    public Set<String> badElectrodes() {
        return badElectrodes;
    }

    /** Stores them. The marks follow at the next {@link #analyze}. */
    public void setBadElectrodes(Set<String> names) {
        review.settings().setBadElectrodes(names);
        leaveOut(names);
    }

    private void leaveOut(Set<String> names) {
        synchronized (reading) {
            badElectrodes = Set.copyOf(names);
            read(recording);
        }
    }

    private void read(Recording opened) {
        recording = opened;
        reader = new ScalpReader(opened, badElectrodes);
        review.results().expect(opened.info().durationMicros());
    }

    /** Reads the file from now on as the review says, which an import or another process may have changed. */
    @Internal
    public void takeStoredSettings() {
        identity.refresh();
        synchronized (reading) {
            OpenOptions stored =
                    file().map(file -> StoredOptions.of(review, file)).orElse(options);
            if (!stored.equals(options) && file().isPresent()) {
                read(Recordings.open(file().get(), stored));
                options = stored;
            }
            Set<String> bad = review.settings().badElectrodes();
            if (!bad.equals(badElectrodes)) {
                leaveOut(bad);
            }
        }
    }

    /** Takes in what has been written to the file since it was last looked at, and tells whether there was any. */
    @Internal
    public boolean followFile() {
        synchronized (reading) {
            if (!growth.filesChanged()) {
                return false;
            }
            Recording now;
            try {
                now = Recordings.open(file().orElseThrow(), options);
                if (now.info().durationMicros() <= recording.info().durationMicros() || !identity.follows(now)) {
                    return false;
                }
            } catch (ProblemException awayOrHalfWritten) {
                return false;
            }
            read(now);
            growth.reached(now.info().durationMicros());
        }
        review.announce();
        identity.saveSignature();
        enterInCatalogue();
        return true;
    }

    /** Whether the file has grown in the last half minute while this study was watching. */
    @Internal
    public boolean isBeingWritten() {
        return growth.isLive();
    }

    /** The marks as exports list them, with the spikes grouped. */
    public Marks groupedMarks() {
        refreshStale();
        new SpikeGroups(review).update();
        return review.marks();
    }

    /** Runs every analysis with the active models. */
    public List<Outcome> analyze(Progress progress) {
        return analyze(EVERYTHING, Method.DEFAULT, progress, () -> 0);
    }

    /**
     * Makes these analyses' marks the current ones, and computes whatever of them is not stored yet. Marks appear in the
     * review block by block.
     *
     * @param focusMicros the time being read, which is analysed first
     * @return how each ended; one that ran only because another needs it is included only if it failed
     * @throws CancellationException from the progress; a later call goes on from there
     */
    public List<Outcome> analyze(Set<AnalysisKind> kinds, Method method, Progress progress, LongSupplier focusMicros) {
        return analyze(() -> kinds, kind -> method, progress, runner -> runner.focus(focusMicros));
    }

    /**
     * Runs the analyses for someone who is reading meanwhile: from their page onwards, and with a core left for them. Each
     * keeps the method that is on view, and one that runs only on request is left out until it has been asked for.
     */
    public List<Outcome> analyzeBesideReader(Progress progress, LongSupplier focusMicros) {
        return analyze(
                () -> EVERYTHING.stream()
                        .filter(kind -> !kind.isOnRequest() || methods().containsKey(kind))
                        .collect(Collectors.toSet()),
                kind -> methods().getOrDefault(kind, Method.DEFAULT),
                progress,
                runner -> runner.focus(focusMicros)
                        .givingWay()
                        .threads(Math.min(
                                MOST_WINDOW_THREADS, Runtime.getRuntime().availableProcessors() - 1)));
    }

    /** The method whose marks are on view, for each analysis that has been asked for. It reads the disk. */
    @Internal
    public Map<AnalysisKind, Method> methods() {
        return review.results().states().stream().collect(Collectors.toMap(AnalysisState::kind, Analyses::methodOf));
    }

    /** Puts that method's marks on view, as far as they are stored. {@link #analyzeBesideReader} makes the rest. */
    @Internal
    public void choose(AnalysisKind kind, Method method) {
        synchronized (choosing) {
            review.results().begin(reader, List.of(analyses.analysis(kind, method)), Set.of(kind));
        }
    }

    /** One method's detections at every confidence, computed unless they are stored. The marks on view stay as they are. */
    @Internal
    public List<Detection> detectBeside(AnalysisKind kind, Method method, Progress progress) {
        return review.results().detectBeside(reader, analyses.analysis(kind, method), progress);
    }

    private List<Outcome> analyze(
            Supplier<Set<AnalysisKind>> wanted,
            Function<AnalysisKind, Method> methodFor,
            Progress progress,
            UnaryOperator<Runner> setUp) {
        Inputs inputs = inputs();
        takeStoredSettings();
        identity.saveSignature();
        ScalpReader signals = reader;
        List<Outcome> outcomes = new ArrayList<>();
        Set<AnalysisKind> kinds;
        List<Analysis> chosen;
        ResultStore store;
        synchronized (choosing) {
            kinds = wanted.get();
            chosen = analyses.load(kinds, methodFor, review.results().states(), outcomes::add);
            store = review.results().begin(signals, chosen, kinds);
        }
        Sweep sweep = new Sweep(takePass(), identity.lackingOf(signals.recording()));
        outcomes.addAll(setUp.apply(sweep.runner(signals, chosen, store)).run(progress));
        analysed = inputs;
        failed = outcomes.stream()
                .filter(Outcome.Failed.class::isInstance)
                .map(Outcome::kind)
                .collect(Collectors.toSet());
        refreshStale();
        review.measureMissing(true, Progress.NONE);
        if (!isBeingWritten()
                && outcomes.stream().anyMatch(outcome -> outcome instanceof Outcome.Done done && !done.reused())) {
            sweep.pass().sweeping(() -> {
                new Lookalikes(workspace).remember(recording.info().files());
                sweep.chunks().ifPresent(sums -> identity.readThrough(signals.recording(), sums));
            });
        }
        return outcomes.stream()
                .filter(outcome -> kinds.contains(outcome.kind()) || outcome instanceof Outcome.Failed)
                .sorted(Comparator.comparing(Outcome::kind))
                .toList();
    }

    /**
     * Whether the last {@link #analyze} has been overtaken: by a decision on an artifact, other bad electrodes or another
     * model, here or in another process. The review's listeners hear of each such change. It reads the disk.
     */
    @Internal
    public boolean isStale() {
        return !inputs().equals(analysed)
                || !failed.containsAll(review.results().stale());
    }

    /** Works out again the results on view that rest on changed artifacts. It reads no block, so it takes a moment. */
    @Internal
    public void refreshStale() {
        Set<AnalysisKind> stale = new HashSet<>(review.results().stale());
        stale.removeAll(failed);
        if (!stale.isEmpty()
                && review.settings().badElectrodes().equals(badElectrodes)
                && StoredOptions.of(review).equals(options)) {
            ScalpReader signals = reader;
            try {
                List<Analysis> again = analyses.asOnView(stale, review.results().states());
                new Runner(signals, again, review.results().begin(signals, again, Set.of())).run(Progress.NONE);
            } catch (ProblemException unsaved) {
                Log.fault("refreshing stale results, which stay listed as unfinished", unsaved);
            }
        }
    }

    private Inputs inputs() {
        return new Inputs(
                review.settings().badElectrodes(),
                analyses.activeModelIds(),
                review.settings().openOptions(),
                growth.dueMicros());
    }

    /**
     * Until the study is closed, takes in other processes' work and the file's growth every second, and keeps the backups current.
     *
     * @param problems hears, once and on a background thread, when that starts to fail
     */
    public synchronized void watch(Consumer<RuntimeException> problems) {
        if (watches.isEmpty()) {
            watches.add(new Watch(this::takeOthersWork, this::doChores, problems));
            // By itself, so that new pages never wait for the workspace.
            watches.add(new Watch(this::followFile, () -> {}, problems));
        }
    }

    private void takeOthersWork() {
        // An idle window asks this every second, so the usual answer has to be cheap.
        List<?> changes = List.of(workspace.changeCount(), growth.dueMicros(), analyses.activeModelIds());
        if (changes.equals(changesTaken)) {
            return;
        }
        review.refresh();
        identity.refresh();
        Inputs now = inputs();
        List<?> state = List.of(now, identity.earlierPatients());
        if (!state.equals(announced)) {
            announced = state;
            review.announce();
        }
        changesTaken = changes;
    }

    private void doChores() {
        changesTaken = List.of();
        saveProgress();
        workspace.backUpIfDue();
        if (review.unmeasured() > 0) {
            review.measureMissing(true, Progress.NONE);
        }
    }

    private void saveProgress() {
        workspace.catalogue().saveProgress(review.fingerprint(), Tally.of(review.marks()));
    }

    /** Closes the recording, but not the workspace. */
    @Override
    public synchronized void close() {
        Recording last = recording;
        try (last) {
            opening.clear();
            watches.forEach(Watch::close);
            if (review.isLoaded()) {
                saveProgress();
            }
        } catch (ProblemException unsaved) {
            // Only the counts on the recent list are behind, until the study is next opened.
        }
    }
}
