package org.nasion.ui.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.format.edf.EdfWriter;
import org.nasion.recording.Recording;
import org.nasion.report.ChosenPage;
import org.nasion.report.Paper;
import org.nasion.report.Studies;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.testing.Waves;
import org.nasion.ui.feature.Tasks;

class ExportViewModelTest {
    @TempDir
    Path folder;

    private final Deque<Runnable> background = new ArrayDeque<>();
    private final List<String> refusals = new ArrayList<>();
    private Workspace workspace;
    private Study study;
    private ExportViewModel model;

    @BeforeEach
    void open() {
        Path source = folder.resolve("quill.edf");
        EdfWriter.write(Studies.recording(name -> Waves.sine(256, 60, 10, 20)), source, Progress.NONE);
        workspace = Workspace.open(folder.resolve("workspace"));
        study = Study.open(workspace, source);
        study.review().decide(List.of(Studies.discharge(4.5, "F7").withComment("Marta's sister Bea saw it")));
        ChosenPage page = ChosenPage.from(0, study.recording().info(), "");
        model = new ExportViewModel(
                study,
                new Tasks(background::add, Runnable::run, Runnable::run),
                Runnable::run,
                page,
                page.span(),
                Paper.A4);
        model.folder.set(folder.toString());
    }

    @AfterEach
    void close() {
        study.close();
        workspace.close();
    }

    @Test
    void writesEveryFormatAndAsksBeforeWritingItAgain() {
        study.analyze(Set.of(AnalysisKind.TRENDS), Method.DEFAULT, Progress.NONE, () -> 0);
        for (ExportFormat format : ExportFormat.values()) {
            model.format.set(format);
            assertThat(plan().orElseThrow().replaces()).isFalse();
            assertThat(export(Map.of())).isNotEmptyFile().asString().endsWith("." + format.extension());
            assertThat(plan().orElseThrow().replaces()).isTrue();
        }
    }

    @Test
    void aRangeRunsOnOverMidnight() {
        model.format.set(ExportFormat.EDF);
        model.extent.set(ExportViewModel.Extent.RANGE);
        model.from.set("23:59:50");
        model.to.set("00:00:05");
        try (Recording written = Recordings.open(export(Map.of()))) {
            assertThat(written.info().recordedSeconds()).isEqualTo(15);
        }
    }

    @Test
    void aDeidentifiedExportHasANeutralNameAndOnlyTheTextAsChecked() throws IOException {
        model.format.set(ExportFormat.PAGE_PDF);
        model.deidentify.set(true);
        assertThat(model.name.get()).doesNotContain("quill");
        List<String> texts = plan().orElseThrow().texts();
        assertThat(texts).singleElement().asString().contains("Bea").doesNotContain("Marta");
        assertThat(Studies.pagesOf(Files.readAllBytes(export(Map.of(texts.get(0), "A relative saw it"))))
                        .get(0))
                .contains("A relative saw it")
                .doesNotContain("Bea", "Quill", "2031");
    }

    @Test
    void refusesTheSourceAMissingFolderAndABadMargin() {
        model.format.set(ExportFormat.EDF);
        model.name.set("quill");
        assertThat(plan()).isEmpty();
        model.folder.set(folder.resolve("absent").toString());
        assertThat(plan()).isEmpty();
        model.extent.set(ExportViewModel.Extent.AROUND_MARKS);
        model.marginSeconds.set("ten");
        assertThat(plan()).isEmpty();
        assertThat(String.join("\n", refusals))
                .containsSubsequence("source recording", "no such folder", "not a number");
    }

    @Test
    void aCancelledExportLeavesNoFile() {
        model.write(plan().orElseThrow(), Map.of(), notices -> {}).cancel();
        background.remove().run();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("workspace", "quill.edf");
    }

    private Optional<ExportViewModel.Plan> plan() {
        List<ExportViewModel.Plan> plans = new ArrayList<>();
        model.plan(plans::add, refusals::add);
        Optional.ofNullable(background.poll()).ifPresent(Runnable::run);
        return plans.stream().findFirst();
    }

    private Path export(Map<String, String> approved) {
        ExportViewModel.Plan plan = plan().orElseThrow();
        model.write(plan, approved, notices -> {});
        background.remove().run();
        return plan.target();
    }
}
