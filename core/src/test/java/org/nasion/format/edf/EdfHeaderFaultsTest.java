package org.nasion.format.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.base.ProblemException;
import org.nasion.format.EdfBuilder;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.format.TestFiles;
import org.nasion.recording.Channel;
import org.nasion.recording.Patient;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;

class EdfHeaderFaultsTest {
    @TempDir
    Path folder;

    private static EdfBuilder good() {
        return EdfBuilder.edf(4).signal("Fp1", 10, sample -> sample);
    }

    private Recording open(EdfBuilder builder) {
        return open(builder.bytes());
    }

    private Recording open(byte[] bytes) {
        return Recordings.open(TestFiles.write(folder.resolve("a.edf"), bytes));
    }

    @Test
    void aSoundFileHasNoNotices() {
        RecordingInfo info = open(good()).info();
        assertThat(info.notices()).isEmpty();
        assertThat(info.patient()).isEqualTo(new Patient("P-4711", "Haagse Harry", "F", LocalDate.of(1951, 5, 2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "0", "", "many"})
    void recordsAreCountedWhenTheHeaderDoesNotKnow(String stated) {
        RecordingInfo info = open(good().field(236, 8, stated)).info();
        assertThat(info.recordedSeconds()).isEqualTo(4);
        assertThat(info.notices()).singleElement().asString().contains("4 were counted");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCutFileKeepsItsWholeRecordsAndSaysWhatIsMissing(boolean bdf) {
        byte[] bytes = (bdf ? EdfBuilder.bdf(4) : EdfBuilder.edf(4))
                .signal("Fp1", 10, sample -> -sample)
                .bytes();
        Recording recording = open(Arrays.copyOf(bytes, bytes.length - 7));
        assertThat(TestFiles.all(recording, 0)).hasSize(30).endsWith(-29);
        assertThat(recording.info().notices())
                .singleElement()
                .asString()
                .contains("3 whole records of 4", "1 s are missing");
    }

    @Test
    void extraBytesAreMentioned() {
        byte[] bytes = good().bytes();
        RecordingInfo info = open(Arrays.copyOf(bytes, bytes.length + 45)).info();
        assertThat(info.recordedSeconds()).isEqualTo(4);
        assertThat(info.notices()).singleElement().asString().contains("45 extra bytes", "2 s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"256", "532", "99999999", "", "-1"})
    void theSignalCountSettlesAWrongHeaderSize(String stated) {
        Recording recording = open(good().field(184, 8, stated));
        assertThat(TestFiles.all(recording, 0)).hasSize(40).startsWith(0, 1, 2);
        assertThat(recording.info().notices()).singleElement().asString().contains("header size");
    }

    @ParameterizedTest
    @CsvSource({
        "252, 4, 9999, number of channels is 9999",
        "252, 4, 4000, number of signals (4000)",
        "252, 4, x, number of signals is \"x\"",
        "244, 8, 0, duration of a record is \"0\"",
        "244, 8, 0.000001, sampling rate is 10000000 Hz",
        "244, 8, 9000000, days",
        "472, 8, 99999999, no whole data record",
        "472, 8, -5, samples in a record of signal 1"
    })
    void aRefusalNamesTheFileTheFieldAndItsValue(int at, int width, String value, String cause) {
        assertThatThrownBy(() -> open(good().field(at, width, value)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("a.edf", cause);
    }

    @Test
    void fieldsPaddedWithNulAreRead() {
        byte[] bytes = good().field(8, 160, "").bytes();
        IntStream.range(0, 512).filter(at -> bytes[at] == ' ').forEach(at -> bytes[at] = 0);
        Recording recording = open(bytes);
        assertThat(recording.info().channels().get(0).label()).isEqualTo("Fp1");
        assertThat(TestFiles.all(recording, 0)).endsWith(39);
        assertThat(recording.info().notices()).singleElement().asString().contains("NUL");
    }

    @Test
    void aDecimalCommaAndANegativeGainAreAppliedAsWritten() {
        Recording recording = open(EdfBuilder.edf(1)
                .recordSeconds("0,5")
                .signal("Fp1", "uV", "-3276,8 3276,7 -32768 32767", 2, sample -> 100)
                .signal("Fp2", "uV", "100 -100 0 1000", 2, sample -> 100));
        assertThat(TestFiles.all(recording, 0)).containsOnly(10);
        assertThat(TestFiles.all(recording, 1)).containsOnly(80);
        assertThat(recording.info().channels().get(0).rateHz()).isEqualTo(4);
    }

    @Test
    void spacersAndChannelsWithNoRangeStayOutOfTheAnalyses() {
        Recording recording = open(
                good().signal("-", "", "0 0 0 0", 10, sample -> 0).signal("Fp2", "uV", "5 5 -10 10", 10, sample -> 7));
        assertThat(recording.info().channels()).extracting(Channel::usable).containsExactly(true, false, true);
        assertThat(recording.info().channels()).extracting(Channel::isVoltage).containsExactly(true, false, false);
        assertThat(TestFiles.all(recording, 2)).containsOnly(7);
        assertThat(String.join(" ", recording.info().notices())).contains("unusable", "uncalibrated");
    }

    @ParameterizedTest
    @CsvSource({
        "mV, 1000",
        "V, 1000000",
        "nV, 0.001",
        "µV, 1",
        "ÂµV, 1",
        "Î¼V, 1",
        "'\u0083ÊV', 1",
        "¥ìV, 1",
        "UV, 1",
        "'', 1",
        "furlong, 0"
    })
    void unitsConvertByChannel(String unit, double microvolts) {
        RecordingInfo info = open(good().signal("Fp2", unit, "-0.01 0.01 -1000 1000", 10, sample -> sample)
                        .signal("F7", 10, sample -> sample))
                .info();
        assertThat(info.channels()).extracting(Channel::microvoltsPerUnit).containsExactly(1.0, microvolts, 1.0);
        assertThat(info.notices()).hasSize(unit.isEmpty() || microvolts == 0 ? 1 : 0);
    }

    @Test
    void millivoltsThatArePlainlyMicrovoltsAreTakenAsSuchUntilOverruled() {
        Path file = EdfBuilder.edf(1)
                .recordSeconds("600")
                .signal("Fp1", "mV", "-50 50 -200 200", 76_800, sample -> TestFiles.value(0, sample))
                .signal("EKG", "mV", "-900 900 -200 200", 76_800, sample -> TestFiles.value(1, sample))
                .signal("EMG", "mV", "-1 1 -200 200", 76_800, sample -> TestFiles.value(1, sample))
                .write(folder.resolve("a.edf"));
        Recording recording = Recordings.open(file);
        assertThat(recording.info().channels()).extracting(Channel::unit).containsOnly("mV");
        assertThat(recording.info().channels())
                .extracting(Channel::microvoltsPerUnit)
                .containsExactly(1.0, 1.0, 1000.0);
        assertThat(recording.info().notices()).singleElement().asString().contains("mV", "µV");
        assertThat(recording.read(List.of(new SampleRange(0, 70_000, 1)))[0])
                .containsExactly(TestFiles.value(0, 70_000) / 4f);
        assertThat(Recordings.open(file, OpenOptions.NONE.withUnit("mV")).info().channels())
                .extracting(Channel::microvoltsPerUnit)
                .containsOnly(1000.0);
    }

    @Test
    void trueMillivoltsWithAnOffsetAndDriftStayMillivolts() {
        RecordingInfo info = open(EdfBuilder.edf(10)
                        .signal(
                                "Fp1",
                                "mV",
                                "-32 32 -32000 32000",
                                100,
                                sample -> 20 * sample + TestFiles.value(0, sample)))
                .info();
        assertThat(info.channels().get(0).microvoltsPerUnit()).isEqualTo(1000);
    }

    @Test
    void aLatin1ByteInANameIsDecoded() {
        assertThat(open(good().field(8, 80, "1 F X Hélène")).info().patient().name())
                .isEqualTo("Hélène");
    }

    @ParameterizedTest
    @CsvSource({
        "12.02.12, 09:01:17, 12-FEB-2012, 2012-02-12T09:01:17",
        "12/02/12, 09-01-17, X, 2012-02-12T09:01:17",
        "12.02.85, 09.01.17, 12-FEB-2012, 2012-02-12T09:01:17",
        "12.02.85, 09.01.17, 31-FOO-2012, 1985-02-12T09:01:17",
        "12.02.12, 10.00.75, 12-FEB-2012,",
        "30.02.12, 09.01.17, X,"
    })
    void anOddStartIsReadWithANoticeAndNeverInvented(
            String date, String time, String startdate, @Nullable LocalDateTime expected) {
        RecordingInfo info = open(good().field(88, 80, "Startdate " + startdate + " X X X")
                        .field(168, 16, date + time))
                .info();
        assertThat(info.start()).isEqualTo(expected);
        assertThat(info.notices()).hasSize(1);
    }

    @Test
    void aSparseFileOfFiveGigabytesReadsAtItsLastRecord() throws IOException {
        int records = 60_000;
        Path file = EdfBuilder.bdf(0)
                .signal("Cz", 30_000, sample -> 0)
                .field(236, 8, Integer.toString(records))
                .write(folder.resolve("big.bdf"));
        String blank;
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(512 + 90_000L * records);
            blank = Recordings.fingerprint(file);
            sparse.seek(sparse.length() - 6);
            sparse.write(77);
        }
        Recording recording = Recordings.open(file);
        assertThat(recording.read(List.of(new SampleRange(0, 30_000L * records - 3, 3)))[0])
                .containsExactly(0, 77, 0);
        assertThat(recording.fingerprint()).isNotEqualTo(blank);
    }

    @Test
    void oneChangedSampleChangesTheFingerprintOfASmallFile() {
        byte[] bytes = EdfBuilder.edf(600).signal("Cz", 1000, sample -> 0).bytes();
        String before = open(bytes).fingerprint();
        bytes[777_777] = 1;
        assertThat(open(bytes).fingerprint()).isNotEqualTo(before);
    }

    @Test
    void aThousandChannelsAndAMonthAreWithinTheLimits() {
        EdfBuilder builder = EdfBuilder.edf(31).recordSeconds("86400");
        IntStream.range(0, 1024).forEach(channel -> builder.signal("G" + channel, 1, sample -> channel - sample));
        Recording recording = open(builder);
        assertThat(recording.info().recordedSeconds()).isEqualTo(31 * 86_400);
        assertThat(TestFiles.all(recording, 1023)).endsWith(993);
    }

    @Test
    void aFileThatIsNoEegGetsAPlainMessage() {
        for (String content :
                List.of("Dear colleague,\nsee page 3\n1\nof 4.", "%PDF-1.4\n\0\1", "onset\tduration\n1\t2\n3\t4\n")) {
            assertThatThrownBy(() -> open(content.getBytes(StandardCharsets.UTF_8)))
                    .hasMessageContainingAll("a.edf", "not an EEG recording");
        }
        assertThatThrownBy(() -> open(new byte[0])).hasMessageContaining("empty");
        assertThatThrownBy(() -> Recordings.open(folder)).hasMessageContaining("folder");
    }
}
