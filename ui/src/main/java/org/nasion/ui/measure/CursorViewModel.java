package org.nasion.ui.measure;

import java.util.List;
import java.util.Optional;
import org.nasion.display.Trace;
import org.nasion.display.TraceRow;
import org.nasion.recording.Times;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;

/** Moves the cursor and stretches the caliper by keyboard. */
final class CursorViewModel {
    private static final int STEPS_A_PAGE = 100;

    private final PageViewModel page;
    private boolean anchored;

    CursorViewModel(PageViewModel page) {
        this.page = page;
        page.selectionProperty()
                .addListener((property, before, now) ->
                        anchored = now.filter(Selection::isStretch).isPresent());
    }

    /** The cursor, or the place where it first appears. */
    Selection current() {
        String row = page.cursorRow()
                .or(() -> rows().stream().findFirst())
                .map(TraceRow::label)
                .orElse("");
        return new Selection(
                row, page.selection().map(Selection::anchorMicros).orElse(page.cursorMicros()), page.cursorMicros());
    }

    private List<TraceRow> rows() {
        return page.shownProperty().get().traces().stream()
                .map(Trace::row)
                .filter(row -> !row.isBlank())
                .toList();
    }

    void show() {
        set(current(), anchored);
    }

    /** Fixes one leg of the caliper at the cursor or, if one is fixed, lifts it. */
    boolean toggleAnchor() {
        Selection now = current();
        set(
                new Selection(now.row(), now.cursorMicros(), now.cursorMicros()),
                !(anchored && page.selection().isPresent()));
        return anchored;
    }

    /** By a hundredth of the page, or finely by one sample. */
    void move(int direction, boolean finely) {
        Selection now = current();
        double rateHz = page.cursorRow().or(() -> rows().stream().findFirst()).stream()
                .flatMap(row -> row.mix().weights().keySet().stream())
                .mapToDouble(channel -> page.info().channels().get(channel).rateHz())
                .max()
                .orElse(1);
        long step = finely ? Times.micros(1 / rateHz) : page.span().durationMicros() / STEPS_A_PAGE;
        long to = Math.max(0, Math.min(page.info().durationMicros(), now.cursorMicros() + direction * step));
        boolean stretching = anchored && page.selection().isPresent();
        set(new Selection(now.row(), stretching ? now.anchorMicros() : to, to), stretching);
        if (!page.span().contains(to)) {
            page.scroll(direction * page.span().durationMicros() / 10);
        }
    }

    void moveRow(int direction) {
        List<String> labels = rows().stream().map(TraceRow::label).toList();
        Selection now = current();
        if (!labels.isEmpty()) {
            int from = page.cursorRow().isPresent() ? labels.indexOf(now.row()) : Math.min(0, -direction);
            set(
                    new Selection(
                            labels.get(Math.floorMod(from + direction, labels.size())),
                            now.anchorMicros(),
                            now.cursorMicros()),
                    anchored);
        }
    }

    private void set(Selection selection, boolean anchor) {
        page.selectionProperty().set(Optional.of(selection));
        anchored = anchor;
    }
}
