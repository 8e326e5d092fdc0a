package org.nasion.ui.feature;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.nasion.base.Internal;
import org.nasion.display.DisplaySettings;
import org.nasion.display.MontageLayout;
import org.nasion.display.Page;
import org.nasion.display.TraceRow;
import org.nasion.mark.Marks;
import org.nasion.mark.electrode.BadStretches;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.ui.Names;

/** Which stretch of the recording is on screen, with which rows, and where the cursor is. */
@Deprecated
public final class PageViewModel {
    /** More rows than this are scrolled through. */
    public static final int MOST_ROWS = 36;

    private static final long SNAPPED_FROM_MICROS = 4 * Times.SECOND;

    private volatile RecordingInfo info;
    private volatile List<Span> gaps;
    private volatile RecordingClock clock;
    private final PageLoader loader;
    private final ObjectProperty<DisplaySettings> settings;
    private final ObjectProperty<Set<String>> badElectrodes = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<MontageLayout> layout = new SimpleObjectProperty<>();
    private final ObjectProperty<Span> span = new SimpleObjectProperty<>(new Span(0, 0));
    private final ObjectProperty<Page> shown =
            new SimpleObjectProperty<>(new Page(new Span(0, Times.SECOND), List.of()));
    private final StringProperty warning = new SimpleStringProperty("");
    private final StringProperty failure = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Selection>> selection = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty firstRow = new SimpleIntegerProperty();
    private double widthMm = 300;

    private Marks marks = Marks.EMPTY;
    private Set<String> leftOut = Set.of();

    public PageViewModel(Recording recording, DisplaySettings initial, Tasks tasks) {
        info = recording.info();
        gaps = info.gaps();
        clock = new RecordingClock(info);
        settings = new SimpleObjectProperty<>(initial);
        loader = new PageLoader(recording, tasks, loaded -> {
            failure.set(loaded.failure());
            shown.set(loaded.page());
        });
        settings.addListener((property, before, now) -> {
            if (!before.montage().equals(now.montage())) {
                arrangeRows();
            }
            resize();
        });
        badElectrodes.addListener((property, before, now) -> {
            arrangeRows();
            reload();
        });
        arrangeRows();
        startAt(0);
    }

    public RecordingInfo info() {
        return info;
    }

    /** Takes the same recording with more at its end. A page is shown anew, which tells the listeners. */
    public void extend(Recording grown) {
        info = grown.info();
        gaps = info.gaps();
        clock = new RecordingClock(info);
        loader.replace(grown);
        reload();
    }

    public List<Span> gaps() {
        return gaps;
    }

    public RecordingClock clock() {
        return clock;
    }

    public ObjectProperty<DisplaySettings> settingsProperty() {
        return settings;
    }

    public DisplaySettings settings() {
        return settings.get();
    }

    public void change(UnaryOperator<DisplaySettings> change) {
        settings.set(change.apply(settings()));
    }

    /** What the montages leave out of their averages. To change them for the study, see {@link StudyContext}. */
    public ObjectProperty<Set<String>> badElectrodesProperty() {
        return badElectrodes;
    }

    /** Tells of the marks, so that an electrode that is bad for a stretch is left out on that stretch's pages. */
    public void setMarks(Marks now) {
        marks = now;
        if (!badOnPage().equals(leftOut)) {
            reload();
        }
    }

    private Set<String> badOnPage() {
        return BadStretches.during(span(), marks, badElectrodes.get());
    }

    public ReadOnlyObjectProperty<MontageLayout> layoutProperty() {
        return layout;
    }

    /** The page asked for. It may reach past the end of the recording. */
    public ReadOnlyObjectProperty<Span> spanProperty() {
        return span;
    }

    public Span span() {
        return span.get();
    }

    /** The page on screen, which follows {@link #spanProperty()} as soon as it has been read. */
    public ReadOnlyObjectProperty<Page> shownProperty() {
        return shown;
    }

    /** The page on screen and its neighbours, as far as they have been read. */
    public List<Page> readyPages() {
        return loader.readyPages();
    }

    /** Sets who is told after each page that has been read. */
    public void onPageReady(Runnable listener) {
        loader.onReady(listener);
    }

    /** What must be known before any page of this recording is read; it stands above the traces unless it is empty. */
    @Internal
    public StringProperty warningProperty() {
        return warning;
    }

    /** Why the page on screen is blank; empty when it was read. */
    public ReadOnlyStringProperty failureProperty() {
        return failure;
    }

    public ObjectProperty<Optional<Selection>> selectionProperty() {
        return selection;
    }

    /** The cursor or selected stretch, if it is on this page. */
    public Optional<Selection> selection() {
        return selection.get().filter(chosen -> chosen.span().overlaps(span()));
    }

