package org.nasion.retraining;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.provider.Installed;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.review.Change;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Demo;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SimulationFiles;
import org.nasion.study.Study;
import org.nasion.training.Example;
import org.nasion.training.Learners;
import org.nasion.training.Retraining;

class OldBesideNewTest {
    private static Example example(String recording, double onsetSeconds, boolean confirmed) {
        return new Example(recording, Scripted.spike(onsetSeconds), confirmed, "", Evidence.NONE);
    }

    @Test
    void noPatientIsOnBothSidesOfAFold() {
        List<Example> examples = Stream.of("ann-1", "ann-2", "bob-1", "cy-1", "cy-2")
                .map(recording -> example(recording, 1, true))
                .toList();
        Function<Example, String> patient = example -> example.recording().replaceAll("-.*", "");
        assertThat(Retraining.folds(examples, patient))
                .hasSize(3)
                .allSatisfy(fold -> assertThat(fold.training().stream().map(patient))
                        .doesNotContainAnyElementsOf(
                                fold.test().stream().map(patient).toList()));
    }

    @Test
    void aRiseInMarksOnBackgroundIsSaidInPlainWords() {
        List<Example> decided = List.of(example("a", 1, true), example("a", 5, true), example("a", 9, false));
        List<Finding> few = List.of(Scripted.spike(1.02), Scripted.spike(9));
        List<Finding> many =
                Stream.of(1, 5, 20, 30, 40, 50).map(Scripted::spike).toList();
        Comparison comparison = new Comparison(false);
        comparison.add(
                Comparison.Test.LEFT_OUT, Score.of(few, decided, decided, 2), Score.of(many, decided, decided, 2));
        comparison.add(
                Comparison.Test.BACKGROUND,
                Score.of(few, List.of(), List.of(), 10),
                Score.of(many, List.of(), List.of(), 10));
        assertThat(comparison.rows())
                .containsExactly(
                        List.of(
                                "Decisions left out",
                                "confirmed ones marked",
                                "higher",
                                "1 of 2 (50%)",
                                "2 of 2 (100%)"),
                        List.of("Decisions left out", "rejected ones marked", "lower", "1 of 1 (100%)", "0 of 1 (0%)"),
                        List.of("Decisions left out", "other marks a minute", "lower", "0.00", "2.00"),
                        List.of("Background EEG", "marks a minute", "lower", "0.20", "0.60"));
        assertThat(comparison.inWords())
                .last()
                .asString()
                .startsWith("Caution")
                .contains("makes 6 marks, and the old one 2");
    }

    @Test
    void theTablePromisesWhatTheNewVersionThenMarks(@TempDir Path folder) {
        Path file = folder.resolve("taught.edf");
        Simulation simulation = Simulation.on(Demo.background(3, 5), 5)
                .scatter(40, EventKind.SHARP_WAVE.recipe().at("T8").size(2, 5));
        SimulationFiles.write(simulation, file, Progress.NONE);
        try (Workspace workspace = Workspace.open(folder.resolve("workspace"));
                Study study = Study.open(workspace, file)) {
            study.review().decide(simulation.truth().stream().map(Change::add).toList());
            List<Source> sources = Source.all(workspace, AnalysisKind.SPIKES);
            assertThat(sources)
                    .singleElement()
                    .matches(source -> source.simulated() && source.file().isPresent());
            Retraining.Result result =
                    OldBesideNew.run(workspace, AnalysisKind.SPIKES, sources, List.of(), Progress.NONE);

            List<Detection> marked = MemoryResults.of(
                            study.recording(),
                            List.of(
                                    Installed.withModel(result.model(), null),
                                    Learners.bundled(AnalysisKind.ARTIFACTS, Method.DEFAULT)))
                    .shown(AnalysisKind.SPIKES);
            long found = simulation.truth().stream()
                    .filter(truth -> marked.stream()
                            .anyMatch(mark -> mark.finding().span().overlaps(truth.span())))
                    .count();
            assertThat(found).isPositive();
            assertThat(result.comparison().rows())
                    .filteredOn(row -> row.get(0).contains("analysed again"))
                    .first()
                    .satisfies(row -> assertThat(row.get(4))
                            .startsWith(found + " of " + simulation.truth().size()));
        }
    }

    @Test
    void aLongRecordingIsSampledWhereItsDecisionsLie(@TempDir Path folder) {
        ScalpReader reader = new ScalpReader(Demo.background(600, 1), Set.of());
        List<Example> decided = List.of(example("a", 12_345, true), example("a", 33_333, false));
        Trial trial =
                new Trial(reader, folder, decided.stream().map(Example::finding).toList(), 8);
        assertThat(trial.minutes()).isEqualTo(16);
        assertThat(trial.within(decided)).isEqualTo(decided);
    }
}
