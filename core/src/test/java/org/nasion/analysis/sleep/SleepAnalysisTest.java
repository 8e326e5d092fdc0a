package org.nasion.analysis.sleep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.sleep.Hypnogram;
import org.nasion.sleep.Stage;
import org.nasion.testing.SharedData;
import org.nasion.training.Example;
import org.nasion.training.Learner;
import org.nasion.training.Learners;

class SleepAnalysisTest {
    private static final Learner LEARNER = Learners.of(AnalysisKind.SLEEP);
    private static final Model BUNDLED = ModelFiles.bundled(AnalysisKind.SLEEP, Method.DEFAULT);

    private static Hypnogram hypnogramOf(Model model, Recording recording) {
        return Hypnogram.ofFindings(
                MemoryResults.of(recording, List.of(LEARNER.analysis(model, null)))
                        .detections(AnalysisKind.SLEEP)
                        .stream()
                        .map(Detection::finding)
                        .toList());
    }

    private static Excerpt excerpt(String file) {
        try (Recording recording = Recordings.open(SharedData.path(file))) {
            return Excerpt.of(recording);
        }
    }

    @Test
    void anUnseenLaboratorysSleepIsFoundAtAnyGain() {
        Excerpt sleeper = excerpt("sleep-mons/excerpt2.edf");
        List<Span> asleep = hypnogramOf(BUNDLED, sleeper.recording()).spans(Stage::isAsleep);
        assertThat(Spans.seconds(asleep) / sleeper.seconds()).isGreaterThan(0.85);
        assertThat(hypnogramOf(BUNDLED, sleeper.scaled(0.1).recording()).spans(Stage::isAsleep))
                .isEqualTo(asleep);
    }

    @Test
    void aFlatStretchIsLeftUnscored() {
        Excerpt eeg = Excerpt.synthetic(180, 1).withRows(row -> {
            float[] cut = row.clone();
            Arrays.fill(cut, 55 * Block.FAST_HZ, 120 * Block.FAST_HZ, 0);
            return cut;
        });
        assertThat(hypnogramOf(BUNDLED, eeg.recording()).spans(stage -> true))
                .containsExactly(Span.ofSeconds(0, 60), Span.ofSeconds(120, 60));
    }

    /** Slowed to two fifths of its speed, simulated waking EEG stands for a light sleep that the model misses. */
    @Test
    void aReadersCorrectionIsLearntAndRealWakeIsNotForgotten() {
        Recording slow = Excerpt.synthetic(240, 1).atSpeed(0.4);
        Recording alike = Excerpt.synthetic(120, 2).atSpeed(0.4);
        Recording patient = excerpt("sleep-dublin/ucddb002.edf").recording();
        assertThat(hypnogramOf(BUNDLED, alike).spans(Stage::isAsleep)).isEmpty();

        List<Example> examples = List.of(
                example(slow, Stage.N1.over(Span.ofSeconds(0, 600))),
                example(patient, Stage.WAKE.over(Span.ofSeconds(0, 600))));
        assertThat(LEARNER.shortfall(examples.subList(0, 1))).isPresent();
        assertThat(LEARNER.shortfall(examples)).isEmpty();
        Model retrained = LEARNER.retrain(BUNDLED, examples, Progress.NONE);
        assertThat(hypnogramOf(retrained, alike).spans(Stage.WAKE::equals)).isEmpty();
        assertThat(hypnogramOf(retrained, excerpt("adults/H11-EC.edf").recording())
                        .spans(Stage::isAsleep))
                .isEmpty();
    }

    private static Example example(Recording recording, Finding finding) {
        return new Example(
                recording.fingerprint(),
                finding,
                true,
                "",
                LEARNER.analysis(BUNDLED, null).measure(new ScalpReader(recording, Set.of()), finding));
    }
}
