package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Demo;
import org.nasion.training.Example;
import org.nasion.training.Learners;
import org.nasion.training.Retraining;

/** How fast spikes are found and retrained. {@code -Dhours=1} shortens it. */
class SpikeBenchmark {
    private static final double HOURS = Double.parseDouble(System.getProperty("hours", "24"));

    private final Analysis analysis = Learners.bundled(AnalysisKind.SPIKES, Method.DEFAULT);

    @Test
    void findsADaysSpikes() {
        ScalpReader reader = new ScalpReader(Demo.of(60 * HOURS, 1).recording(), Set.of());
        long nanos = 0;
        int marks = 0;
        for (Span core : reader.cores()) {
            Block block = reader.read(core);
            block.referential();
            long start = System.nanoTime();
            marks += analysis.analyze(block).detections().size();
            nanos += System.nanoTime() - start;
        }
        System.out.printf(
                Locale.ROOT,
                "Spikes of %.1f h on one thread, simulating the ECG included: %.1f s%n",
                HOURS,
                nanos / 1e9);
        assertThat(marks).isPositive();
    }

    @Test
    void retrainsOnAHundredDecisions() {
        List<Detection> marks =
                MemoryResults.of(Demo.of(60, 1).recording(), List.of(analysis)).detections(AnalysisKind.SPIKES);
        List<Example> decisions = IntStream.range(0, 100)
                .mapToObj(i -> new Example(
                        "demo",
                        marks.get(i).finding(),
                        i % 2 == 0,
                        "",
                        marks.get(i).evidence()))
                .toList();
        Model bundled = ModelFiles.bundled(AnalysisKind.SPIKES, Method.DEFAULT);
        long start = System.nanoTime();
        Model retrained = Retraining.run(Learners.of(AnalysisKind.SPIKES), bundled, bundled, decisions, Progress.NONE)
                .model();
        System.out.printf(
                Locale.ROOT,
                "Retraining on 100 decisions, with the comparison: %.1f s%n",
                (System.nanoTime() - start) / 1e9);
        assertThat(retrained.id()).isNotEqualTo(bundled.id());
    }
}
