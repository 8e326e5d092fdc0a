package org.nasion.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nasion.base.ProblemException;
import org.nasion.recording.Calibration;
import org.nasion.recording.Channel;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;

/** What every reader promises. */
class ReaderContractTest {
    @TempDir
    Path folder;

    enum Kind {
        EDF,
        EDF_PLUS,
        BDF_PLUS,
        BRAIN_VISION_INTEGERS,
        BRAIN_VISION_FLOATS,
        BRAIN_VISION_ASCII,
        NIHON_KOHDEN,
        PERSYST,
        TEXT;

        Path write(Path folder) {
            return switch (this) {
                case EDF -> TestFiles.edf(EdfBuilder.edf(10)).write(folder.resolve("a.xyz"));
                case EDF_PLUS -> annotated(EdfBuilder.edf(10).marked("EDF+D")).write(folder.resolve("a.edf"));
                case BDF_PLUS -> annotated(EdfBuilder.bdf(10).marked("BDF+C")).write(folder.resolve("a.edf"));
                case BRAIN_VISION_INTEGERS -> TestFiles.brainVision(folder, "INT_32", false, "Mk2=Comment,x,5,1,0");
                case BRAIN_VISION_FLOATS -> TestFiles.brainVision(folder, "IEEE_FLOAT_32", true, "");
                case BRAIN_VISION_ASCII -> TestFiles.brainVisionAscii(folder);
                case NIHON_KOHDEN -> TestFiles.nihonKohden(folder, "090122", "Eyes open", StandardCharsets.US_ASCII);
                case PERSYST -> TestFiles.persyst(folder, "[Comments]\n1,2,0,0,x\n[SampleTimes]\n0=10\n500=15\n");
                case TEXT -> TestFiles.text(folder);
            };
        }

        private static EdfBuilder annotated(EdfBuilder builder) {
            return TestFiles.edf(builder).annotations(20, record -> "+" + record + "||~+" + record + ".5^0.25|note|~");
        }
    }

