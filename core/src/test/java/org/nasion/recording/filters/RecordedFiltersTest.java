package org.nasion.recording.filters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Lead;

class RecordedFiltersTest {
    private static Channel channel(String label, String prefilter) {
        return new Channel(label, "uV", 128, 128, Lead.unplaced(ChannelType.EEG), 1, true, null, prefilter);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HP:5.3Hz LP:15Hz N:50Hz       | low filter 5.3 Hz, high filter 15 Hz, notch 50 Hz
            HP: 0,16 Hz; LP: 35 Hz        | low filter 0.16 Hz, high filter 35 Hz
            TC:0.3s HFF=30 Notch 60       | low filter 0.531 Hz, high filter 30 Hz, notch 60 Hz
            HP:10s LP:1kHz HP:1Hz LP:40Hz | low filter 1 Hz, high filter 40 Hz
            HP:DC LP:70Hz N:0             | ''
            HP:-1.000 Hz LP:-2.0 Hz       | ''
            Hold during 2 seconds         | ''
            """)
    void theHeadersWordsAreReadAndVoidFiltersAreNotNamed(String prefilter, String words) {
        assertThat(RecordedFilters.describe(List.of(channel("a", prefilter)))).isEqualTo(words);
    }

    @Test
    void channelsThatDifferAreNamedAndOnlyANarrowBandEarnsANotice() {
        assertThat(RecordedFilters.notice(List.of(channel("a", "HP:0.1Hz")))).isEmpty();
        assertThat(RecordedFilters.notice(List.of(channel("a", ""), channel("b", "LP:15Hz"))))
                .hasValueSatisfying(notice -> assertThat(notice).contains("high filter 15 Hz (b)"));
    }
}
