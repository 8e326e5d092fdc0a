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
        assertThat(PosteriorRhythm.describe(measured)).contains(": symmetric");
    }

    @Test
    void namesTheSideThatIsLowerOrSlower() {
        assertThat(PosteriorRhythm.describe(measure(sine(10, 10), sine(10, 30), List.of())))
                .contains("asymmetric", "lower on the left");
        assertThat(PosteriorRhythm.describe(measure(sine(10, 30), sine(8, 30), List.of())))
                .contains("2.0 Hz slower on the right");
    }

    @Test
    void findsNoRhythmInNoise() {
        assertThat(PosteriorRhythm.describe(measure(time -> 0, time -> 0, List.of())))
                .startsWith("No clear peak");
    }

    @Test
    void leavesOutArtifactsOnItsElectrodesButNotOnOthers() {
        DoubleUnaryOperator tremor = time -> (time < 40 ? sine(7, 200) : sine(10, 20)).applyAsDouble(time);
        assertThat(PosteriorRhythm.describe(measure(tremor, tremor, List.of(artifact(40, "O1")))))
                .startsWith("Left 10.0 Hz");
        assertThat(PosteriorRhythm.describe(measure(tremor, tremor, List.of(artifact(40, "Fp1")))))
                .startsWith("Left 7.0 Hz");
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
