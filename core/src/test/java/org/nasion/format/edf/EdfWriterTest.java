package org.nasion.format.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.base.Progress;
import org.nasion.format.EdfBuilder;
import org.nasion.format.ImportedEvents;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.format.TestFiles;
import org.nasion.recording.Annotation;
import org.nasion.recording.Channel;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.testing.SharedData;

class EdfWriterTest {
    @TempDir
    Path folder;

    private List<String> losses = List.of();

    private Recording source(EdfBuilder builder) {
        return Recordings.open(builder.write(folder.resolve("source.edf")));
    }

    private Recording minute() {
        return source(EdfBuilder.edf(60)
                .signal("Fp1", "uV", "312.5 -.123456 -2048 2047", 256, sample -> sample % 5000 - 2500)
                .signal("Resp", "mm", "-1 1 -100 100", 10, sample -> sample));
    }

    private Recording export(Recording recording, String name, List<Span> stretches, List<Annotation> annotations) {
        losses = EdfWriter.write(
                recording, folder.resolve(name), new EdfContent(stretches, annotations, false), Progress.NONE);
        return Recordings.open(folder.resolve(name));
    }

    private Recording numbers(double rateHz, int samples, java.util.function.IntToDoubleFunction value) {
        String text = IntStream.range(0, samples)
                .mapToObj(sample -> Double.toString(value.applyAsDouble(sample)))
                .collect(Collectors.joining("\n", "Cz\n", ""));
        return Recordings.open(
                TestFiles.write(folder.resolve("source.txt"), text), OpenOptions.NONE.withRateHz(rateHz));
    }

    private static int[] digital(Recording recording, int channel) {
        return recording
                .readDigital(List.of(new SampleRange(channel, 0, (int)
                        recording.info().channels().get(channel).samples())))[0];
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.edf", "a.BDF"})
    void digitalSamplesAndCalibrationStayExactlyAsTheyWere(String name) throws IOException {
        Recording source = minute();
        Recording back = export(source, name, List.of(), List.of());
        assertThat(back.info().format()).isEqualTo(name.endsWith("edf") ? "EDF+C" : "BDF+C");
        assertThat(back.info().channels()).isEqualTo(source.info().channels());
        assertThat(digital(back, 0)).isEqualTo(digital(source, 0));
        assertThat(digital(back, 1)).isEqualTo(digital(source, 1));
        assertThat(back.info().patient()).isEqualTo(source.info().patient());
        assertThat(back.info().start()).isEqualTo(source.info().start());
        assertThat(back.info().notices()).isEmpty();
        assertThat(losses).isEmpty();
        assertThat(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1))
                .contains("HP:0.1Hz", "Tech_Smith");
    }

    @ParameterizedTest
    @CsvSource({"0, 60", "0, 1", "59, 60", "30, 31"})
    void theAnnotationSignalGrowsToHoldEveryMarkInFull(double from, double to) {
        Random random = new Random(2);
        List<Annotation> marks = IntStream.range(0, 350)
                .mapToObj(index -> new Annotation(
                        Span.ofSeconds(from + (to - from) * index / 350, 0.07),
                        "가".repeat(index == 200 ? 200 : 1 + random.nextInt(30))))
                .toList();
        assertThat(export(minute(), "a.edf", List.of(), marks).info().annotations())
                .isEqualTo(marks);
    }

    @Test
    void aRecordOfAnOddLengthIsExportedWithNothingAdded() {
        Recording source = source(EdfBuilder.edf(1).recordSeconds("9.59375").signal("Cz", 1228, sample -> sample));
        assertThat(export(source, "a.edf", List.of(), List.of()).info().channels())
                .isEqualTo(source.info().channels());
    }

    @Test
    void limitsTooLongForTheHeaderInMicrovoltsAreWrittenInMillivolts() {
        Recording source = Recordings.open(SharedData.path("formats/nihonkohden/MB0400FU.EEG"));
        Recording back = export(source, "a.edf", List.of(), List.of());
        assertThat(back.info().channels().get(24).unit()).isEqualTo("mV");
        assertThat(digital(back, 24)).isEqualTo(digital(source, 24));
        assertThat(TestFiles.all(back, 24)[0]).isCloseTo(TestFiles.all(source, 24)[0] / 1000, within(0.002f));
    }

