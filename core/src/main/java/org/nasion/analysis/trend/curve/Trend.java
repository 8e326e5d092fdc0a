package org.nasion.analysis.trend.curve;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Spectra;

/** Numbers that sum up each step of a recording, and how to show them. A side with no derivation gets NaN. */
public interface Trend {
    /** From the top of the overview down. A change to this list or to a measure needs a new revision of the analysis. */
    List<Trend> ALL = List.of(new Spectrogram(), new IntegratedAmplitude(), new Asymmetry());

    int STEP_SECONDS = 2;

    /** The name of its stored series. */
    String name();

    /** How many numbers a step has. */
    int columns();

    /** The columns of each step in turn. */
    float[] measure(Steps steps);

    List<Strip> strips();

    /** A block's core as steps. */
    record Steps(Block block, Sides sides, int firstWindow, int count) {
        public static Steps of(Block block) {
            Spectra spectra = block.spectra();
            int first = (int) Math.round(Times.seconds(block.core().startMicros() - spectra.startMicros()));
            int count = Math.min(
                    (int) Math.round(block.core().durationSeconds() / STEP_SECONDS),
                    (spectra.windows() - first + 1) / STEP_SECONDS);
            return new Steps(block, Sides.of(block.scalp()), first, count);
        }

        /** The step's window in the block's spectra. */
        int window(int step) {
            return firstWindow + step * STEP_SECONDS;
        }
    }

    /**
     * Some of the columns as one strip of the overview.
     *
     * @param side colours the title: -1 for the left, 1 for the right, else 0
     * @param scale takes a value to the range from 0 to 1
     */
    record Strip(String title, int side, Style style, int firstColumn, int columns, DoubleUnaryOperator scale) {}

    /** How a strip is drawn. */
    enum Style {
        /** The columns as rows of colour, the first at the foot. */
        PICTURE,
        /** A band between a lower and an upper column for the left side, and another for the right. */
        BANDS,
        /** A bar from the middle: upwards for the left below one half, downwards for the right above it. */
        BALANCE
    }
}
