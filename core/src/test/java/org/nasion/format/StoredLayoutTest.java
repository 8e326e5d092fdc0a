package org.nasion.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.format.source.TextDecoder;
import org.nasion.recording.Annotation;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.filters.RecordedFilters;

/** Files that hold something else than they declare, or that come from far away. */
class StoredLayoutTest {
    private final Path folder;

    StoredLayoutTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Path rewritten(Path file, String name, String from, String to) throws IOException {
        String text = Files.readString(file).replace(from, to);
        Files.delete(file);
        return TestFiles.write(folder.resolve(name), text);
    }

    private static RecordingInfo info(Path file) {
        try (Recording recording = Recordings.open(file)) {
            return recording.info();
        }
    }

    private static void assertWhole(Path file) {
        try (Recording recording = Recordings.open(file)) {
            assertThat(TestFiles.all(recording, 1))
                    .hasSize(TestFiles.SAMPLES)
                    .endsWith(TestFiles.value(1, TestFiles.SAMPLES - 1));
        }
    }

    @Test
    void aVAmpSetHasOneMoreColumnThanItDeclares() throws IOException {
        rewritten(TestFiles.brainVision(folder, "INT_16", false, ""), "a.ahdr", "Data Exchange", "V-Amp Data");
        ByteBuffer bytes = ByteBuffer.allocate(6 * TestFiles.SAMPLES).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 3 * TestFiles.SAMPLES)
                .forEach(at -> bytes.putShort((short) (2 * TestFiles.value(at % 3, at / 3))));

        assertWhole(TestFiles.write(folder.resolve("a.eeg"), bytes.array()));
    }

    @Test
    void dataPointsThatFitAnotherNumberOfChannelsAreRefused() throws IOException {
        Path header = rewritten(
                TestFiles.brainVision(folder, "INT_16", false, ""), "a.vhdr", "NumberOf", "DataPoints=100\nNumberOf");
        TestFiles.write(folder.resolve("a.eeg"), new byte[600]);

        assertThatThrownBy(() -> info(header)).hasMessageContaining("3 values for each");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ".0,", ", "})
    void asciiDataMayBePartedByCommas(String between) throws IOException {
        Path header = rewritten(TestFiles.brainVision(folder, "INT_16", false, ""), "a.vhdr", "=BINARY", "=ASCII");
        TestFiles.write(
                folder.resolve("a.eeg"),
                IntStream.range(0, TestFiles.SAMPLES)
                        .mapToObj(at -> 2 * TestFiles.value(0, at) + between + 2 * TestFiles.value(1, at) + "\n")
                        .collect(Collectors.joining()));

        assertWhole(header);
    }

    @Test
    void aRecordersOwnFiltersAreRead() throws IOException {
        Path header = rewritten(TestFiles.brainVision(folder, "INT_16", false, ""), "a.vhdr", "[Channel Infos]", """
        [Comment]
        #  Name  Phys. Chn.  Resolution / Unit  Low Cutoff [s]  High Cutoff [Hz]  Notch [Hz]
        1  Fp1   1           0.5 µV             10              250               Off
        S o f t w a r e  F i l t e r s
        #  Low Cutoff [s]  High Cutoff [Hz]  Notch [Hz]
        1  DC              30                Off
        [Channel Infos]""");

        assertThat(RecordedFilters.describe(info(header).channels()))
                .isEqualTo("low filter 0.0159 Hz, high filter 30 Hz (Fp1)");
    }

    @Test
    void anEeg1200FileWithTwoBlocksInItsExtendedTableIsRefused() throws IOException {
        Path file = TestFiles.nihonKohden(folder, "090130", "note", StandardCharsets.US_ASCII);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(0, "EEG-1200A".getBytes(StandardCharsets.US_ASCII))
                .put(0x411, (byte) 1)
                .putInt(0x3EE, 0x600)
                .putInt(0x612, 0x700)
                .put(0x711, (byte) 2);

        assertThatThrownBy(() -> info(TestFiles.write(file, bytes.array())))
                .hasMessageContaining("several waveform blocks");
    }

    @Test
    void aPersystPauseMayCrossMidnightAndABirthYearHaveTwoDigits() {
        RecordingInfo info =
                info(TestFiles.persyst(folder, "[SampleTimes]\n0=64800\n500=36005\n[Patient]\nBirthDate=12/24/12\n"));

        assertThat(info.gaps()).containsExactly(Span.ofSeconds(5, 16 * 3600));
        assertThat(info.patient().birthDate()).isEqualTo("1912-12-24");
        assertThat(info.notices()).anyMatch(notice -> notice.contains("09:01:17") && notice.contains("18:00:00"));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, мкВ, Открывание глаз",
        "windows-1251, uV, Храп",
        "windows-1251, мкВ, ФОТОСТИМУЛЯЦИЯ 10 Гц",
        "IBM866, мкВ, Начало приступа и остановка",
        "KOI8-R, мкВ, Начало приступа и остановка",
        "windows-1253, uV, Κλειστά μάτια και υπέρπνοια",
        "windows-1252, uV, Augen geöffnet à côté",
        "GBK, uV, 癫痫发作",
        "x-windows-949, uV, 발작 시작"
    })
    void textInAnotherCodePageIsRead(String codePage, String unit, String note) {
        UnaryOperator<String> stored =
                text -> new String(text.getBytes(Charset.forName(codePage)), StandardCharsets.ISO_8859_1);
        RecordingInfo info = info(EdfBuilder.edf(1)
                .marked("EDF+C")
                .signal("Cz", stored.apply(unit), "-1000 1000 -1000 1000", 100, sample -> sample)
                .annotations(40, record -> "+0||~+0.5|" + stored.apply(note) + "|~")
                .write(folder.resolve("a.edf")));

        assertThat(info.channels().get(0).microvoltsPerUnit()).isEqualTo(1);
        assertThat(info.annotations()).extracting(Annotation::text).containsExactly(note);
    }

    @ParameterizedTest
    @CsvSource({
        "a.TRC, '', Micromed",
        "a.bin, '* MICROMED  Brain-Quick file *', Micromed",
        "a_001.erd, '', Natus",
        "a.e, '', Nicolet",
        "a.sdy, '', Compumedics",
        "a.cnt, Version 3.0, Compumedics"
    })
    void aClosedFormatIsNamedAndRefusedWithAdvice(String name, String head, String maker) {
        Path file = TestFiles.write(folder.resolve(name), Arrays.copyOf(head.getBytes(StandardCharsets.US_ASCII), 900));

        assertThatThrownBy(() -> info(file)).hasMessageContainingAll(name, "is a " + maker, "EDF+");
    }

    @Test
    void aStudysFolderAndItsOtherFilesAreRefusedAlike() {
        TestFiles.write(folder.resolve("a.stc"), new byte[400]);

        assertThatThrownBy(() -> info(TestFiles.write(folder.resolve("a.eeg"), new byte[400])))
                .hasMessageContaining("is a Natus");
        assertThatThrownBy(() -> info(folder)).hasMessageContaining("is a Natus");
    }

    @Test
    void aNameCutInHalfDoesNotDecideTheCodePageOfTheNotes() {
        Charset korean = Charset.forName("x-windows-949");
        TextDecoder decoder = new TextDecoder(null);
        decoder.decode("김철수".getBytes(korean), 0, 5);

        assertThat(decoder.fresh().decode("발작 시작".getBytes(korean), 0, 9)).isEqualTo("발작 시작");
    }
}
