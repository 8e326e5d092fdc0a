package org.nasion.ui.seizure;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import javafx.scene.paint.Color;
import org.nasion.analysis.Series;
import org.nasion.analysis.seizure.SeizureAnalysis;
import org.nasion.recording.Span;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.Lane;

/** The seizure score over the whole recording, as a thin grey line that cannot be taken for a mark. A column shows its highest score, so a short seizure in a long day stays in sight. */
final class ScoreLane implements Lane {
    private static final int COLUMNS = 4096;

    private final float[] highest = new float[COLUMNS];
    private final LongSupplier durationMicros;
    private double columnsPerMicro;

    /** The duration is asked for whenever the scores begin anew, as they do when the recording has grown. */
    ScoreLane(LongSupplier durationMicros) {
        this.durationMicros = durationMicros;
    }

    synchronized void take(List<Series> fresh, boolean anew) {
        if (anew || columnsPerMicro == 0) {
            columnsPerMicro = (double) COLUMNS / (double) Math.max(1, durationMicros.getAsLong());
            Arrays.fill(highest, 0);
        }
        for (Series series : fresh) {
            for (int step = 0; step < series.steps() && series.name().equals(SeizureAnalysis.SCORE); step++) {
                Span span = series.spanOf(step);
                for (int column = firstColumn(span); column < endColumn(span); column++) {
                    highest[column] = Math.max(highest[column], series.at(step, 0));
                }
            }
        }
    }

    synchronized double highestIn(Span span) {
        double score = 0;
        for (int column = firstColumn(span); column < endColumn(span); column++) {
            score = Math.max(score, highest[column]);
        }
        return score;
    }

    @Override
    public void paint(Painter painter, TimeAxis axis, double height) {
        Color colour = Palette.faint(painter.palette().muted(), 0.5);
        for (int x = 0; x < axis.width(); x++) {
            double bar = height * highestIn(new Span(axis.micros(x), axis.micros(x + 1)));
            if (bar >= 2) {
                painter.fill(x, height - bar, 1, 1, colour);
            }
        }
    }

    private int firstColumn(Span span) {
        return Math.max(0, (int) ((double) span.startMicros() * columnsPerMicro));
    }

    private int endColumn(Span span) {
        return (int) Math.min(COLUMNS, Math.ceil((double) span.endMicros() * columnsPerMicro));
    }
}