    @Test
    void aMarkAWeekInKeepsItsTime() {
        List<Annotation> marks = List.of(new Annotation(Span.ofSeconds(600_000.123, 0.001), "late"));
        Recording week = source(EdfBuilder.edf(2020).recordSeconds("300").signal("Temp", 10, sample -> 1));
        assertThat(export(week, "a.edf", List.of(), marks).info().annotations()).isEqualTo(marks);
    }

    @Test
    void aCroppedMarkStaysOnItsSample() {
        Recording source = minute();
        List<Annotation> marks = Stream.of(5, 12, 25)
                .map(second -> new Annotation(Span.ofSeconds(second, 0), "at " + second))
                .toList();
        Recording back = export(source, "a.edf", List.of(Span.ofSeconds(10.5, 9.5)), marks);
        assertThat(back.info().start()).isEqualTo("2012-02-12T09:01:27.5");
        assertThat(back.info().annotations()).containsExactly(new Annotation(Span.ofSeconds(1.5, 0), "at 12"));
        assertThat(digital(back, 0)).isEqualTo(Arrays.copyOfRange(digital(source, 0), 2688, 5120));
        assertThat(digital(back, 1)).isEqualTo(Arrays.copyOfRange(digital(source, 1), 105, 200));
    }

    @Test
    void anyStretchesOfARecordingWithGapsKeepEverySampleAtItsClockTime() {
        Recording source = source(EdfBuilder.edf(30)
                .marked("EDF+D")
                .signal("Cz", 256, sample -> sample)
                .annotations(10, record -> "+" + (record + Math.floorDiv(record, 10) * 0.25) + "||~"));
        Random random = new Random(4);
        for (int trial = 0; trial < 25; trial++) {
            List<Span> stretches = Stream.generate(
                            () -> Span.ofSeconds(30 * random.nextDouble(), 0.3 + 5 * random.nextDouble()))
                    .limit(trial % 5)
                    .toList();
            Recording back = export(source, "a.edf", stretches, List.of());
            long shift = java.time.temporal.ChronoUnit.MICROS.between(
                    Objects.requireNonNull(source.info().start()),
                    Objects.requireNonNull(back.info().start()));
            int[] samples = digital(back, 0);
            for (Segment segment : back.info().segments()) {
                int first = samples[(int) segment.firstSample(256)];
                assertThat(shift + segment.startMicros())
                        .isCloseTo(source.info().segments().get(first / 2560).microsOf(first, 256), within(2L));
            }
            Set<Integer> held = Arrays.stream(samples).boxed().collect(Collectors.toSet());
            assertThat(IntStream.range(0, 7680)
                            .filter(sample -> !held.contains(sample))
                            .mapToLong(sample ->
                                    source.info().segments().get(sample / 2560).microsOf(sample, 256))
                            .noneMatch(micros ->
                                    stretches.isEmpty() || stretches.stream().anyMatch(span -> span.contains(micros))))
                    .isTrue();
        }
    }

    @Test
    void anOffScaleStretchIsClippedAndReportedRatherThanFlatteningTheRest() {
        Recording source = numbers(100, 1000, sample -> sample / 100 == 5 ? 1e7 : 50 * Math.sin(sample / 3.0));
        float[] back = TestFiles.all(export(source, "a.edf", List.of(), List.of()), 0);
        assertThat(Arrays.copyOf(back, 500))
                .containsExactly(Arrays.copyOf(TestFiles.all(source, 0), 500), within(0.06f));
        assertThat(losses).anyMatch(loss -> loss.contains("Clipped 100"));
    }

