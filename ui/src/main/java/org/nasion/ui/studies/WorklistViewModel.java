package org.nasion.ui.studies;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import org.nasion.base.ProblemException;
import org.nasion.recording.Times;
import org.nasion.review.Workspace;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Tasks;
import org.nasion.worklist.JoinProposal;
import org.nasion.worklist.QueueWorker;
import org.nasion.worklist.StudyRow;
import org.nasion.worklist.StudyState;
import org.nasion.worklist.Worklist;

/** The worklist and its queue for as long as the window is open. The list is read only while it is on screen. */
public final class WorklistViewModel {
    static final Messages TEXT = Messages.of("worklist");

    private static final long PERIOD_MILLIS = 1000;

    /** A first look at many studies fills in by steps of this long. */
    private static final Duration STEP = Duration.ofMillis(700);

    /** A row with what a search looks through, which is made off the window's thread. */
    record Item(StudyRow row, String searchText) {}

    /** Which studies are listed. */
    record Filter(String name, Predicate<StudyRow> test) {}

    static final List<Filter> FILTERS = Stream.concat(
                    Stream.of(
                            new Filter(TEXT.get("filter.all"), row -> true),
                            new Filter(TEXT.get("filter.unsigned"), row -> row.state() != StudyState.SIGNED),
                            new Filter(
                                    TEXT.get("filter.seizures"),
                                    row -> row.counts().seizures() > 0)),
                    Arrays.stream(StudyState.values())
                            .map(state -> new Filter(TEXT.get("state." + state.word()), row -> row.state() == state)))
            .toList();

    private final Worklist worklist;
    private final QueueWorker worker;
    private final Tasks tasks;
    private final Runnable read;
    private final ObservableList<Item> all = FXCollections.observableArrayList();
    private final FilteredList<Item> matching = new FilteredList<>(all);
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(FILTERS.get(0));
    private final ObjectProperty<Optional<QueueWorker.Current>> current = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Path>> watched = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<JoinProposal>> joins = new SimpleObjectProperty<>(List.of());
    private final StringProperty trouble = new SimpleStringProperty("");
    private final BooleanProperty paused = new SimpleBooleanProperty();
    private final Set<String> queuedUnasked = new HashSet<>();
    private Map<StudyRow, Item> known = Map.of();
    private List<Item> lastRead = List.of();
    private Consumer<Runnable> around = Runnable::run;
    private Optional<Path> openFile = Optional.empty();
    private boolean readerBusy;
    private volatile boolean analysesUnasked = true;
    private volatile boolean onScreen;
    private volatile boolean closed;
    private boolean started;
    private boolean ticking;

    public WorklistViewModel(Workspace workspace, Tasks tasks) {
        this.tasks = tasks;
        worklist = new Worklist(workspace);
        worker = new QueueWorker(worklist.intake());
        read = tasks.coalescing(200, this::read);
        search.addListener((property, before, now) -> narrow());
        filter.addListener((property, before, now) -> narrow());
        paused.addListener((property, before, now) -> giveWay());
        workspace.beforeClosing(() -> {
            closed = true;
            worker.close();
        });
    }

    /** Begins the queue and the looking for changes. The setting says whether studies that nobody queued are analysed too. */
    public void start(BooleanProperty unasked) {
        analysesUnasked = unasked.get();
        unasked.addListener((property, before, now) -> analysesUnasked = now);
        worker.start();
        started = true;
        tick();
    }

    /** Nothing ticks while a study hides the list. */
    private void tick() {
        ticking = !closed && onScreen;
        if (ticking) {
            refresh();
            current.set(worker.current());
            trouble.set(worker.trouble());
            tasks.after(PERIOD_MILLIS, this::tick);
        }
    }

    void refresh() {
        if (onScreen) {
            read.run();
        }
    }

    public void setOnScreen(boolean shown) {
        onScreen = shown;
        if (ticking) {
            refresh();
        } else if (started) {
            tick();
        }
    }

