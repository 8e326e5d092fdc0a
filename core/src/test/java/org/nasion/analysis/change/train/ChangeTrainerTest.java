package org.nasion.analysis.change.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.change.ChangeEvidence;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.Scores;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
import org.nasion.training.Table;

class ChangeTrainerTest {
    private final Learner learner = new ChangeTrainer();
    private final Model bundled = ModelFiles.bundled(AnalysisKind.CHANGES, Method.DEFAULT);

    /** A department that wants changes of amplitude and slowing, and not the coming and going of fast rhythms. */
    private static Simulation department(long seed) {
        return Simulation.on(SyntheticEeg.of(SyntheticEeg.labels(19), 128, 900, seed), seed)
                .gapSeconds(5)
                .scatter(
                        40,
                        EventKind.RHYTHM.recipe().hertz(14, 20).seconds(5, 8),
                        EventKind.AMPLITUDE_CHANGE.recipe().seconds(5, 8),
                        EventKind.RHYTHM.recipe().hertz(14, 20).seconds(5, 8),
                        EventKind.RHYTHM.recipe().hertz(2, 6).size(3, 5).seconds(5, 8));
    }

    private List<Example> review(long seed) {
        Simulation simulation = department(seed);
        List<Finding> truth = simulation.truth();
        return MemoryResults.of(simulation.recording(), List.of(learner.analysis(bundled, null)))
                .shown(AnalysisKind.CHANGES)
                .stream()
                .map(mark -> new Example("r" + seed, mark.finding(), isWanted(mark, truth), "", mark.evidence()))
                .toList();
    }

    private static boolean isWanted(Detection mark, List<Finding> truth) {
        double hertz = Math.abs(ChangeEvidence.of(mark.evidence()).orElseThrow().mostChangedHertz());
        return truth.stream()
                .filter(change -> change.span()
                        .widened(Times.SECOND)
                        .overlaps(mark.finding().span()))
                .anyMatch(change -> change.subtype().equals("amplitude") || hertz < 13);
    }

    private double shareProposed(Model model, List<Example> examples, boolean confirmed) {
        Predicate<Example> proposes = learner.proposes(model);
        return examples.stream()
                .filter(example -> example.confirmed() == confirmed)
                .mapToInt(example -> proposes.test(example) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void decisionsInOneRecordingRemoveUnwantedMarksInAnother() {
        Model retrained = learner.retrain(bundled, review(1), Progress.NONE);
        List<Example> unseen = review(2);
        assertThat(shareProposed(bundled, unseen, false)).isEqualTo(1);
        assertThat(shareProposed(retrained, unseen, false)).isLessThan(0.4);
        assertThat(shareProposed(retrained, unseen, true)).isGreaterThan(0.9);
    }

    @Test
    void aFewPerverseDecisionsCannotWreckTheModel() {
        List<Example> simulated = learner.simulatedExamples();
        List<Example> perverse = simulated.stream()
                .limit(3)
                .map(example -> new Example("r", example.finding(), false, "", example.evidence()))
                .toList();
        assertThat(shareProposed(bundled, simulated, true)).isGreaterThan(0.9);
        assertThat(shareProposed(bundled, simulated, false)).isLessThan(0.1);
        assertThat(shareProposed(learner.retrain(bundled, perverse, Progress.NONE), simulated, true))
                .isGreaterThan(0.7);
        assertThat(learner.shortfall(perverse)).contains("decide 17 more change points, with at least 3 accepted");
        assertThat(learner.shortfall(simulated)).isEmpty();
    }

    @Test
    void evaluationCountsOnlyLabelledChangesThatAreReallyThere() {
        Simulation simulation = Simulation.on(SyntheticEeg.of(SyntheticEeg.labels(19), 128, 60, 4), 1)
                .add(EventKind.AMPLITUDE_CHANGE.recipe().generalised(1).seconds(15, 15), 10);
        List<Finding> labels = new ArrayList<>(simulation.truth());
        labels.add(new Finding(MarkKind.CHANGE_POINT, "frequency", Span.ofSeconds(27, 0), List.of()));
        labels.add(new Finding(MarkKind.SPIKE, "", Span.ofSeconds(40, 0.05), List.of()));
        Table table = learner.evaluate(
                        bundled,
                        List.of(new LabelledRecording("a", "a", "", labels, simulation::recording)),
                        Progress.NONE)
                .get(0);
        assertThat(table.rows().get(0)).containsSubsequence("labelled changes", "1", "3", Scores.share(2, 3));
    }

    @Test
    void trainingOnTooLittleSaysWhatIsMissing() {
        LabelledRecording brief =
                new LabelledRecording("a", "a", "normal", List.of(), () -> SyntheticEeg.of(List.of("Cz"), 128, 8, 1));
        assertThatThrownBy(() -> learner.train(List.of(brief), Progress.NONE))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("at least 10 true changes");
    }
}
