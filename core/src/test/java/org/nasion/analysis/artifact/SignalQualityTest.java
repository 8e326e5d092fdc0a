package org.nasion.analysis.artifact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Patient;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

class SignalQualityTest {
    private static final List<String> NAMES = List.of("Fp1", "Fp2", "C3", "C4", "O1");
    /** 100 s recorded, with a gap from 50 s to 80 s. */
    private static final RecordingInfo INFO = new RecordingInfo(
            List.of(),
            "",
            null,
            Patient.UNKNOWN,
            List.of(),
            List.of(new Segment(0, 0, 50), new Segment(80 * Times.SECOND, 50, 50)),
            List.of(),
            List.of(),
            true);

    @Test
    void overlapsCountOnceAndGapsNotAtAll() {
        SignalQuality quality = SignalQuality.of(
                INFO,
                NAMES,
                List.of(
                        ArtifactKind.EYE.finding(Span.ofSeconds(0, 10), List.of("Fp1", "Fp2")),
                        ArtifactKind.MUSCLE.finding(Span.ofSeconds(5, 10), List.of("Fp1-C3")),
                        ArtifactKind.MOVEMENT.finding(Span.ofSeconds(48, 34), List.of())));

        assertThat(quality.usableShare()).isCloseTo(0.81, within(1e-9));
        assertThat(quality.electrodes().stream().map(electrode -> Math.round(100 * electrode.cleanShare())))
                .containsExactly(81L, 86L, 86L, 96L, 96L);
        assertThat(quality.electrodes().get(2).mainKind()).contains(ArtifactKind.MUSCLE);
    }

    @Test
    void oneDeadElectrodeLeavesTheTimeUsableButManyDoNot() {
        Span all = Span.ofSeconds(0, 130);
        SignalQuality one = SignalQuality.of(INFO, NAMES, List.of(ArtifactKind.ELECTRODE.finding(all, List.of("O1"))));

        assertThat(one.usableShare()).isEqualTo(1);
        assertThat(one.electrodes().get(4).cleanShare()).isZero();
        assertThat(SignalQuality.of(INFO, NAMES, List.of(ArtifactKind.ELECTRODE.finding(all, NAMES)))
                        .usableShare())
                .isZero();
        assertThat(SignalQuality.of(
                                INFO,
                                NAMES,
                                List.of(
                                        ArtifactKind.ELECTRODE.finding(all, List.of("O1")),
                                        ArtifactKind.ELECTRODE.finding(Span.ofSeconds(10, 20), List.of("C3"))))
                        .usableShare())
                .isCloseTo(0.8, within(1e-9));
    }
}
