package org.nasion.ui.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.base.Progress;
import org.nasion.review.Change;
import org.nasion.review.Workspace;
import org.nasion.simulation.Demo;
import org.nasion.study.Study;
import org.nasion.ui.feature.Tasks;

class ModelsViewModelTest {
    @Test
    void aRetrainedVersionIsComparedAndWaitsForTheUser(@TempDir Path folder) {
        try (Workspace workspace = Workspace.open(folder);
                Study study = Study.of(workspace, Demo.of(12, 1).recording())) {
            AtomicInteger reanalyses = new AtomicInteger();
            ModelsViewModel model = new ModelsViewModel(workspace, Tasks.immediate(), reanalyses::incrementAndGet);
            model.load("");
            Model bundled = model.chosen.get().orElseThrow();
            assertThat(model.overview.get().orElseThrow().shortfall()).isPresent();

            study.analyze(Set.of(AnalysisKind.SPIKES), Method.DEFAULT, Progress.NONE, () -> 0);
            study.review()
                    .decide(study.review().marks().shown().stream()
                            .map(mark -> mark.finding().subtype().equals("sharp wave")
                                    ? Change.reject(mark.id(), "")
                                    : Change.accept(mark.id()))
                            .toList());
            model.load("");
            ModelsViewModel.Overview overview = model.overview.get().orElseThrow();
            assertThat(overview.usual()).isEmpty();
            model.retrain(overview.sources(), "Ward 3");
            Model retrained = model.chosen.get().orElseThrow();
            assertThat(model.overview.get().orElseThrow().versions()).containsExactly(bundled, retrained);
            assertThat(model.comparisonOf(retrained).orElseThrow().columns()).contains("Old", "New");
            assertThat(retrained.card().title()).isEqualTo("Ward 3");
            assertThat(model.isActive(bundled)).isTrue();

            model.activate(retrained);
            assertThat(model.isActive(retrained)).isTrue();
            assertThat(reanalyses).hasValue(1);
        }
    }
}
