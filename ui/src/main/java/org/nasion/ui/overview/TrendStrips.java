package org.nasion.ui.overview;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.trend.curve.Asymmetry;
import org.nasion.analysis.trend.curve.IntegratedAmplitude;
import org.nasion.analysis.trend.curve.Spectrogram;
import org.nasion.mark.Finding;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.trend.MarkTrends;
import org.nasion.trend.MeasuredTrends;
import org.nasion.trend.plot.Plot;
import org.nasion.trend.plot.PlotPicture;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.feature.AnalysisViewModel;
import org.nasion.ui.feature.Tasks;

/** The overview's few trends. They are averaged into a fixed number of steps, so that a month takes no more room than an hour. */
final class TrendStrips {
    /** {@code side} colours the title: -1 for the left, 1 for the right, else 0. */
    record Strip(String title, int side, int height) {}

    static final List<Strip> STRIPS = List.of(
            new Strip("Left 1–25 Hz", -1, 17),
            new Strip("Right 1–25 Hz", 1, 17),
            new Strip("aEEG", 0, 17),
            new Strip("Asymmetry", 0, 12));

    private static final int MOST_STEPS = 4096;
    private static final long PAUSE_MILLIS = 500;

    private volatile MeasuredTrends measured;
    private final Runnable renew;
    private volatile BitSet spoiled = new BitSet();
    private volatile int width = 1;
    private volatile boolean dark;
    private List<PlotPicture> pictures = List.of();

    TrendStrips(Supplier<Span> whole, AnalysisViewModel analyses, Tasks tasks, Runnable repaint) {
        measured = empty(whole.get());
        renew = tasks.coalescing(PAUSE_MILLIS, () -> {
            MeasuredTrends known = measured;
            List<Plot> plots = known.plots(spoiled);
            List<PlotPicture> made = IntStream.range(0, plots.size())
                    .mapToObj(i -> PlotPicture.of(
                            plots.get(i),
                            known.grid(),
                            whole.get(),
                            width,
                            STRIPS.get(i).height() - 1,
                            dark))
                    .toList();
            tasks.foreground().execute(() -> {
                pictures = made;
                repaint.run();
            });
        });
        analyses.follow(AnalysisKind.TRENDS, (fresh, anew) -> {
            if (anew) {
                measured = empty(whole.get());
            }
            measured.take(fresh);
            renew.run();
        });
    }

    private static MeasuredTrends empty(Span whole) {
        return new MeasuredTrends(
                MeasuredTrends.gridOf(whole.endMicros(), MOST_STEPS),
                List.of(new Spectrogram(), new IntegratedAmplitude(), new Asymmetry()));
    }

    /** Greys out the time that these artifacts spoil. It counts, so it belongs off the window's thread. */
    void leaveOut(ScalpReader reader, Marks marks, List<Finding> artifacts) {
        BitSet now = new MarkTrends(measured.grid(), reader, marks, artifacts).spoiled();
        if (!now.equals(spoiled)) {
            spoiled = now;
            renew.run();
        }
    }

    void paint(Painter painter, double shownWidth) {
        if (width != (int) shownWidth || dark != painter.palette().dark()) {
            width = (int) Math.max(1, shownWidth);
            dark = painter.palette().dark();
            renew.run();
        }
        double top = 0;
        for (PlotPicture picture : pictures) {
            painter.inBand(
                    top,
                    picture.height(),
                    band -> band.picture(picture.argb(), picture.width(), shownWidth, picture.height()));
            top += picture.height() + 1;
        }
    }
}
