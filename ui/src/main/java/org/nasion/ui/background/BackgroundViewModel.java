package org.nasion.ui.background;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.nasion.background.Aspect;
import org.nasion.background.Regions;
import org.nasion.background.reading.Entry;
import org.nasion.background.reading.HandMarks;
import org.nasion.background.reading.StudyBackground;
import org.nasion.background.reading.Verdicts;
import org.nasion.display.TraceRow;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.trait.Term;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.signal.Sensor;
import org.nasion.study.Study;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Latest;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.Tasks;

/** The background's statements, measured off the window's thread while they are shown, and the reader's verdicts and marks. */
final class BackgroundViewModel {
    static final Messages TEXT = Messages.of("background");

    private static final long PAUSE_MILLIS = 1000;

    record State(List<Entry> entries, List<HandMarks> marked) {}

    final BooleanProperty shown = new SimpleBooleanProperty();

    /** Empty until the first measurement is there. */
    final ObjectProperty<Optional<State>> state = new SimpleObjectProperty<>(Optional.empty());

    /** The statement that the keys act on. */
    final ObjectProperty<Optional<Aspect>> chosen = new SimpleObjectProperty<>(Optional.empty());

    private final Study study;
    private final MarksViewModel marks;
    private final PageViewModel page;
    private final Tasks tasks;
    private final Runnable renew;
    private final Latest verdicts = new Latest();
    private volatile boolean closed;
    private boolean stepWaits;

    BackgroundViewModel(Study study, MarksViewModel marks, PageViewModel page, Tasks tasks) {
        this.study = study;
        this.marks = marks;
        this.page = page;
        this.tasks = tasks;
        StudyBackground background = new StudyBackground(study);
        renew = tasks.coalescing(PAUSE_MILLIS, () -> {
            stopIfClosed();
            Latest.Request request = verdicts.current();
            State made = new State(
                    background.entries(done -> stopIfClosed()),
                    HandMarks.among(study.review().marks().shown()));
            tasks.foreground()
                    .execute(() -> request.<Optional<State>>ifWanted(state::set).accept(Optional.of(made)));
        });
        state.addListener((property, before, now) -> {
            if (stepWaits) {
                step(1);
            }
        });
        shown.addListener((property, before, now) -> refresh());
        marks.allProperty().addListener((property, before, now) -> refresh());
    }

    private void stopIfClosed() {
        if (closed) {
            throw new CancellationException();
        }
    }

    void close() {
        closed = true;
    }

    void refresh() {
        if (shown.get()) {
            renew.run();
        }
    }

    List<Entry> entries() {
        return state.get().map(State::entries).orElse(List.of());
    }

    Optional<Entry> chosenEntry() {
        return entries().stream()
                .filter(entry -> chosen.get().equals(Optional.of(entry.aspect())))
                .findFirst();
    }

    /** Chooses the statement and turns to the page that shows it best. */
    void show(Entry entry) {
        chosen.set(Optional.of(entry.aspect()));
        Optional.ofNullable(entry.proposal().page()).ifPresent(span -> page.goTo(span.middleMicros()));
    }

    /** Before the first measurement is there, it waits for that. */
    void step(int direction) {
        stepWaits = state.get().isEmpty();
        List<Entry> all = entries();
        if (!all.isEmpty()) {
            int index =
                    chosenEntry().map(entry -> all.indexOf(entry) + direction).orElse(direction > 0 ? 0 : -1);
            show(all.get(Math.floorMod(index, all.size())));
        }
    }

    /** Goes to the one after the selected mark, or to the first. */
    void show(HandMarks alike) {
        int selected = marks.selected()
                .map(mark -> alike.marks().stream().map(Mark::id).toList().indexOf(mark.id()))
                .orElse(-1);
        marks.goTo(alike.marks().get((selected + 1) % alike.marks().size()));
    }

    void accept(Entry entry) {
        decide(entry, entry.proposal().words());
    }

    /** Blank words drop the statement. */
    void decide(Entry entry, String words) {
        store(stored -> stored.decide(
                entry.proposal(), words, study.workspace().reviewers().current()));
    }

    void withdraw(Entry entry) {
        store(stored -> stored.withdraw(entry.aspect()));
    }

    /** A verdict shows as soon as it is stored, without waiting for a measurement that is under way. */
    private void store(Consumer<Verdicts> change) {
        tasks.write(
                () -> {
                    Verdicts stored = new Verdicts(study.review());
                    change.accept(stored);
                    return stored.all();
                },
                all -> {
                    verdicts.drop();
                    state.set(state.get()
                            .map(old -> new State(
                                    old.entries().stream()
                                            .map(entry -> new Entry(entry.proposal(), all.get(entry.aspect())))
                                            .toList(),
                                    old.marked())));
                    refresh();
                });
    }

    /** The places that a mark can be given, by their names: the pointer's row if there is one, all channels, and each region. */
    Map<String, List<String>> places() {
        Map<String, List<String>> places = new LinkedHashMap<>();
        page.cursorRow()
                .map(TraceRow::places)
                .filter(row -> !row.isEmpty())
                .ifPresent(row -> places.put(String.join(", ", row), row));
        places.put(TEXT.get("mark.everywhere"), List.of());
        Regions.among(study.reader().scalp().sensors().stream()
                        .map(Sensor::electrode)
                        .filter(Objects::nonNull)
                        .toList())
                .forEach((name, members) ->
                        places.put(name, members.stream().map(Electrode::name).toList()));
        return places;
    }

    /** Over the selected stretch, or at the cursor. */
    void mark(Term term, List<String> channels) {
        Span span = page.selection()
                .filter(Selection::isStretch)
                .map(Selection::span)
                .orElse(new Span(page.cursorMicros(), page.cursorMicros()));
        boolean everywhere = term.family() == Term.Family.CIRCUMSTANCE || term == Term.GENERALISED_SLOWING;
        Change change = Change.add(new Finding(MarkKind.NOTE, term.subtype(), span, everywhere ? List.of() : channels));
        tasks.write(() -> study.review().decide(List.of(change)), added -> {
            marks.refresh();
            tasks.say(TEXT.get("marked", term.title()));
        });
    }
}
