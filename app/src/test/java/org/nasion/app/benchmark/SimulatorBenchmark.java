package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Demo;
import org.nasion.simulation.SimulationFiles;
import org.nasion.training.Learners;

/** How fast simulated recordings are made, and change points found in them. {@code -Dhours=1} shortens it. */
class SimulatorBenchmark {
    private static final double HOURS = Double.parseDouble(System.getProperty("hours", "24"));

    @Test
    void writesADayOfTheDemo(@TempDir Path folder) {
        Path file = folder.resolve("day.edf");
        long start = System.nanoTime();
        SimulationFiles.write(Demo.of(60 * HOURS, 1), file, Progress.NONE);
        System.out.printf(
                Locale.ROOT,
                "Demo of %.1f h, 22 channels at 256 Hz, written in %.1f s%n",
                HOURS,
                (System.nanoTime() - start) / 1e9);
        assertThat(file.toFile().length()).isGreaterThan((long) (HOURS * 3600 * 256 * 22 * 2));
    }

    @Test
    void findsADaysChangePoints() {
        ScalpReader reader = new ScalpReader(Demo.of(60 * HOURS, 1).recording(), Set.of());
        Analysis analysis = Learners.bundled(AnalysisKind.CHANGES, Method.DEFAULT);
        long nanos = 0;
        int detections = 0;
        for (Span core : reader.cores()) {
            Block block = reader.read(core);
            block.spectra();
            long start = System.nanoTime();
            detections += analysis.analyze(block).detections().size();
            nanos += System.nanoTime() - start;
        }
        System.out.printf(
                Locale.ROOT,
                "Change points of %.1f h on one thread, without the shared spectra: %.1f s%n",
                HOURS,
                nanos / 1e9);
        assertThat(detections).isPositive();
    }
}
