package org.nasion.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Method;
import org.nasion.analysis.Outcome;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;
import org.nasion.signal.Block;

class StaleResultsTest {
    private final Path folder;
    private final Workspace workspace;
    private final Review review;

    StaleResultsTest(@TempDir Path folder) {
        this.folder = folder;
        workspace = Workspace.open(folder);
        review = workspace.review(Scripted.FINGERPRINT);
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    private record Revised(Scripted scripted, int revision) implements Analysis {
        @Override
        public AnalysisKind kind() {
            return scripted.kind();
        }

        @Override
        public String version() {
            return scripted.version();
        }

        @Override
        public BlockResult analyze(Block block) {
            return scripted.analyze(block);
        }
    }

    @Test
    void aNewRevisionIsComputedAgainAndKeepsIdsAndDecisions() {
        Scripted.run(review, Scripted.spikes("one", 10, 20, 30));
        review.decide(Scripted.TOM, List.of(Change.reject(Scripted.idAt(review, 0), "")));
        List<Mark> before = review.marks().all();
        assertThat(Scripted.run(review, new Revised(Scripted.spikes("one", 10.01, 20), 2)))
                .containsExactly(new Outcome.Done(AnalysisKind.SPIKES, false));
        assertThat(review.marks().all()).isEqualTo(before.subList(0, 2));
    }

    @Test
    void theCountsKeptDuringARunFollowAnotherProcessesDecisionsAndModels() {
        Scripted.run(review, Scripted.spikes("one", 10, 20, 130));
        assertThat(review.tally().marks()).isEqualTo(3);
        try (Workspace other = Workspace.open(folder)) {
            Review theirs = other.review(Scripted.FINGERPRINT);
            theirs.decide(Scripted.TOM, List.of(Change.reject(Scripted.idAt(theirs, 0), "")));
            assertThat(review.tally()).isEqualTo(theirs.tally()).matches(tally -> tally.decided() == 1);
            Scripted.run(theirs, Scripted.spikes("two", 10, 50));
            assertThat(review.tally()).isEqualTo(theirs.tally()).matches(tally -> tally.marks() == 2);
        }
        assertThat(review.isLoaded()).isFalse();
    }

    @Test
    void anotherProcessesArtifactMakesTheScreenStaleUntilItIsRefreshed() {
        try (Study study = screened();
                Workspace other = Workspace.open(folder)) {
            Span minute = screen(study).span();
            assertThat(study.isStale()).isFalse();
            Finding movement =
                    new Finding(MarkKind.ARTIFACT, "movement", Span.ofSeconds(minute.startSeconds(), 30), List.of());
            other.review(study.review().fingerprint()).decide(Scripted.TOM, List.of(Change.add(movement)));
            assertThat(study.isStale()).isTrue();
            assertThat(study.review().results().states()).singleElement().matches(state -> !state.finished());
            study.refreshStale();
            assertThat(study.isStale()).isFalse();
            assertThat(screen(study).span()).isNotEqualTo(minute);
            other.review(study.review().fingerprint()).settings().setBadElectrodes(Set.of("F7"));
            assertThat(study.isStale()).isTrue();
        }
    }

    @Test
    void theWatchGoesOnAfterAnError() throws InterruptedException {
        CountDownLatch ticks = new CountDownLatch(2);
        List<RuntimeException> heard = new CopyOnWriteArrayList<>();
        Watch watch = new Watch(
                () -> {
                    ticks.countDown();
                    throw new OutOfMemoryError();
                },
                () -> {},
                heard::add);
        try (watch) {
            assertThat(ticks.await(1, TimeUnit.MINUTES)).isTrue();
            assertThat(heard).singleElement().matches(fault -> fault.getCause() instanceof OutOfMemoryError);
        }
    }

    private Study screened() {
        Random random = new Random(1);
        List<String> names =
                List.of("F7", "F3", "F4", "F8", "T3", "C3", "Cz", "C4", "T4", "T5", "P3", "Pz", "P4", "T6", "O1", "O2");
        float[][] rows = new float[names.size()][128 * 150];
        for (float[] row : rows) {
            for (int i = 1; i < row.length; i++) {
                row[i] = (float) (0.9 * row[i - 1] + 4 * random.nextGaussian());
            }
        }
        Study study = Study.of(workspace, MemoryRecording.of(names, 128, rows));
        study.analyze(Set.of(AnalysisKind.SCHIZOPHRENIA), Method.DEFAULT, Progress.NONE, () -> 0);
        return study;
    }

    private static Mark screen(Study study) {
        return study.review().marks().stream()
                .filter(mark -> mark.kind().isWholeRecording())
                .findFirst()
                .orElseThrow();
    }
}
