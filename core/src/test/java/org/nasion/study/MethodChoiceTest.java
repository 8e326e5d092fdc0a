package org.nasion.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.review.Change;
import org.nasion.review.Workspace;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;

class MethodChoiceTest {
    private final Workspace workspace;
    private final Study study;

    MethodChoiceTest(@TempDir Path folder) {
        workspace = Workspace.open(folder);
        study = reopened();
    }

    private Study reopened() {
        return Study.of(
                workspace,
                Simulation.on(SyntheticEeg.of(SyntheticEeg.labels(19), 128, 40, 1), 1)
                        .add(
                                EventKind.AMPLITUDE_CHANGE
                                        .recipe()
                                        .generalised(1)
                                        .size(6, 6)
                                        .seconds(15, 15),
                                10)
                        .recording());
    }

    @AfterEach
    void close() {
        study.close();
        workspace.close();
    }

    private static List<Mark> read(Study study, MarkKind kind) {
        study.analyzeBesideReader(Progress.NONE, () -> 0);
        return study.review().marks().all().stream()
                .filter(mark -> mark.kind() == kind)
                .toList();
    }

    @Test
    void openingKeepsWhatTheCommandLineAnalysedByThePublishedMethod() {
        study.analyze(Set.of(AnalysisKind.CHANGES), Method.PUBLISHED, Progress.NONE, () -> 0);
        List<Mark> published = study.review().marks().all();

        try (Study again = reopened()) {
            assertThat(read(again, MarkKind.CHANGE_POINT)).isNotEmpty().isEqualTo(published);
            assertThat(again.methods())
                    .containsEntry(AnalysisKind.CHANGES, Method.PUBLISHED)
                    .containsEntry(AnalysisKind.SPIKES, Method.DEFAULT);
        }
    }

    @Test
    void decisionsSurviveASwitchAndTheWayBack() {
        List<Mark> before = read(study, MarkKind.CHANGE_POINT);
        study.review()
                .decide(List.of(
                        Change.accept(before.get(0).id()),
                        Change.reject(before.get(1).id(), "")));
        List<Mark> decided = read(study, MarkKind.CHANGE_POINT);

        study.choose(AnalysisKind.CHANGES, Method.PUBLISHED);
        assertThat(read(study, MarkKind.CHANGE_POINT))
                .filteredOn(Mark::shownByDefault)
                .extracting(Mark::status)
                .containsExactly(MarkStatus.ACCEPTED, MarkStatus.REJECTED);
        assertThat(study.methods()).containsEntry(AnalysisKind.CHANGES, Method.PUBLISHED);

        study.choose(AnalysisKind.CHANGES, Method.DEFAULT);
        assertThat(read(study, MarkKind.CHANGE_POINT)).isEqualTo(decided);
    }

    @Test
    void theResearchScreenRunsBesideAReaderOnlyWhenAskedFor() {
        assertThat(read(study, MarkKind.SCHIZOPHRENIA_SCREEN)).isEmpty();

        study.choose(AnalysisKind.SCHIZOPHRENIA, Method.DEFAULT);

        assertThat(read(study, MarkKind.SCHIZOPHRENIA_SCREEN)).hasSize(1);
    }
}
