package org.nasion.report.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.recording.Times;
import org.nasion.recording.time.WallClock;

class ReportClockTest {
    private static final long HOUR = 3600 * Times.SECOND;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025-10-25T22:00 | 4.5 | 02:30:00 UTC+02:00 on 26 Oct (day 2)
            2025-10-25T22:00 | 5.5 | 02:30:00 UTC+01:00 on 26 Oct (day 2)
            2025-10-25T22:00 | 8   | 05:00:00 UTC+01:00 on 26 Oct (day 2)
            2025-03-29T22:00 | 4.5 | 03:30:00 UTC+02:00 on 30 Mar (day 2)
            2025-03-30T02:30 | 0   | 02:30:00 on 30 Mar
            2025-06-01T22:00 | 4.5 | 02:30:00 on 2 Jun (day 2)
            2025-06-01T09:00 | 1   | 10:00:00 on 1 Jun
            """)
    void timesFollowTheClockOnTheWall(LocalDateTime start, double hours, String expected) {
        Text time = new ReportClock(start, "Europe/Berlin", 8 * HOUR).at((long) (hours * HOUR));
        assertThat(time).hasToString(expected);
        assertThat(time.deidentified(text -> text).toString()).endsWith(":00 from start");
    }

    @Test
    void theChangeIsSaidAndATypedTimeFindsItsMoment() {
        ReportClock clock = new ReportClock(LocalDateTime.of(2025, 10, 25, 22, 0), "Europe/Berlin", 8 * HOUR);
        assertThat(clock.change().toString()).contains("back from 03:00 to 02:00 on 26 Oct");
        WallClock wall = clock.wall().orElseThrow();
        assertThat(wall.shiftMicros(6 * HOUR)).isEqualTo(-HOUR);
        assertThat(wall.microsOf(6 * HOUR, 0)).isEqualTo(7 * HOUR);
        assertThat(List.of(wall.microsOf(4 * HOUR, 0), wall.microsOf(4 * HOUR, 7 * HOUR)))
                .containsExactly(4 * HOUR, 5 * HOUR);
    }
}
