package org.nasion.analysis.spike.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.Templates;
import org.nasion.analysis.spike.detect.SpikeProvider;
import org.nasion.learning.stats.EventTally;
import org.nasion.mark.ArtifactDiscount;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.testing.SharedData;
import org.nasion.training.LabelledRecording;
import org.nasion.training.PublicData;

class PublishedSpikesTest {
    private static final Model MODEL = ModelFiles.bundled(AnalysisKind.SPIKES, Method.PUBLISHED);

    private static Finding spike(double seconds, String... channels) {
        return new Finding(MarkKind.SPIKE, "", Span.ofSeconds(seconds, 0.05), List.of(channels));
    }

    private static List<Detection> marks(Recording recording, Path workspace) {
        return MemoryResults.of(recording, List.of(new SpikeProvider().analysis(MODEL, workspace)))
                .shown(AnalysisKind.SPIKES);
    }

    @Test
    void aMarkCountsOnlyOnTheDischargesChannelsAndChanceIsMeasuredElsewhere() {
        List<Finding> truth = List.of(spike(5, "T7", "F7"), spike(10, "O1"), spike(20, "F8-T8"), spike(30));
        List<Detection> marks = Stream.of(
                        spike(5, "Cz", "F7"), spike(7.7, "O1"), spike(10, "Fp2"), spike(20, "T8"), spike(30, "Pz"))
                .map(finding -> new Detection(finding, 0.6, "", "", Evidence.NONE))
                .toList();

        ChannelScore score = ChannelScore.of(truth, marks, 2);

        assertThat(score.byChannel()).isEqualTo(new EventTally(4, 3, 2, 2));
        assertThat(List.of(score.byChance(), score.anywhere(), score.strongest()))
                .extracting(EventTally::found)
                .containsExactly(1L, 4L, 2L);
    }

    @Test
    void onRealBackgroundsItFindsMostSimulatedDischargesWithinThePapersRateOfFalseMarks() {
        List<LabelledRecording> recordings = PublicData.normal(SharedData.path("healthy")).stream()
                .map(background -> TestSets.withDischarges(
                        new LabelledRecording(background.subject(), "", "normal", List.of(), background.opener()),
                        TestSets.Yardstick.RECORDED))
                .toList();

        List<String> cells =
                PublishedSpikeModel.byChannel(MODEL, recordings).get(0).rows().get(0);

        assertThat(Double.parseDouble(cells.get(1).split(" ", 2)[0])).isGreaterThanOrEqualTo(0.85);
        assertThat(Double.parseDouble(cells.get(2))).isLessThan(0.2);
        assertThat(Double.parseDouble(cells.get(3))).isLessThanOrEqualTo(53);
    }

    @Test
    void copiesOfTheDefaultsTemplatesChangeNothingButAnEditedSpikeTakesThePapersPlace(@TempDir Path workspace)
            throws IOException {
        Recording recording = Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 20, 1), 1)
                .add(EventKind.SPIKE.recipe().at("T7").microvolts(150, 150), 10)
                .recording();
        List<Detection> bundled = marks(recording, workspace);
        assertThat(bundled)
                .filteredOn(mark -> mark.finding().span().overlaps(Span.ofSeconds(10, 0.05)))
                .singleElement()
                .satisfies(mark -> {
                    assertThat(mark.finding().channels()).startsWith("T7");
                    assertThat(SpikeEvidence.of(mark.evidence()).orElseThrow().segments())
                            .hasSize(2);
                    Finding artifact = new Finding(MarkKind.ARTIFACT, "muscle", Span.ofSeconds(0, 20), List.of());
                    assertThat(bundled)
                            .allMatch(any ->
                                    new ArtifactDiscount(List.of(artifact)).confidenceOf(any) >= Detection.SHOWN_FROM);
                });

        Templates.copyBundled(workspace);
        assertThat(marks(recording, workspace))
                .extracting(Detection::finding)
                .isEqualTo(bundled.stream().map(Detection::finding).toList());

        Path spike = Templates.folderIn(workspace).resolve("spike.wave");
        Files.writeString(
                spike, Files.readString(spike).replaceAll("Minimum-Amplitude : .*", "Minimum-Amplitude : 2000 uV"));
        assertThat(marks(recording, workspace)).isEmpty();
    }

    @Test
    void flatAndVeryShortRecordingsGetNoMarks(@TempDir Path workspace) {
        for (int samples : new int[] {3, 256, 257, 5000}) {
            assertThat(marks(MemoryRecording.of(SyntheticEeg.labels(3), 256, new float[3][samples]), workspace))
                    .isEmpty();
        }
    }
}
