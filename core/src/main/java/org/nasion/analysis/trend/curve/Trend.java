package org.nasion.analysis.trend.curve;

import java.util.BitSet;
import java.util.List;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Spectra;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** Numbers that sum up each step of a recording, and how to show them. A side with no derivation gets NaN. */
public interface Trend {
    /** A change to this list or to a measure needs a new revision of the analysis. */
    static List<Trend> all() {
        return List.of(
                new Spectrogram(),
                new IntegratedAmplitude(),
                new Asymmetry(),
                new AsymmetrySpectrum(),
                new Rhythmicity(),
                new AlphaToDelta(),
                new Suppression(),
                new HeartRate());
    }

    int STEP_SECONDS = 2;

    /** The name of its stored series. */
    String name();

    /** How many numbers a step has. */
    int columns();

    /** The columns of each step in turn. */
    float[] measure(Steps steps);

    /** The numbers that its lanes are made of, from one stored step. */
    default float[] unpacked(float[] step) {
        return step;
    }

    /** Whether the unpacked column keeps its highest value, and not its mean, where steps are joined. */
    default boolean keepsPeak(int column) {
        return false;
    }

    /**
     * Its lanes.
     *
     * @param columns each unpacked column on the grid
     * @param spoiled the steps in which artifact covers much of the head
     */
    List<Plot> plots(float[][] columns, Grid grid, BitSet spoiled);

    /** A block's core as steps. */
    record Steps(Block block, Sides sides, int firstWindow, int count) {
        public static Steps of(Block block) {
            Spectra spectra = block.spectra();
            int first = (int) Math.round(Times.seconds(block.core().startMicros() - spectra.startMicros()));
            int count = Math.min(
                    (int) Math.round(block.core().durationSeconds() / STEP_SECONDS),
                    (spectra.windows() - first + 1) / STEP_SECONDS);
            return new Steps(block, block.scalp().once(Sides.class, Sides::of), first, count);
        }

        /** The step's window in the block's spectra. */
        int window(int step) {
            return firstWindow + step * STEP_SECONDS;
        }
    }
}
