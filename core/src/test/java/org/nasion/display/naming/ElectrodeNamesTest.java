package org.nasion.display.naming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nasion.recording.MemoryRecording;

class ElectrodeNamesTest {
    @Test
    void onlyTheFourAreRenamed() {
        String words = "T7-P7, T8 spike (P8); FT7 TP8 Fp1 T9 P70 F7";
        assertThat(ElectrodeNames.CLASSIC.in(words)).isEqualTo("T3-T5, T4 spike (T6); FT7 TP8 Fp1 T9 P70 F7");
        assertThat(ElectrodeNames.MODERN.in(words)).isEqualTo(words);
    }

    @Test
    void theContactsOfADepthElectrodeKeepTheirNames() {
        assertThat(fitFor("Fp1", "F7", "T3", "T5", "O1")).isEqualTo(ElectrodeNames.CLASSIC);
        assertThat(fitFor("Fp1", "T7 depth", "O1")).isEqualTo(ElectrodeNames.MODERN);
    }

    private static ElectrodeNames fitFor(String... labels) {
        return ElectrodeNames.CLASSIC.fitFor(MemoryRecording.of(List.of(labels), 256, new float[labels.length][256])
                .info()
                .channels());
    }
}
