package org.nasion.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nasion.background.EyeStates.note;
import static org.nasion.background.Patients.on;
import static org.nasion.background.Patients.said;
import static org.nasion.background.Patients.sine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.recording.Annotation;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.signal.Block;
import org.nasion.testing.Waves;

class ActivationTest {
    @Test
    void aBuildUpIsMeasuredAgainstRestAndIsNoSlowing() {
        Map<Aspect, Statement> said = said(Patients.of(
                180,
                (place, t) -> t > 60 && t < 120 ? sine(3, 50, t + place.y() / 9) : 0,
                note(40, "HV start"),
                note(70, "HV 30 s"),
                note(100, "HV end")));
        assertThat(said.get(Aspect.HYPERVENTILATION).words())
                .startsWith("Hyperventilation for 60 s brought a build-up")
                .endsWith("subsided within 24 s.");
        assertThat(said.get(Aspect.HYPERVENTILATION).page())
                .matches(page -> page.startSeconds() >= 60 && page.endSeconds() <= 100);
        assertThat(said.get(Aspect.GENERALISED_SLOWING).words()).startsWith("No ");
        assertThat(said(Patients.of(80, (place, t) -> 0, note(30, "Hyperventilation"), note(70, "Post HV")))
                        .get(Aspect.HYPERVENTILATION)
                        .words())
                .endsWith("no clear build-up of slow waves.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "No hyperventilation: asthma",
                "HV not done",
                "HV contraindicated",
                "Photic refused",
                "HVAC noise",
                "Post HV",
                "ECG off",
                "lips"
            })
    void aNoteThatDeniesItGivesNoTimes(String text) {
        List<Annotation> notes = List.of(note(10, text));
        assertThat(NotedTimes.hyperventilation(notes)).isEmpty();
        assertThat(NotedTimes.photic(notes)).isEmpty();
        assertThat(NotedTimes.eyes(notes, true)).isEmpty();
    }

    /** Driving at 15 Hz from 40 s, and none at 10 Hz from 20 s, where the alpha rhythm goes on as at rest. */
    private static double driven(Electrode place, double t) {
        return on("O1 O2", place, sine(10, 20, t))
                + (t >= 40 && t < 50 ? on("O1", place, sine(15, 4, t)) + on("O2", place, sine(15, 16, t)) : 0);
    }

    @Test
    void drivingIsFoundAtTheNotedRates() {
        assertDriving(Patients.of(70, ActivationTest::driven, note(20, "PHOTO 10Hz"), note(40, "15 Hz")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -500})
    void drivingIsFoundFromAPhoticChannelOfEitherPolarity(double pulse) {
        List<String> labels = Stream.concat(Electrode.TEN_TWENTY.stream().map(Electrode::name), Stream.of("Photic"))
                .toList();
        float[][] rows = Arrays.copyOf(Patients.rows(70, ActivationTest::driven), labels.size());
        rows[labels.size() - 1] = Waves.of(
                Block.FAST_HZ,
                70,
                t -> (t >= 20 && t < 30 && t * 10 % 1 < 0.1) || (t >= 40 && t < 50 && t * 15 % 1 < 0.15) ? pulse : 0);
        assertDriving(EyeStates.noted(labels, rows));
    }

    private static void assertDriving(Recording recording) {
        Statement photic = said(recording).get(Aspect.PHOTIC);
        assertThat(photic.words())
                .matches(
                        "Photic stimulation, measured at 10 and 15 Hz, brought driving at 15 Hz, 7\\d% lower on the left.");
        assertThat(photic.page()).matches(page -> page.contains(45_000_000));
    }
}