    /** The queue leaves the open study to the window, and waits while that is being analysed. */
    public void setReading(Optional<Path> file, boolean busy) {
        openFile = file;
        readerBusy = busy;
        giveWay();
    }

    private void giveWay() {
        worker.giveWay(openFile, readerBusy || paused.get());
    }

    private void read() {
        if (closed) {
            return;
        }
        List<Item> items;
        List<Path> folders;
        try {
            items = worklist.rows(Instant.now().plus(STEP)).stream()
                    .map(row -> Optional.ofNullable(known.get(row)).orElseGet(() -> new Item(row, row.searchText())))
                    .toList();
            folders = worklist.intake().watched();
        } catch (ProblemException e) {
            if (closed) {
                return;
            }
            throw e;
        }
        boolean changed = !items.equals(lastRead);
        lastRead = items;
        tasks.foreground().execute(() -> {
            if (!folders.equals(watched.get())) {
                watched.set(folders);
            }
            if (changed) {
                around.accept(() -> all.setAll(items));
            }
        });
        if (changed) {
            known = items.stream().collect(Collectors.toMap(Item::row, item -> item, (one, same) -> one));
            queueUnanalysed(items);
            List<JoinProposal> proposals =
                    JoinProposal.among(items.stream().map(Item::row).toList());
            tasks.foreground().execute(() -> joins.set(proposals));
        }
    }

    /** Once for each length, so that a study which stays unfinished is not tried for ever. */
    private void queueUnanalysed(List<Item> items) {
        List<Path> due = items.stream()
                .map(Item::row)
                .filter(row -> analysesUnasked
                        && row.needsAnalysis()
                        && queuedUnasked.add(row.recording() + " " + row.file().durationMicros() / (10 * Times.SECOND)
                                + (row.state() == StudyState.RECORDING)))
                .map(StudyRow::path)
                .toList();
        if (!due.isEmpty()) {
            worklist.intake().add(due, problem -> {});
        }
    }

    private void narrow() {
        List<String> words = List.of(StudyRow.folded(search.get()).strip().split("\\s+", -1));
        Predicate<StudyRow> test = filter.get().test();
        around.accept(() -> matching.setPredicate(
                item -> test.test(item.row()) && words.stream().allMatch(item.searchText()::contains)));
    }

    /** The view is given each change of the list to make, so that it can keep its selection. */
    void changeThrough(Consumer<Runnable> view) {
        around = view;
    }

    void add(List<Path> paths) {
        tasks.run(
                () -> worklist.intake().add(paths, problem -> tasks.foreground().execute(() -> tasks.fail(problem))),
                added -> {
                    if (!added.isEmpty() && !tasks.noteProperty().get().failure()) {
                        tasks.say(TEXT.get("added", added.size()));
                    }
                    worker.wake();
                    refresh();
                });
    }

    void remove(StudyRow row) {
        change(() -> worklist.remove(row));
    }

    void watch(Path folder) {
        change(() -> worklist.intake().watch(folder));
    }

    void stopWatching(Path folder) {
        change(() -> worklist.intake().stopWatching(folder));
    }

    private void change(Runnable work) {
        tasks.write(() -> {
            work.run();
            refresh();
        });
    }

    /** Most urgent first. */
    ObservableList<Item> matching() {
        return matching;
    }

    ObservableList<Item> all() {
        return all;
    }

    StringProperty searchProperty() {
        return search;
    }

    ObjectProperty<Filter> filterProperty() {
        return filter;
    }

    BooleanProperty pausedProperty() {
        return paused;
    }

    ReadOnlyObjectProperty<Optional<QueueWorker.Current>> currentProperty() {
        return current;
    }

    ReadOnlyObjectProperty<List<Path>> watchedProperty() {
        return watched;
    }

    ReadOnlyObjectProperty<List<JoinProposal>> joinsProperty() {
        return joins;
    }

    ReadOnlyStringProperty troubleProperty() {
        return trouble;
    }
}
