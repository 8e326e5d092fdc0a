package org.nasion.ui.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nasion.display.DisplayFilters;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Trace;
import org.nasion.recording.Electrode;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.ScalpField;
import org.nasion.testing.Waves;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.Tasks;

class MeasuringTest {
    /** A 10 Hz wave of 50 µV on T7 alone. */
    private static Recording alphaOnTheLeft() {
        List<String> names = Electrode.TEN_TWENTY.stream().map(Electrode::name).toList();
        float[][] rows = new float[names.size()][20 * 200];
        rows[names.indexOf("T7")] = Waves.of(200, 20, t -> 50 * Math.sin(2 * Math.PI * 10 * t));
        return MemoryRecording.of(names, 200, rows);
    }

    private final PageViewModel page = new PageViewModel(
            alphaOnTheLeft(), DisplaySettings.CLINICAL.withFilters(DisplayFilters.OFF), Tasks.immediate());

    private Trace trace(int row) {
        return page.shownProperty().get().traces().get(row);
    }

    private Measurer.Answer answer(Set<String> bad) {
        return new Measurer(alphaOnTheLeft())
                .answer(new Measurer.Question(
                        trace(2).row(), Span.ofSeconds(2, 5), Times.micros(3.025), DisplayFilters.OFF, bad));
    }

    @Test
    void theCaliperGivesTimeFrequencyAndAmplitude() {
        Caliper caliper = Caliper.of(trace(2), new Selection("T7-P7", Times.micros(1.025), Times.micros(1.075)));
        assertThat(caliper.differenceMicrovolts()).isCloseTo(-100, within(0.01));
        assertThat(caliper.rangeMicrovolts()).isCloseTo(100, within(0.01));
        assertThat(caliper.hertz()).isCloseTo(20, within(1e-6));
    }

    @Test
    void theSpectrumPutsASinesWholePowerAtItsFrequency() {
        Spectrum spectrum = answer(Set.of()).spectrum().orElseThrow();
        assertThat(spectrum.peakHz()).isEqualTo(10);
        assertThat(spectrum.powerBetween(8, 13)).isCloseTo(50 * 50 / 2.0, within(5.0));
        assertThat(spectrum.powerBetween(13, 100)).isLessThan(0.1);
    }

    @Test
    void theMapIsAgainstTheAverageAndLeavesOutABadElectrode() {
        ScalpField.Point left = ScalpField.project(Electrode.of("T7"));
        assertThat(answer(Set.of()).field().valueAt(left.x(), left.y())).isCloseTo(50 * 18 / 19.0, within(1.0));
        assertThat(answer(Set.of("T7")).field().largestMagnitude()).isZero();
    }

    @Test
    void keysMoveTheCursorAndStretchTheCaliperOnceItIsFixed() {
        CursorViewModel cursor = new CursorViewModel(page);
        cursor.moveRow(1);
        cursor.moveRow(1);
        cursor.move(1, false);
        assertThat(page.selection()).contains(new Selection("F7-T7", 5_100_000, 5_100_000));
        cursor.toggleAnchor();
        cursor.move(1, false);
        cursor.move(-1, true);
        assertThat(page.selection()).contains(new Selection("F7-T7", 5_100_000, 5_195_000));
    }
}