    /** The cursor's time, or the middle of the recorded part of the page when the cursor is not on it. */
    public long cursorMicros() {
        return selection()
                .map(Selection::cursorMicros)
                .orElse((span().startMicros() + Math.min(span().endMicros(), info.durationMicros())) / 2);
    }

    public Optional<TraceRow> cursorRow() {
        return selection()
                .flatMap(chosen -> layout.get().rows().stream()
                        .filter(row -> row.label().equals(chosen.row()))
                        .findFirst());
    }

    /** The first row on screen, when there are more than {@link #MOST_ROWS}. */
    public ReadOnlyIntegerProperty firstRowProperty() {
        return firstRow;
    }

    public void scrollRows(int rows) {
        firstRow.set(Math.max(0, Math.min(layout.get().rows().size() - MOST_ROWS, firstRow.get() + rows)));
        reload();
    }

    /** The width of the traces, which sets the page length at a true paper speed. */
    public void setWidthMm(double millimetres) {
        widthMm = millimetres;
        if (settings().mmPerSecond() > 0) {
            resize();
        }
    }

    /** Puts the time in the middle of the page. */
    public void goTo(long micros) {
        long start = micros - lengthMicros() / 2;
        startAt(lengthMicros() < SNAPPED_FROM_MICROS ? start : Math.round(Times.seconds(start)) * Times.SECOND);
    }

    /** Brings a stretch into view, unless it is well inside the page already. Of a long one, the beginning is shown. */
    public void reveal(Span target) {
        long margin = lengthMicros() / 10;
        if (target.startMicros() < span().startMicros() + margin || target.endMicros() > span().endMicros() - margin) {
            goTo(Math.min(target.middleMicros(), target.startMicros() + 3 * margin));
        }
    }

    /** Turns one page forwards (1) or back (-1), leaping over pages that lie wholly in a gap. */
    public void turn(int direction) {
        startAt(turned(span().startMicros(), direction));
    }

    public boolean isAtEnd() {
        return span().endMicros() >= info.durationMicros();
    }

    /** Slides the page, but not onwards once the end is on it. */
    public void scroll(long micros) {
        if (micros < 0 || !isAtEnd()) {
            startAt(Math.min(span().startMicros() + micros, Math.max(span().startMicros(), lastStart())));
        }
    }

    public void goToEnd() {
        startAt(lastStart());
    }

    public void startAt(long micros) {
        long start = Math.max(0, micros < info.durationMicros() ? micros : lastStart());
        span.set(pageFrom(start));
        reload();
    }

    /** Reads the page again if it could not be read. */
    public void reload() {
        if (!badOnPage().equals(leftOut)) {
            layRowsOut();
        }
        List<TraceRow> rows = layout.get().rows();
        long start = span().startMicros();
        long next = turned(start, 1);
        loader.want(
                rows.subList(firstRow.get(), Math.min(rows.size(), firstRow.get() + MOST_ROWS)),
                settings(),
                leftOut,
                List.of(span(), pageFrom(next), pageFrom(turned(start, -1))));
    }

    private long lastStart() {
        long start = info.durationMicros() - lengthMicros();
        return lengthMicros() < SNAPPED_FROM_MICROS ? start : (long) Math.ceil(Times.seconds(start)) * Times.SECOND;
    }

    private long turned(long start, int direction) {
        long length = lengthMicros();
        long to = Math.max(0, start + direction * length);
        for (Span gap : gaps) {
            if (gap.startMicros() <= to && gap.endMicros() >= to + length) {
                long blank = direction > 0 ? gap.endMicros() - to : to + length - gap.startMicros();
                to = Math.max(0, to + direction * (blank / length) * length);
            }
        }
        return to < info.durationMicros() ? to : start;
    }

    private Span pageFrom(long start) {
        return new Span(start, start + lengthMicros());
    }

    private long lengthMicros() {
        return Math.max(Times.SECOND / 10, Times.micros(settings().pageSeconds(widthMm)));
    }

    /** A new page length keeps the cursor in view. */
    private void resize() {
        if (lengthMicros() != span().durationMicros() && selection().isPresent()) {
            goTo(cursorMicros());
        } else {
            startAt(span().startMicros());
        }
    }

    private void arrangeRows() {
        firstRow.set(0);
        layRowsOut();
    }

    private void layRowsOut() {
        leftOut = badOnPage();
        layout.set(MontageLayout.of(settings().montage(), info.channels(), leftOut));
    }

    /** The row's label as the reader sees it. */
    public String labelOf(TraceRow row) {
        return layout.get().labelOf(row, Names.chosen());
    }
}
