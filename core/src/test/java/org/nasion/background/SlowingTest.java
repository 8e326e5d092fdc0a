package org.nasion.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nasion.background.EyeStates.note;
import static org.nasion.background.Patients.on;
import static org.nasion.background.Patients.said;
import static org.nasion.background.Patients.sine;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.sleep.Hypnogram;
import org.nasion.sleep.Stage;
import org.nasion.testing.Waves;

class SlowingTest {
    private static double alpha(Electrode place, double seconds) {
        return on("O1 O2", place, sine(10, 20, seconds));
    }

    @Test
    void focalSlowingHasItsRegionItsShareAndAPageWithinIt() {
        Map<Aspect, Statement> said = said(Patients.of(
                80, (place, t) -> alpha(place, t) + on("F8 T8", place, t >= 40 && t < 64 ? sine(2.5, 40, t) : 0)));
        assertThat(said.get(Aspect.RIGHT_SLOWING).words())
                .startsWith("Right temporal delta slowing, intermittent, in 30% of the waking time");
        assertThat(said.get(Aspect.RIGHT_SLOWING).page())
                .matches(page -> page.startSeconds() >= 40 && page.endSeconds() <= 64);
        assertThat(said).doesNotContainKeys(Aspect.LEFT_SLOWING, Aspect.FOCAL_SLOWING);
        assertThat(said.get(Aspect.GENERALISED_SLOWING).words()).startsWith("No ");
    }

    @Test
    void onePoorContactAndTheEyesAreNoFocus() {
        assertThat(said(Patients.of(
                        40,
                        (place, t) -> on("T7", place, sine(2, 80, t))
                                + on("F7 Fp1", place, sine(1.5, 8, t))
                                - on("F8 Fp2", place, sine(1.5, 8, t)))))
                .containsKey(Aspect.FOCAL_SLOWING);
    }

    @Test
    void slowWavesEverywhereAreSlowingAwakeAndNotAsleep() {
        Recording recording = Patients.of(80, (place, t) -> t < 40 ? sine(5, 40, t + place.y() / 15) : alpha(place, t));
        assertThat(said(recording).get(Aspect.GENERALISED_SLOWING).words())
                .startsWith("Generalised theta slowing, intermittent, in 50%");
        assertThat(said(recording, Stage.N3.over(Span.ofSeconds(0, 40)))
                        .get(Aspect.GENERALISED_SLOWING)
                        .words())
                .startsWith("No ");
    }

    @Test
    void slowingThatTheModelCallsSleepThroughoutIsStillProposed() {
        Recording recording = Patients.of(40, (place, t) -> sine(2, 60, t + place.y() / 6));
        Hypnogram proposed = new Hypnogram(List.of(new Hypnogram.Stretch(Span.ofSeconds(0, 40), Stage.SLEEP, false)));
        assertThat(said(recording, new Circumstances(List.of(), proposed, List.of(), List.of(), 60))
                        .get(Aspect.GENERALISED_SLOWING)
                        .words())
                .contains("Generalised delta slowing, continuous", "only if the patient was awake");
    }

    @Test
    void voltageIsFromPeakToPeakAndALowerHemisphereIsNamed() {
        float[][] rows = Patients.rows(40, (place, t) -> 0);
        List<String> names = Electrode.TEN_TWENTY.stream().map(Electrode::name).toList();
        assertThat(said(EyeStates.noted(names, rows)).get(Aspect.SYMMETRY).words())
                .isEqualTo("Voltage is symmetric.");
        IntStream.range(0, rows.length)
                .filter(row -> Electrode.TEN_TWENTY.get(row).side() < 0)
                .forEach(row -> Rows.scale(rows[row], 0.4f));
        assertThat(said(EyeStates.noted(names, rows)).get(Aspect.SYMMETRY).words())
                .matches("Marked asymmetry: voltage is (5[7-9]|6[0-3])% lower over the left.*");
        float[][] pair = {Waves.sine(Block.FAST_HZ, 20, 10, 7), new float[20 * Block.FAST_HZ]};
        assertThat(said(EyeStates.noted(List.of("C3", "P3"), pair))
                        .get(Aspect.VOLTAGE)
                        .words())
                .startsWith("Low voltage, mostly 14-14 µV");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 4, 30})
    void aBriefOrFlatRecordingSaysWhyNothingIsMeasured(double seconds) {
        List<String> names = Electrode.TEN_TWENTY.stream().map(Electrode::name).toList();
        assertThat(said(EyeStates.noted(
                                names,
                                new float[names.size()][(int) (seconds * Block.FAST_HZ)],
                                note(0, "HV"),
                                note(0, "Photic 10 Hz")))
                        .values())
                .hasSize(5)
                .allMatch(statement ->
                        statement.page() == null && statement.words().contains("was not measured: "));
    }
}
