package org.nasion.ui.traces;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Page;
import org.nasion.display.Trace;
import org.nasion.ui.draw.Ink;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.PageGeometry;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

/**
 * The rasterised traces of the page on screen and of its neighbours. Those are made in the background, so that a page turn
 * only has to lay them down. All calls come on the window's thread.
 */
final class TraceInk {
    private static final double BAD_FADING = 0.55;
    private static final double ORIGINAL_FADING = 0.6;

    /** Everything besides the page that decides how its traces look. */
    record Look(
            Ink.Size size,
            double width,
            double height,
            double pixelsPerMm,
            DisplaySettings settings,
            Palette palette,
            Set<String> badElectrodes) {}

    /** Keeps one maker, and so one blank raster, between pages. */
    private static final class Press {
        private Ink.@Nullable Maker maker;

        synchronized Ink print(Page page, Look look) {
            if (maker == null || !maker.size().equals(look.size())) {
                maker = new Ink.Maker(look.size());
            }
            PageGeometry geometry =
                    new PageGeometry(page, look.settings(), look.width(), look.height(), look.pixelsPerMm());
            Color faint = look.palette().muted().interpolate(look.palette().background(), ORIGINAL_FADING);
            for (int row = 0; row < page.original().size(); row++) {
                curves(maker, page.original().get(row), geometry, row, faint);
            }
            for (int row = 0; row < geometry.rows(); row++) {
                boolean bad = !Collections.disjoint(geometry.row(row).places(), look.badElectrodes());
                Color colour = look.palette()
                        .of(geometry.row(row))
                        .interpolate(look.palette().background(), bad ? BAD_FADING : 0);
                curves(maker, geometry.trace(row), geometry, row, colour);
            }
            return maker.lift();
        }

        private static void curves(Ink.Maker maker, Trace trace, PageGeometry geometry, int row, Color colour) {
            TimeAxis axis = geometry.axis();
            for (Trace.Piece piece : trace.pieces()) {
                maker.curve(
                        piece.values(),
                        axis.x(piece.startMicros()),
                        axis.pixelsPerSecond() / piece.rateHz(),
                        geometry.y(row, 0),
                        geometry.gain(row),
                        colour);
            }
        }
    }

    private final PageViewModel model;
    private final Tasks tasks;
    private final Runnable onInked;
    private final Press now = new Press();
    private final Press ahead = new Press();
    private final IdentityHashMap<Page, Ink> made = new IdentityHashMap<>();
    private @Nullable Look look;
    private boolean busy;

    /** {@code onInked} hears each time a neighbour is ready. */
    TraceInk(PageViewModel model, Tasks tasks, Runnable onInked) {
        this.onInked = onInked;
        this.model = model;
        this.tasks = tasks;
        model.onPageReady(this::prepareNext);
    }

    Ink of(Page page, Look wanted) {
        if (!wanted.equals(look)) {
            look = wanted;
            made.clear();
            tasks.foreground().execute(this::prepareNext);
        }
        return made.computeIfAbsent(page, unused -> now.print(page, wanted));
    }

    /** The page that follows the one asked for, if its ink is ready. */
    Optional<Page> nextPage() {
        return model.readyPages().stream()
                .filter(page -> page.span().startMicros() > model.span().startMicros() && made.containsKey(page))
                .findFirst();
    }

    @SuppressWarnings("ReferenceEquality") // a page that was read again is another page
    private void prepareNext() {
        List<Page> ready = model.readyPages();
        made.keySet()
                .removeIf(page ->
                        page != model.shownProperty().get() && ready.stream().noneMatch(other -> other == page));
        Look then = look;
        Optional<Page> next = ready.stream()
                .filter(page -> !made.containsKey(page) && !page.span().equals(model.span()))
                .findFirst();
        if (busy || then == null || next.isEmpty()) {
            return;
        }
        busy = true;
        tasks.run(() -> ahead.print(next.get(), then), ink -> {
            busy = false;
            if (then.equals(look)) {
                made.put(next.get(), ink);
                onInked.run();
            }
            prepareNext();
        });
    }
}
