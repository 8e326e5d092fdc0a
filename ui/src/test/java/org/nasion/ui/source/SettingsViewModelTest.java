package org.nasion.ui.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nasion.format.OpenOptions;
import org.nasion.recording.Channel;
import org.nasion.recording.MemoryRecording;

class SettingsViewModelTest {
    private static final List<Channel> CHANNELS = MemoryRecording.of(List.of("Fp1", "X1"), 100, new float[2][100])
            .info()
            .channels();

    @Test
    void storedSettingsShowAndComeBackByChannelNumber() {
        OpenOptions stored = new OpenOptions(173.61, "µV", OpenOptions.codePageNamed("cp949"), Map.of("x1", "ECG"));
        SettingsViewModel model = new SettingsViewModel(stored, CHANNELS);
        assertThat(model.rows).extracting(row -> row.typed().get()).containsExactly("", "ECG");
        assertThat(model.options(false)).isEqualTo(stored.withUnit("uV").withMapping(Map.of("#2", "ECG")));
    }

    @Test
    void whatCannotBeMeantIsRefusedInWords() {
        SettingsViewModel model = new SettingsViewModel(OpenOptions.NONE, CHANNELS);
        assertThat(model.options(false)).isEqualTo(OpenOptions.NONE);
        assertThatThrownBy(() -> model.options(true)).hasMessageContaining("sampling rate");
        model.rate.set("173,61 Hz");
        assertThat(model.options(true).rateHz()).isEqualTo(173.61);
        model.rows.get(1).typed().set("Fq1");
        assertThatThrownBy(() -> model.options(true)).hasMessageContainingAll("Channel 2", "Fq1");
    }
}