    @Test
    void wholeNumbersAndSmall24BitValuesFitEdfUnchanged() {
        assertThat(TestFiles.all(export(numbers(100, 200, sample -> sample - 7), "a.edf", List.of(), List.of()), 0))
                .startsWith(-7, -6)
                .endsWith(192);
        Recording deep = source(
                EdfBuilder.bdf(2).signal("Cz", "uV", "-500000 500000 -8000000 8000000", 100, sample -> 100 * sample));
        Recording back = export(deep, "b.edf", List.of(), List.of());
        assertThat(digital(back, 0)).isEqualTo(digital(deep, 0));
        assertThat(TestFiles.all(back, 0)).containsExactly(TestFiles.all(deep, 0), within(0.01f));
        assertThat(losses).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {600.615, 173.61, 256})
    void aFractionalRateIsKeptAndPaddingIsMarkedAndLevel(double rateHz) {
        int samples = 6187;
        Recording back =
                export(numbers(rateHz, samples, sample -> 10_000 + Math.sin(sample)), "a.edf", List.of(), List.of());
        assertThat(back.info().channels().get(0).rateHz()).isCloseTo(rateHz, within(rateHz * 1e-9));
        float[] values = TestFiles.all(back, 0);
        assertThat(values[values.length - 1])
                .isEqualTo(values[samples - 1])
                .isCloseTo((float) (10_000 + Math.sin(samples - 1)), within(0.01f));
        assertThat(back.info().annotations()).singleElement().satisfies(padding -> {
            assertThat(padding.text()).isEqualTo(EdfWriter.PADDING);
            assertThat(padding.span().startSeconds()).isCloseTo(samples / rateHz, within(1e-6));
        });
        assertThat(back.info().start()).isNull();
    }

    @Test
    void deidentifyingDropsPeopleAndDatesButMovesNoMark() throws IOException {
        List<Annotation> marks = List.of(new Annotation(Span.ofSeconds(12, 0), "mark"));
        Path file = folder.resolve("a.edf");
        EdfWriter.write(minute(), file, new EdfContent(List.of(Span.ofSeconds(10.5, 9.5)), marks, true), Progress.NONE);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                .doesNotContain("Harry", "4711", "1951", "2012", "12.02.12", "Smith", "A17");
        assertThat(ImportedEvents.read(file, minute().info()).events())
                .extracting(event -> event.finding().span())
                .containsExactly(Span.ofSeconds(12, 0));
    }

    @Test
    void disagreeingDatesAreWrittenAlike() {
        assertThat(export(
                                source(EdfBuilder.edf(1)
                                        .signal("Cz", 10, sample -> sample)
                                        .field(168, 8, "12.02.85")),
                                "a.edf",
                                List.of(),
                                List.of())
                        .info()
                        .notices())
                .isEmpty();
    }

    @Test
    void channelsWithoutAScaleDoNotComeBackAsVoltages() {
        Recording source = source(EdfBuilder.edf(1)
                .signal("-", "uV", "0 0 0 0", 10, sample -> 0)
                .signal("Cz", "uV", "5 5 -9 9", 10, sample -> sample));
        assertThat(export(source, "a.edf", List.of(), List.of()).info().channels())
                .noneMatch(Channel::isVoltage);
    }

    @Test
    void aSimulatedRecordingReadsBackAsSimulated() {
        float[][] values = {new float[512], new float[512]};
        values[1][300] = 123.4f;
        Recording back = export(MemoryRecording.of(List.of("Fp1", "ECG"), 256, values), "a.edf", List.of(), List.of());
        assertThat(back.info().simulated()).isTrue();
        assertThat(TestFiles.all(back, 1)).containsExactly(values[1], within(0.05f));
    }

    @Test
    void theSourceIsNeverOverwrittenAndACancelledExportLeavesNothing() throws IOException {
        Recording source = minute();
        Path link = Files.createSymbolicLink(folder.resolve("link.edf"), folder.resolve("source.edf"));
        assertThatThrownBy(() -> EdfWriter.write(source, link, Progress.NONE))
                .hasMessageContaining("never overwritten");
        assertThatThrownBy(() -> EdfWriter.write(source, folder.resolve("a.edf"), fraction -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("source.edf", "link.edf");
    }
}
