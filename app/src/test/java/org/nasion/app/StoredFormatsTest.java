package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Model;
import org.nasion.analysis.spike.Templates;
import org.nasion.analysis.trend.TrendAnalysis;
import org.nasion.display.Montages;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.report.Part;
import org.nasion.report.Reports;
import org.nasion.report.Stationery;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.training.ModelStore;
import org.nasion.ui.Preferences;

/** What any release has stored still opens. */
class StoredFormatsTest {
    static final Path SAMPLES = Path.of(System.getProperty("nasion.root", ".."), "test-data", "stored");

    private static final Set<String> NOT_COPIED = Set.of("backups", "native", "workspace.lock");

    static List<Path> samples() throws IOException {
        return filesIn(SAMPLES);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static Path copy(Path from, Path to) throws IOException {
        if (!Files.isDirectory(from)) {
            return Files.write(to, Files.readAllBytes(from));
        }
        Files.createDirectories(to);
        for (Path file : filesIn(from)) {
            String name = String.valueOf(file.getFileName());
            if (!NOT_COPIED.contains(name)) {
                copy(file, to.resolve(name));
            }
        }
        return to;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theWorkspaceGivesItsMarksSettingsAndReport(Path sample, @TempDir Path scratch) throws IOException {
        Path folder = copy(sample.resolve("workspace"), scratch.resolve("workspace"));
        assertHoldsTheReview(sample, folder);
        try (Workspace workspace = Workspace.open(folder)) {
            assertThat(workspace.notices()).isEmpty();
            assertThat(new Stationery(workspace).department().name()).isEqualTo(StoredSampleWriter.DEPARTMENT);
        }
        assertThat(new Preferences(folder, Runnable::run).text("theme.dark", ""))
                .isEqualTo("true");
        assertThat(Montages.read(folder.resolve("montages.txt"))).containsExactly(StoredSampleWriter.MONTAGE);
        assertThat(Templates.read(folder).toTable().rows()).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theReviewFileGivesTheSame(Path sample, @TempDir Path scratch) {
        new InWorkspace(scratch.resolve("workspace")).succeed("collect", sample.resolve("review.nasion"));
        assertHoldsTheReview(sample, scratch.resolve("workspace"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theModelsAreImportedAndRun(Path sample, @TempDir Path scratch) throws IOException {
        InWorkspace workspace = new InWorkspace(scratch.resolve("workspace"));
        ModelStore store = new ModelStore(workspace.folder());
        List<Model> models = filesIn(sample.resolve("models")).stream()
                .map(store::importFrom)
                .toList();
        models.forEach(store::activate);
        workspace.succeed("analyze", sample.resolve("simulated.edf"));
        assertThat(workspace.events(sample.resolve("simulated.edf")))
                .as("the marks of the analyses that this release had")
                .filteredOn(row -> models.stream()
                        .anyMatch(model -> model.analysis()
                                .makes(MarkKind.ofWord(row.get("trial_type")).orElseThrow())))
                .isNotEmpty()
                .allMatch(row -> models.stream().anyMatch(model -> model.id().equals(row.get("model"))));
    }

    private static void assertHoldsTheReview(Path sample, Path folder) {
        Path recording = sample.resolve("simulated.edf");
        List<Map<String, String>> stored = InWorkspace.rowsOf(sample.resolve("events.tsv"));
        Set<String> columns = Set.copyOf(stored.get(0).keySet());
        assertThat(storedColumns(new InWorkspace(folder).events(recording), columns))
                .isEqualTo(storedColumns(stored, columns));
        try (Workspace workspace = Workspace.open(folder);
                Study study = Study.open(workspace, recording)) {
            assertThat(study.options()).isEqualTo(StoredSampleWriter.OPTIONS);
            assertThat(study.badElectrodes()).containsExactly("Pz");
            assertThat(study.review().settings().readRanges()).containsExactly(Span.ofSeconds(0, 30));
            assertThat(study.review().results().series(AnalysisKind.TRENDS, TrendAnalysis.SPECTROGRAM))
                    .isNotEmpty();
            assertThat(study.groupedMarks().all()).anyMatch(mark -> mark.group().equals(StoredSampleWriter.GROUP));
            assertThat(workspace.examples(AnalysisKind.SPIKES)).hasSize(3);
            assertThat(new Reports(study).signed()).hasSize(1);
            assertThat(new Reports(study).draft().textOf(Part.IMPRESSION)).isEqualTo(StoredSampleWriter.IMPRESSION);
        }
    }

    /** A later release may add columns. Groups are worked out anew at each export, and may improve. */
    private static List<Map<String, String>> storedColumns(List<Map<String, String>> rows, Set<String> columns) {
        rows.forEach(row -> row.keySet().removeIf(column -> column.equals("group") || !columns.contains(column)));
        return rows;
    }
}
