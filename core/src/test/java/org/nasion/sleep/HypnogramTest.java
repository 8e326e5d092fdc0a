package org.nasion.sleep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.Review;
import org.nasion.review.Workspace;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.study.Study;

class HypnogramTest {
    private static Mark spike(double second, String group) {
        Finding finding = new Finding(MarkKind.SPIKE, "", Span.ofSeconds(second, 0.05), List.of("F7"));
        return Mark.proposed("s" + second, new Detection(finding, 0.9, "m", "", Evidence.NONE))
                .withGroup(group);
    }

    @Test
    void ratesAndTheIndexEqualACountByHand() {
        Hypnogram hypnogram = Hypnogram.ofFindings(List.of(
                Stage.WAKE.over(Span.ofSeconds(0, 120)),
                Stage.N2.over(Span.ofSeconds(120, 30)),
                Stage.REM.over(Span.ofSeconds(150, 30))));
        List<Mark> spikes = List.of(
                spike(5, "left"),
                spike(121.1, "left"),
                spike(121.6, "left"),
                spike(130, "left"),
                spike(140, "right"),
                spike(160, "right"),
                spike(500, "right"));
        SleepFigures figures = SleepFigures.of(hypnogram, spikes);
        assertThat(figures.asleepSeconds()).isEqualTo(60);
        assertThat(figures.rates())
                .containsExactly(
                        Map.entry("left", new SleepFigures.Rate(0.5, 3)),
                        Map.entry("right", new SleepFigures.Rate(0, 2)));
        assertThat(figures.spikeWaveIndex()).isEqualTo(3 / 30.0);
    }

    @Test
    void anyOrderOfScoringLeavesTheLastStageOfEachEpochAndUndoesStepByStep(@TempDir Path folder) {
        try (Workspace workspace = Workspace.open(folder);
                Study study = Study.of(workspace, SyntheticEeg.of(List.of("Cz"), 128, 600, 1))) {
            study.analyze(Set.of(AnalysisKind.SLEEP), Method.DEFAULT, Progress.NONE, () -> 0);
            Review review = study.review();
            Deque<List<Stage>> history = new ArrayDeque<>();
            Random random = new Random(1);
            for (int step = 0; step < 25; step++) {
                List<Stage> expected = new ArrayList<>(epochs(review));
                history.push(List.copyOf(expected));
                if (step == 3) {
                    review.decide(SleepScoring.acceptAll(review.marks()));
                    assertThat(Hypnogram.of(review.marks()).hasProposals()).isFalse();
                } else {
                    int first = random.nextInt(20);
                    int last = random.nextInt(first, Math.min(20, first + 8));
                    Stage stage = List.of(Stage.values()).get(random.nextInt(6));
                    Span dragged = new Span(Times.micros(30 * first + 3), Times.micros(30 * last + 20));
                    review.decide(SleepScoring.score(
                            review.marks(),
                            SleepScoring.epochsOver(dragged, study.recording().info()),
                            stage));
                    Collections.fill(expected.subList(first, last + 1), stage);
                }
                assertThat(epochs(review)).as("step %d", step).isEqualTo(expected);
            }
            while (!history.isEmpty()) {
                review.undo();
                assertThat(epochs(review)).isEqualTo(history.pop());
            }
        }
    }

    private static List<Stage> epochs(Review review) {
        Hypnogram hypnogram = Hypnogram.of(review.marks());
        return IntStream.range(0, 20)
                .mapToObj(epoch -> hypnogram.at(epoch * Stage.EPOCH_MICROS).orElseThrow())
                .toList();
    }
}
