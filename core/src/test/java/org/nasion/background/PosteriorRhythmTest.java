package org.nasion.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nasion.background.EyeStates.note;
import static org.nasion.background.Patients.on;
import static org.nasion.background.Patients.said;
import static org.nasion.background.Patients.sine;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.sleep.Stage;
import org.nasion.testing.SharedData;

class PosteriorRhythmTest {
    private static final double SECONDS = 80;

    @ParameterizedTest
    @ValueSource(doubles = {4, 5.5, 7.4, 9.6, 12.5})
    void measuresFrequencyAndPeakToPeakSizeOnEachSide(double hertz) {
        assertThat(rhythm((place, t) -> on("O1", place, sine(hertz, 25, t)) + on("O2", place, sine(hertz, 22, t))))
                .matches(
                        "Posterior rhythm: left %1$s Hz, (49|5[012]) µV \\(C3-O1\\), right %1$s Hz, 4[3-6] µV \\(C4-O2\\); symmetric.*"
                                .formatted(hertz));
    }

    @Test
    void namesTheSideThatIsLowerOrSlower() {
        assertThat(rhythm((place, t) -> on("O1", place, sine(10, 10, t)) + on("O2", place, sine(10, 30, t))))
                .contains("asymmetric", "lower on the left");
        assertThat(rhythm((place, t) -> on("O1", place, sine(10, 30, t)) + on("O2", place, sine(8, 30, t))))
                .contains("2.0 Hz slower on the right");
    }

    @Test
    void takesNeitherSpindlesNorFrontalThetaNorNoiseForIt() {
        assertThat(rhythm((place, t) -> on("Cz", place, sine(12.5, 30, t)) + on("C3 C4", place, sine(12.5, 20, t))))
                .startsWith("No posterior rhythm was found. The peak at 12.5 Hz");
        assertThat(rhythm((place, t) -> sine(5, 40 * Math.max(0, place.y() + 0.3), t)))
                .startsWith("No ");
        assertThat(rhythm((place, t) -> 0)).startsWith("No clear posterior rhythm");
    }

    @Test
    void leavesOutSleepAndArtifactsOnItsElectrodesButNotOnOthers() {
        Patients.Scene tremor = (place, t) -> on("O1 O2", place, t < 40 ? sine(8, 200, t) : sine(10, 20, t));
        assertThat(rhythm(tremor, artifact(40, "O1"))).startsWith("Posterior rhythm: left 10.0 Hz");
        assertThat(rhythm(tremor, Stage.N2.over(Span.ofSeconds(0, 40)))).startsWith("Posterior rhythm: left 10.0 Hz");
        assertThat(rhythm(tremor, artifact(40, "Fp1"))).startsWith("Posterior rhythm: left 8.0 Hz");
        assertThat(rhythm(tremor, artifact(SECONDS, "O2"))).contains("was not measured");
    }

    @Test
    void isMeasuredWithTheEyesClosedAndItsPageOfReactivityHoldsTheOpening() {
        Map<Aspect, Statement> said = said(Patients.of(
                SECONDS,
                (place, t) -> on("O1 O2", place, t < 21 ? sine(9, 20, t) : sine(9, 5, t) + sine(12, 40, t)),
                note(0, "eyes closed"),
                note(21, "EO")));
        assertThat(said.get(Aspect.POSTERIOR_RHYTHM).words()).contains("left 9.0 Hz", "with the eyes closed");
        assertThat(said.get(Aspect.REACTIVITY).words()).matches("Eye opening attenuates the rhythm by 7\\d%.*");
        assertThat(said.get(Aspect.REACTIVITY).page())
                .matches(page -> page.contains(21_000_000) && page.durationSeconds() < 10);
    }

    @Test
    void aRhythmThatStaysIsNotCalledReactiveAndNoneIsWithoutNotes() {
        Patients.Scene steady = (place, t) -> on("O1 O2", place, sine(9, 20, t));
        assertThat(said(Patients.of(SECONDS, steady, note(0, "Eyes Closed"), note(40, "Eyes Open")))
                        .get(Aspect.REACTIVITY)
                        .words())
                .contains("does not clearly attenuate");
        assertThat(said(Patients.of(SECONDS, steady)).get(Aspect.REACTIVITY).page())
                .isNull();
    }

    /** H15 has a machine's 5.4 Hz on every lead, larger than the alpha rhythm. */
    @ParameterizedTest
    @ValueSource(strings = {"H03", "H15", "MDD19"})
    void realAdultsHaveAReactiveAlphaRhythmAndNoSlowing(String person) {
        Map<Aspect, Statement> said = said(EyeStates.joined(SharedData.path("adults/" + person + "-EC.edf")));
        assertThat(said.get(Aspect.POSTERIOR_RHYTHM).words()).matches("Posterior rhythm: left (9|10|11)\\.\\d Hz.*");
        assertThat(said.get(Aspect.REACTIVITY).words()).startsWith("Eye opening attenuates");
        assertThat(said.get(Aspect.GENERALISED_SLOWING).words()).startsWith("No ");
    }

    private static Finding artifact(double seconds, String electrode) {
        return new Finding(MarkKind.ARTIFACT, "movement", Span.ofSeconds(0, seconds), List.of(electrode));
    }

    private static String rhythm(Patients.Scene scene, Finding... findings) {
        return said(Patients.of(SECONDS, scene), findings)
                .get(Aspect.POSTERIOR_RHYTHM)
                .words();
    }
}
