package org.nasion.ui.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.base.ProblemException;
import org.nasion.recording.Patient;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.recording.Times;

class RecordingClockTest {
    private static final RecordingClock TWO_DAYS = clock(LocalDateTime.of(2024, 2, 28, 22, 0, 0, 250_000_000));

    private static RecordingClock clock(LocalDateTime start) {
        return new RecordingClock(new RecordingInfo(
                List.of(),
                "Memory",
                start,
                Patient.UNKNOWN,
                List.of(),
                List.of(new Segment(0, 0, 48 * 3600)),
                List.of(),
                List.of(),
                true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22:00          | 0     | 0
            22:00:10.25    | 0     | 10
            01:00:00,25    | 0     | 10800
            01:00:00.25    | 90000 | 97200
            3 1:00:00.25   | 0     | 97200
            +1:30:00       | 0     | 5400
            508.4          | 0     | 508.4
            ５０８,４ S      | 0     | 508.4
            """)
    void typedTimesAreFound(String typed, double nearSeconds, double seconds) {
        assertThat(TWO_DAYS.parse(typed, Times.micros(nearSeconds))).isEqualTo(Times.micros(seconds));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "noon", "25:00", "10:75", "-5", "1e9", "999999", "9 10:00", "1 10:00"})
    void anythingElseIsRefusedInWords(String typed) {
        assertThatThrownBy(() -> TWO_DAYS.parse(typed, 0)).isInstanceOf(ProblemException.class);
    }

    @Test
    void theClockKeepsItsFractionAndPassesMidnight() {
        assertThat(TWO_DAYS.preciseTime(Times.micros(7199.8))).isEqualTo("00:00:00.050");
        assertThat(TWO_DAYS.date(Times.micros(7199.8))).isEqualTo("2024-02-29");
    }

    @Test
    void anUnknownStartGivesTimeElapsedAndNoDate() {
        assertThat(clock(null).time(Times.micros(30 * 3600))).isEqualTo("30:00:00");
        assertThat(clock(null).date(0)).isEmpty();
    }
}
