package org.nasion.ui.video;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.nasion.recording.Span;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;

/** The moment that the video shows: the cursor, or else the page's start. Playing and stepping move the cursor. */
final class Playhead {
    static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 8.0);

    final BooleanProperty playing = new SimpleBooleanProperty();
    final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);

    /** While it is held, the video and the cursor move apart, so that they can be lined up. */
    final BooleanProperty held = new SimpleBooleanProperty();

    private final PageViewModel page;
    private final Consumer<Cause> moved;
    private long micros;
    private boolean movingCursor;

    enum Cause {
        PLAYING,
        PAGE,
        CURSOR
    }

    Playhead(PageViewModel page, Consumer<Cause> moved) {
        this.page = page;
        this.moved = moved;
        micros = page.span().startMicros();
        page.spanProperty().addListener((property, before, now) -> follow());
        page.selectionProperty().addListener((property, before, now) -> follow());
        held.addListener((property, before, now) -> follow());
    }

    long micros() {
        return micros;
    }

    private void follow() {
        long now =
                page.selection().map(Selection::cursorMicros).orElse(page.span().startMicros());
        if (!movingCursor && !held.get() && now != micros) {
            micros = now;
            moved.accept(page.selection().isPresent() ? Cause.CURSOR : Cause.PAGE);
        }
    }

    /** Lets that much real time pass. It stops at the recording's end. */
    void advance(long realMicros) {
        moveTo(micros + Math.round((double) realMicros * speed.get()), Cause.PLAYING);
        if (micros >= page.info().durationMicros() - 1) {
            playing.set(false);
        }
    }

    void jumpTo(long target) {
        moveTo(target, Cause.CURSOR);
    }

    private void moveTo(long target, Cause cause) {
        micros = Math.max(0, Math.min(page.info().durationMicros() - 1, target));
        if (!held.get()) {
            movingCursor = true;
            String row = page.selectionProperty().get().map(Selection::row).orElse("");
            page.selectionProperty().set(Optional.of(new Selection(row, micros, micros)));
            if (cause == Cause.PLAYING && !page.span().contains(micros)) {
                page.startAt(
                        Math.max(page.span().endMicros(), micros - page.span().durationMicros() / 2));
            } else if (!page.span().contains(micros)) {
                page.goTo(micros);
            }
            movingCursor = false;
        }
        moved.accept(cause);
    }

    /** Puts the cursor at a mark's onset, unless the reader has just put it inside the mark. The page is the caller's to move. */
    void cue(Span mark) {
        if (!held.get()
                && page.selection()
                        .filter(cursor -> mark.contains(cursor.cursorMicros()))
                        .isEmpty()) {
            page.selectionProperty().set(Optional.of(new Selection("", mark.startMicros(), mark.startMicros())));
        }
    }

    void changeSpeed(int direction) {
        speed.set(SPEEDS.get(Math.max(0, Math.min(SPEEDS.size() - 1, SPEEDS.indexOf(speed.get()) + direction))));
    }
}
