package org.nasion.background;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.background.reading.Entry;
import org.nasion.background.reading.StudyBackground;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.review.Change;
import org.nasion.review.Workspace;
import org.nasion.simulation.Demo;
import org.nasion.simulation.Simulation;
import org.nasion.sleep.Hypnogram;
import org.nasion.sleep.Stage;
import org.nasion.study.Study;

class DemoBackgroundTest {
    @Test
    void theDemoShowsSleepSlowingReactivityAndARacingHeart(@TempDir Path folder) {
        Simulation demo = Demo.of(10, 1);
        try (Workspace workspace = Workspace.open(folder);
                Study study = Study.of(workspace, demo.recording())) {
            study.analyze(Set.of(AnalysisKind.SLEEP, AnalysisKind.TRENDS), Method.DEFAULT, Progress.NONE, () -> 0);
            Finding seizure = demo.truth().stream()
                    .filter(finding -> finding.kind() == MarkKind.SEIZURE)
                    .findFirst()
                    .orElseThrow();
            study.review().decide(List.of(Change.add(seizure)));
            List<Span> asleep = Hypnogram.of(study.review().marks()).spans(Stage::isAsleep);
            assertThat(Spans.sharedMicros(
                            asleep, Hypnogram.ofFindings(demo.truth()).spans(Stage::isAsleep)))
                    .isEqualTo(180 * Times.SECOND);
            assertThat(Spans.seconds(asleep)).isLessThanOrEqualTo(210);
            assertThat(new StudyBackground(study).entries(Progress.NONE))
                    .extracting(Entry::words)
                    .anyMatch(words -> words.startsWith("Eye opening attenuates"))
                    .anyMatch(words -> words.startsWith("Left temporal"))
                    .anyMatch(words -> words.matches(".*seizure it rose from 6\\d to 11\\d.*"))
                    .contains("The background is continuous.");
        }
    }
}
