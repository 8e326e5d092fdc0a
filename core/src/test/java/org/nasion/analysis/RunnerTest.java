package org.nasion.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.testing.Waves;

class RunnerTest {
    private final ScalpReader reader = new ScalpReader(
            MemoryRecording.of(List.of("Cz"), 256, new float[][] {Waves.of(256, 600, time -> time)}), Set.of());
    private final MemoryResults store = new MemoryResults();
    private final List<Double> seen = Collections.synchronizedList(new ArrayList<>());

    @Test
    void thePartBeingReadComesFirst() {
        new Runner(reader, List.of(marking(AnalysisKind.CHANGES)), store)
                .threads(1)
                .focus(() -> Times.micros(250))
                .run(Progress.NONE);
        assertThat(seen).containsExactly(240.0, 360.0, 480.0, 120.0, 0.0);
    }

    @Test
    void aCancelledRunGoesOnToTheSameResultAndThenComputesNothing() {
        List<Analysis> analyses = List.of(marking(AnalysisKind.CHANGES));
        assertThatThrownBy(() -> new Runner(reader, analyses, store).threads(1).run(done -> {
                    if (done > 0.3) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(seen).hasSize(2);
        assertThat(new Runner(reader, analyses, store).threads(3).run(Progress.NONE))
                .containsExactly(new Outcome.Done(AnalysisKind.CHANGES, false));
        assertThat(new Runner(reader, analyses, store).run(Progress.NONE))
                .containsExactly(new Outcome.Done(AnalysisKind.CHANGES, true));
        assertThat(seen).hasSize(5);
        assertThat(store.detections(AnalysisKind.CHANGES))
                .isEqualTo(MemoryResults.of(reader.recording(), analyses).detections(AnalysisKind.CHANGES));
    }

    @Test
    void oneFailingAnalysisStopsNoOther() {
        Analysis failing = new Stub(AnalysisKind.ARTIFACTS, block -> {
            throw new IllegalStateException("broken");
        });
        List<Outcome> outcomes =
                new Runner(reader, List.of(marking(AnalysisKind.CHANGES), failing), store).run(Progress.NONE);
        assertThat(outcomes.get(0))
                .isInstanceOfSatisfying(
                        Outcome.Failed.class,
                        failed -> assertThat(failed.reason()).contains("broken"));
        assertThat(store.detections(AnalysisKind.CHANGES)).hasSize(5);
    }

    @Test
    void aRecordingWithoutEegSaysWhy() {
        ScalpReader heart = new ScalpReader(MemoryRecording.of(List.of("ECG"), 256, new float[1][2560]), Set.of());
        assertThat(new Runner(heart, List.of(marking(AnalysisKind.CHANGES)), store).run(Progress.NONE))
                .containsExactly(new Outcome.Skipped(AnalysisKind.CHANGES, "the recording has no usable EEG channel"));
    }

    @Test
    void aSeriesMayHoldOneOfTheBlocksOwnRows() {
        Analysis keeping = new Stub(
                AnalysisKind.TRENDS,
                block -> new BlockResult(
                        List.of(),
                        List.of(new Series(
                                "row",
                                block.core().startMicros(),
                                1,
                                1,
                                block.referential().rows()[0]))));
        new Runner(reader, List.of(keeping), store).threads(1).run(Progress.NONE);
        assertThat(store.series(keeping, "row").get(1).values())
                .isEqualTo(reader.read(reader.cores().get(1)).referential().rows()[0]);
    }

    @Test
    void everyFinishSeesTheFinishedArtifactsAndMapsInOrder() {
        Finding artifact =
                new Finding(MarkKind.ARTIFACT, "muscle", reader.cores().get(0), List.of());
        List<Integer> numbers = IntStream.range(0, 200).boxed().toList();
        Function<WholeRecording, List<Detection>> checking = whole -> {
            assertThat(whole.artifacts()).containsExactly(artifact);
            assertThat(whole.map(numbers, String::valueOf))
                    .isEqualTo(numbers.stream().map(String::valueOf).toList());
            return List.of();
        };
        List<Analysis> analyses = List.of(
                new Finishing(AnalysisKind.SEIZURES, checking),
                new Finishing(AnalysisKind.SCHIZOPHRENIA, checking),
                new Finishing(
                        AnalysisKind.ARTIFACTS,
                        whole -> List.of(new Detection(artifact, 1, "stub", "", Evidence.NONE))),
                new Finishing(
                        AnalysisKind.SLEEP,
                        whole -> whole.map(numbers, number -> {
                            throw new IllegalStateException("broken");
                        })));
        assertThat(new Runner(reader, analyses, store).threads(4).run(Progress.NONE))
                .extracting(outcome -> outcome instanceof Outcome.Done)
                .containsExactly(true, true, true, false);
    }

    private record Finishing(AnalysisKind kind, Function<WholeRecording, List<Detection>> work) implements Analysis {
        @Override
        public String version() {
            return "stub";
        }

        @Override
        public BlockResult analyze(Block block) {
            return BlockResult.EMPTY;
        }

        @Override
        public List<Detection> finish(WholeRecording whole) {
            return work.apply(whole);
        }
    }

    private Analysis marking(AnalysisKind kind) {
        return new Stub(kind, block -> {
            seen.add(block.core().startSeconds());
            Finding finding = new Finding(MarkKind.CHANGE_POINT, "", block.core(), List.of());
            return new BlockResult(
                    List.of(new Detection(
                            finding,
                            1,
                            "stub",
                            "",
                            Evidence.NONE.with("value", block.referential().rows()[0][3000]))),
                    List.of());
        });
    }

    private record Stub(AnalysisKind kind, Function<Block, BlockResult> work) implements Analysis {
        @Override
        public String version() {
            return "stub";
        }

        @Override
        public BlockResult analyze(Block block) {
            return work.apply(block);
        }
    }
}