    @ParameterizedTest
    @EnumSource
    void describesTheSameRecordingInAFolderNamedInHangul(Kind kind) throws IOException {
        try (Recording recording =
                Recordings.open(kind.write(Files.createDirectory(folder.resolve(hangulIfPossible()))))) {
            RecordingInfo info = recording.info();
            assertThat(info.segments()).containsExactly(new Segment(0, 0, 10));
            assertThat(info.start()).isEqualTo(kind == Kind.TEXT ? null : LocalDateTime.of(2012, 2, 12, 9, 1, 17));
            assertThat(info.channels())
                    .extracting(Channel::lead)
                    .containsExactly(Lead.referential(Electrode.of("Fp1")), Lead.referential(Electrode.of("T7")));
            assertThat(info.channels())
                    .allMatch(channel ->
                            channel.rateHz() == 100 && channel.samples() == 1000 && channel.microvoltsPerUnit() == 1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyWindowsHoldTheSameSamples(Kind kind) {
        Random random = new Random(1);
        try (Recording recording = Recordings.open(kind.write(folder))) {
            for (int trial = 0; trial < 10; trial++) {
                List<SampleRange> ranges = random.ints(4, 0, 1001)
                        .mapToObj(first -> new SampleRange(random.nextInt(2), first, random.nextInt(1001 - first)))
                        .toList();
                float[][] rows = recording.read(ranges);
                for (int row = 0; row < rows.length; row++) {
                    SampleRange range = ranges.get(row);
                    assertThat(rows[row]).containsExactly(expected(range), within(0.06f));
                    Calibration calibration =
                            recording.info().channels().get(range.channel()).calibration();
                    if (calibration != null && range.count() > 0) {
                        assertThat(recording.readDigital(ranges)[row][0] * calibration.gain() + calibration.offset())
                                .isCloseTo(rows[row][0], within(1e-3));
                    }
                }
            }
            assertThatThrownBy(() -> recording.read(List.of(new SampleRange(0, 999, 2))))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyFileOfTheSetOpensItWithTheSameFingerprintAfterAMove(Kind kind) throws IOException {
        Path before = Files.createDirectory(folder.resolve("before"));
        Path main = kind.write(before);
        String fingerprint = Recordings.fingerprint(main);
        Path after = Files.move(before, folder.resolve("after"));
        try (Stream<Path> files = Files.list(after)) {
            for (Path file : files.toList()) {
                try (Recording recording = Recordings.open(file, OpenOptions.NONE.withMapping(Map.of("#1", "ECG")))) {
                    assertThat(recording.info().files()).contains(file).startsWith(after.resolve(main.getFileName()));
                    assertThat(recording.fingerprint()).isEqualTo(fingerprint);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "BRAIN_VISION_ASCII")
    void aFileThatVanishesShrinksOrChangesGivesAMessageUntilItIsBack(Kind kind) throws IOException {
        try (Recording recording = Recordings.open(kind.write(folder))) {
            Path data = recording.info().files().stream()
                    .max(Comparator.comparingLong(file -> file.toFile().length()))
                    .orElseThrow();
            byte[] content = Files.readAllBytes(data);
            float[] whole = TestFiles.all(recording, 1);
            Files.delete(data);
            assertThatThrownBy(() -> TestFiles.all(recording, 1))
                    .isInstanceOf(ProblemException.class)
                    .hasMessageContaining("no longer there");
            Files.write(data, Arrays.copyOf(content, content.length / 2));
            assertThatThrownBy(() -> TestFiles.all(recording, 1))
                    .isInstanceOf(ProblemException.class)
                    .hasMessageContaining("shrunk");
            Files.setLastModifiedTime(
                    Files.write(data, new byte[content.length]), java.nio.file.attribute.FileTime.fromMillis(1));
            assertThatThrownBy(() -> TestFiles.all(recording, 1))
                    .isInstanceOf(ProblemException.class)
                    .hasMessageContaining("changed");
            Files.write(data, content);
            assertThat(TestFiles.all(recording, 1)).isEqualTo(whole);
        }
    }

    @Test
    void anInterruptedReadLeavesTheFileOpenForOthers() {
        try (Recording recording = Recordings.open(Kind.EDF.write(folder))) {
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(() -> TestFiles.all(recording, 0)).isInstanceOf(CancellationException.class);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
            assertThat(IntStream.range(0, 16).parallel().mapToObj(index -> TestFiles.all(recording, 0)))
                    .allMatch(row -> Arrays.equals(row, expected(new SampleRange(0, 0, 1000))));
        }
    }

    /** Set the property nasion.mutations to search longer. */
    @ParameterizedTest
    @EnumSource
    void aMutatedFileGivesARecordingOrAClearError(Kind kind) throws IOException {
        Path main = kind.write(folder);
        List<Path> files;
        try (Recording recording = Recordings.open(main)) {
            files = recording.info().files();
        }
        Random random = new Random(kind.name().hashCode());
        int opened = 0;
        for (int trial = 0; trial < Integer.getInteger("nasion.mutations", 60); trial++) {
            Path file = files.get(random.nextBoolean() ? 0 : random.nextInt(files.size()));
            byte[] original = Files.readAllBytes(file);
            Files.write(file, mutated(original, random));
            try (Recording recording = Recordings.open(main)) {
                checkSound(recording);
                opened++;
            } catch (ProblemException refusal) {
                assertThat(refusal.getMessage()).startsWith(folder.toString());
            }
            Files.write(file, original);
        }
        assertThat(opened).isPositive();
    }

    /** Aims at the headers and annotations, which is where bytes are neither blank nor far from other text. */
    private static byte[] mutated(byte[] original, Random random) {
        List<String> words = List.of(
                "-1",
                "0",
                "99999999",
                "1e308",
                "1e-99",
                "NaN",
                "-",
                ",",
                "\0\0",
                "\n",
                "\u0014+9\u0014",
                "ÿÿÿÿ",
                "4096",
                "=",
                "\"");
        byte[] bytes = original.clone();
        int[] targets = IntStream.range(0, bytes.length)
                .filter(at -> bytes[at] != ' '
                        && bytes[at] != 0
                        && (at < 1100 || bytes[at] == 20 || (at >= 0x17FE && at < 0x1840)))
                .toArray();
        for (int change = random.nextInt(3); change >= 0; change--) {
            byte[] word = random.nextBoolean()
                    ? new byte[] {(byte) (random.nextBoolean() ? random.nextInt(256) : '0' + random.nextInt(10))}
                    : words.get(random.nextInt(words.size())).getBytes(StandardCharsets.ISO_8859_1);
            int at = Math.max(0, targets[random.nextInt(targets.length)] - random.nextInt(2));
            System.arraycopy(word, 0, bytes, at, Math.min(word.length, bytes.length - at));
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    private static void checkSound(Recording recording) {
        RecordingInfo info = recording.info();
        assertThat(info.notices()).noneMatch(String::isBlank);
        assertThat(info.annotations())
                .isSortedAccordingTo(
                        Comparator.comparingLong(annotation -> annotation.span().startMicros()));
        assertThat(info.segments()).isSortedAccordingTo(Comparator.comparingLong(Segment::startMicros));
        for (int index = 0; index < info.channels().size(); index++) {
            Channel channel = info.channels().get(index);
            assertThat(info.segments().get(info.segments().size() - 1).endSample(channel.rateHz()))
                    .isEqualTo(channel.samples());
            float[] samples = TestFiles.all(recording, index);
            assertThat(IntStream.range(0, samples.length).allMatch(sample -> Float.isFinite(samples[sample])))
                    .isTrue();
        }
    }

    private static float[] expected(SampleRange range) {
        float[] values = new float[range.count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = TestFiles.value(range.channel(), (int) range.first() + i);
        }
        return values;
    }

    /** Java cannot name such a file under the POSIX locale; the launcher avoids that locale. */
    private static String hangulIfPossible() {
        return "UTF-8".equals(System.getProperty("sun.jnu.encoding")) ? "뇌파 검사" : "with a space";
    }
}
