package org.nasion.format.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.format.ChannelMapping;
import org.nasion.format.Recordings;
import org.nasion.format.TestFiles;
import org.nasion.recording.Annotation;
import org.nasion.recording.Channel;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;

/** Text files as consumer devices write them. */
class DeviceTextTest {
    private final Path folder;

    DeviceTextTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Path file(String title, int rows, IntFunction<String> row) {
        return TestFiles.write(
                folder.resolve("a.csv"),
                title + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", "", "\n")));
    }

    private RecordingInfo read(String title, int rows, IntFunction<String> row) {
        try (Recording recording = Recordings.open(file(title, rows, row))) {
            return recording.info();
        }
    }

    private static String samples(int row) {
        return TestFiles.value(0, row) + ".5," + TestFiles.value(1, row) + ".5";
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).toPlainString();
    }

    @ParameterizedTest
    @CsvSource({
        "'%Sample Rate = 200 Hz\n', 100, 0.00002",
        "'', 100, 0.00002",
        "'', 12, 0",
        "'', 4, 0.0003",
        "'%Sample Rate = 200 Hz\n', 600, 0.00002"
    })
    void stampsTakenOnArrivalMakeNeitherARateNorGaps(String title, int packet, double step) {
        RecordingInfo info = read(
                title + "C3,C4,Timestamp\n",
                2400,
                row -> samples(row) + "," + plain(1.7e9 + (row - row % packet) / 200.0 + row % packet * step));

        assertThat(info.channels().get(0).rateHz()).isEqualTo(200);
        assertThat(info.durationMicros()).isEqualTo(12_000_000);
    }

    @Test
    void aLongSilenceAmongPacketsIsStillAGap() {
        RecordingInfo info = read(
                "%Sample Rate = 200 Hz\nC3,C4,Timestamp\n",
                2400, row -> samples(row) + "," + (1_700_000_000_000L + row / 100 * 500L + (row < 1200 ? 0 : 30_000)));

        assertThat(info.gaps()).containsExactly(Span.ofSeconds(6, 30));
    }

    @Test
    void withNoHeadingsTheTitlesCountTellsTheEegFromCounterSensorsAndClock() {
        RecordingInfo info = read(
                "%Number of channels = 2\n%Sample Rate = 200 Hz\n",
                600, row -> row % 256 + "," + samples(row) + ",0.04,0.42," + (1_700_000_000_000L + 5L * row));

        assertThat(info.channels()).extracting(Channel::label).containsExactly("Ch2", "Ch3");
        assertThat(info.notices()).anyMatch(notice -> notice.contains("column 1 ") && notice.contains("column 5 "));
    }

    @Test
    void namesAndRateAreTakenFromTheCellsOfATitle() {
        RecordingInfo info = read(
                "title:x, sampling:256, subject:Okafor, labels:COUNTER AF3 O2, chan:3\n",
                300,
                row -> row % 128 + "," + samples(row));

        assertThat(info.channels())
                .extracting(Channel::label, Channel::rateHz)
                .containsExactly(tuple("AF3", 256.0), tuple("O2", 256.0));
        assertThat(info.patient().name()).isEqualTo("Okafor");
    }

    @Test
    void aLongerHeaderKeepsItsNamesAndRowsOfEventsAreAnnotations() {
        RecordingInfo info = read("TimeStamp,RAW_TP9,RAW_AF7,Battery,Elements\n", 500, row -> {
            String stamp = LocalDateTime.of(2022, 5, 1, 23, 59, 58)
                    .plusNanos(row * 10_000_000L)
                    .format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT));
            return (row == 300 ? stamp + ",,,,blink\n" : "") + stamp + "," + samples(row) + ",97.5"
                    + (row == 499 ? ",connected" : "");
        });

        assertThat(info.channels())
                .extracting(channel -> ChannelMapping.describe(channel.lead()), Channel::samples)
                .containsExactly(tuple("TP9", 500L), tuple("AF7", 500L), tuple("OTHER", 500L));
        assertThat(info.durationMicros()).isEqualTo(5_000_000);
        assertThat(info.start()).isEqualTo(LocalDateTime.of(2022, 5, 1, 23, 59, 58));
        assertThat(info.annotations()).containsExactly(new Annotation(Span.ofSeconds(3, 0), "blink"));
    }

    @Test
    void aShorterHeaderSkipsRowNumbersAndOtherwiseStartsAtTheLeft() {
        assertThat(read("fs=100\nC3,C4\n", 100, row -> row + 1 + "," + samples(row))
                        .channels())
                .extracting(Channel::label)
                .containsExactly("C3", "C4");
        assertThat(read("fs=100\nC3,C4\n", 100, row -> samples(row) + ",7.5").channels())
                .extracting(Channel::label)
                .containsExactly("C3", "C4", "Ch3");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40, 350})
    void anEmptyTimeCellCostsNeitherTheRateNorARow(int empty) {
        RecordingInfo info =
                read("time,C3,C4\n", 400, row -> (row == empty ? "" : plain(row / 100.0)) + "," + samples(row));

        assertThat(info.durationMicros()).isEqualTo(4_000_000);
        assertThat(info.notices())
                .anyMatch(notice -> notice.contains("time is empty") && notice.contains("line " + (empty + 2)));
    }

    @Test
    void aMappingFromBeforeTheCounterWasLeftOutStaysOnItsColumns() {
        Path file = file("%Sample Rate = 200 Hz\n", 100, row -> row + "," + samples(row));

        assertThat(TextReader.renumbered(file, Map.of("#1", "other", "#2", "C3", "Ch3", "C4")))
                .isEqualTo(Map.of("#1", "C3", "#2", "C4"));
    }

    @Test
    void aDateOfAnyOrderAnEmptyEventColumnAndATotalDoNotDisturb() {
        RecordingInfo info = read(
                "Events,Time Stamp,Raw TP9,Raw\u00A0AF7\n",
                301,
                row -> row == 300
                        ? ",Total,1,2"
                        : String.format(Locale.ROOT, ",03/04/2021 09:00:%06.3f,%s", row / 100.0, samples(row)));

        assertThat(info.channels())
                .extracting(channel -> ChannelMapping.describe(channel.lead()))
                .containsExactly("TP9", "AF7");
        assertThat(info.durationMicros()).isEqualTo(3_000_000);
        assertThat(info.start()).isNull();
    }
}
