package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.testing.Waves;

class PosteriorRhythmTest {
    private static final double SECONDS = 80;

    @Test
    void measuresFrequencyAndPeakToPeakSizeOnEachSide() {
        PosteriorRhythm.Measured measured = (PosteriorRhythm.Measured) measure(sine(9.6, 25), sine(9.6, 22), List.of());
        assertThat(measured.left().frequencyHz()).isCloseTo(9.6, within(0.1));
        assertThat(measured.left().microvolts()).isCloseTo(50, within(2.0));
        assertThat(measured.right().microvolts()).isCloseTo(44, within(2.0));
        assertThat(RhythmWording.describe(measured)).contains("; symmetric");
    }

    @Test
    void namesTheSideThatIsLowerOrSlower() {
        assertThat(RhythmWording.describe(measure(sine(10, 10), sine(10, 30), List.of())))
                .contains("asymmetric", "lower on the left");
        assertThat(RhythmWording.describe(measure(sine(10, 30), sine(8, 30), List.of())))
                .contains("2.0 Hz slower on the right");
    }

    @Test
    void doesNotTakeSleepSpindlesForIt() {
        Map<String, Double> sizes = Map.of("Cz", 30.0, "C3", 20.0, "C4", 20.0);
        Random random = new Random(5);
        Recording sleep = Studies.recording(name -> Waves.of(
                Studies.RATE_HZ,
                SECONDS,
                time -> 3 * random.nextGaussian()
                        + sine(12.5, sizes.getOrDefault(name, 0.0)).applyAsDouble(time)));
        assertThat(RhythmWording.describe(
                        PosteriorRhythm.measure(new ScalpReader(sleep, Set.of()), List.of(), Progress.NONE)))
                .startsWith("No posterior rhythm was found. The peak at 12.5 Hz");
    }

    @Test
    void findsNoRhythmInNoise() {
        assertThat(RhythmWording.describe(measure(time -> 0, time -> 0, List.of())))
                .startsWith("No clear posterior rhythm");
    }

    @Test
    void leavesOutArtifactsOnItsElectrodesButNotOnOthers() {
        DoubleUnaryOperator tremor = time -> (time < 40 ? sine(7, 200) : sine(10, 20)).applyAsDouble(time);
        assertThat(RhythmWording.describe(measure(tremor, tremor, List.of(artifact(40, "O1")))))
                .startsWith("Posterior rhythm: left 10.0 Hz");
        assertThat(RhythmWording.describe(measure(tremor, tremor, List.of(artifact(40, "Fp1")))))
                .startsWith("Posterior rhythm: left 7.0 Hz");
        assertThat(measure(tremor, tremor, List.of(artifact(SECONDS, "O2"))))
                .isInstanceOf(PosteriorRhythm.Unmeasured.class);
    }

    private static Finding artifact(double seconds, String electrode) {
        return new Finding(MarkKind.ARTIFACT, "movement", Span.ofSeconds(0, seconds), List.of(electrode));
    }

    private static DoubleUnaryOperator sine(double hertz, double microvolts) {
        return time -> microvolts * Math.sin(2 * Math.PI * hertz * time);
    }

    private static PosteriorRhythm.Result measure(
            DoubleUnaryOperator left, DoubleUnaryOperator right, List<Finding> artifacts) {
        Random random = new Random(5);
        Map<String, DoubleUnaryOperator> rhythms = Map.of("O1", left, "O2", right);
        Recording recording = Studies.recording(name -> Waves.of(
                Studies.RATE_HZ,
                SECONDS,
                time -> 3 * random.nextGaussian()
                        + rhythms.getOrDefault(name, unused -> 0).applyAsDouble(time)));
        return PosteriorRhythm.measure(new ScalpReader(recording, Set.of()), artifacts, Progress.NONE);
    }
}
