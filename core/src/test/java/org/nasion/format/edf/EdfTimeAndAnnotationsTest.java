package org.nasion.format.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.format.EdfBuilder;
import org.nasion.format.ImportedEvents;
import org.nasion.format.MarkAnnotations;
import org.nasion.format.Recordings;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Annotation;
import org.nasion.recording.Channel;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;

class EdfTimeAndAnnotationsTest {
    @TempDir
    Path folder;

    private RecordingInfo info(String flag, int records, IntFunction<String> annotations) {
        return info(EdfBuilder.edf(records)
                .marked(flag)
                .signal("Fp1", 100, sample -> 0)
                .annotations(50, annotations));
    }

    private RecordingInfo info(EdfBuilder builder) {
        return Recordings.open(builder.write(folder.resolve("a.edf"))).info();
    }

    private static Annotation at(double onset, double duration, String text) {
        return new Annotation(Span.ofSeconds(onset, duration), text);
    }

    @Test
    void aSubSecondStartMovesTheStartAndEveryOnset() {
        RecordingInfo info = info("EDF+C", 2, record -> "+" + record + ".25||~" + (record == 0 ? "+1.5^2|a|b|~" : ""));
        assertThat(info.start()).isEqualTo("2012-02-12T09:01:17.250");
        assertThat(info.annotations()).containsExactly(at(1.25, 2, "a"), at(1.25, 2, "b"));
    }

    @ParameterizedTest
    @CsvSource({"EDF+D, 10", "EDF+C, 10", "EDF+D, 3000", "EDF+C, 3000"})
    void gapsComeFromTheTimeStampsWhateverTheFlagOrLength(String flag, int records) {
        RecordingInfo info = info(
                flag,
                records,
                record -> "+" + (record + (record >= 3 ? 0.5 : 0) + (record == records - 1 ? 60 : 0)) + "||~");
        assertThat(info.gaps()).containsExactly(Span.ofSeconds(3, 0.5), Span.ofSeconds(records - 0.5, 60));
        assertThat(info.segments().get(1).firstSample(100)).isEqualTo(300);
        assertThat(info.notices()).hasSize(flag.equals("EDF+C") ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "+9999||~", "+1||~", "junk"})
    void oneBadStampMakesNoGapAndHidesNone(String bad) {
        RecordingInfo info =
                info("EDF+D", 9, record -> record == 3 ? bad : "+" + (record + (record > 6 ? 5 : 0)) + "||~");
        assertThat(info.gaps()).containsExactly(Span.ofSeconds(7, 5));
        assertThat(info.notices()).anyMatch(notice -> notice.contains("time stamp"));
    }

    @Test
    void aMissingOrEmptyAnnotationSignalMeansContinuous() {
        EdfBuilder builder = EdfBuilder.edf(3).marked("EDF+C").signal("Fp1", 10, sample -> 0);
        assertThat(info(builder).recordedSeconds()).isEqualTo(3);
        RecordingInfo empty = info(builder.annotations(0, record -> ""));
        assertThat(empty.channels()).hasSize(1);
        assertThat(empty.annotations()).isEmpty();
    }

    @Test
    void severalAnnotationSignalsAreMergedAndTheFirstKeepsTime() {
        RecordingInfo info = info(EdfBuilder.edf(2)
                .marked("EDF+C")
                .annotations(20, record -> "+" + record + "||first|~")
                .signal("Fp1", 10, sample -> 0)
                .annotations(20, record -> "+" + (record + 0.5) + "|second|~"));
        assertThat(info.channels()).hasSize(1);
        assertThat(info.annotations())
                .containsExactly(at(0, 0, "first"), at(0.5, 0, "second"), at(1, 0, "first"), at(1.5, 0, "second"));
    }

    @Test
    void malformedAnnotationsAreSkippedAndCounted() {
        RecordingInfo info = info("EDF+C", 1, record -> "+0||~+1.2.3|bad|~+0.5^x|bad|~+1e30|bad|~+0.75|good|~");
        assertThat(info.annotations()).containsExactly(at(0.75, 0, "good"));
        assertThat(info.notices()).singleElement().asString().contains("3 malformed");
    }

    @Test
    void listsThatRunTogetherAreSplitButAStampAsTextIsKept() {
        RecordingInfo info = info("EDF+C", 1, record -> "+0||+0.14|A1+A2 OFF|+0.5^1|next|~+0.9|+1.000000|~");
        assertThat(info.annotations())
                .containsExactly(at(0.14, 0, "A1+A2 OFF"), at(0.5, 1, "next"), at(0.9, 0, "+1.000000"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 中文测试",
        "windows-1252, Augen geöffnet",
        "windows-1252, Größe ÄÖ 5 µV",
        "windows-1252, CONVULSÃO ÇÃO",
        "windows-1252, étés",
        "windows-1252, l’élève",
        "windows-31j, 山田",
        "x-windows-949, 눈 뜨기",
        "windows-31j, 開眼テスト",
        "GBK, 癫痫发作"
    })
    void textIsUtf8OrElseTheCodePageItLooksLike(String charset, String text) {
        String bytes = new String(text.getBytes(Charset.forName(charset)), StandardCharsets.ISO_8859_1);
        RecordingInfo info = info("EDF+C", 1, record -> "+0||~+0|" + bytes + "|~+0.5|Ã©|~");
        assertThat(info.annotations()).extracting(Annotation::text).containsExactly(text, "é");
        assertThat(info.notices()).hasSize(charset.equals("UTF-8") ? 0 : 1);
    }

    @Test
    void channelsKeepTheirOwnRatesInRecordsOfAnyLength() {
        RecordingInfo info = info(EdfBuilder.edf(3)
                .recordSeconds("10")
                .signal("Fp1", 1000, sample -> 0)
                .signal("Resp", 128, sample -> 0));
        assertThat(info.channels()).extracting(Channel::rateHz).containsExactly(100.0, 12.8);
        assertThat(info.channels()).extracting(Channel::samples).containsExactly(3000L, 384L);
    }

    @Test
    void anEventOnlyFileOpensAndItsEventsAlignWithARecording() {
        RecordingInfo recording = info(EdfBuilder.edf(60).signal("EEG Fp1-CPz", 10, sample -> 0));
        Path events = EdfBuilder.edf(1)
                .marked("EDF+C")
                .recordSeconds("0")
                .field(176, 8, "09.01.27")
                .annotations(60, record -> "+0||~+1^0.1|spike@@Fp1|~+2|Spike@@O2|~+45^30|Sleep stage W|~+99|late|~")
                .write(folder.resolve("events.edf"));
        assertThat(Recordings.open(events).info().durationMicros()).isZero();
        ImportedEvents imported = ImportedEvents.read(events, recording);
        assertThat(imported.events())
                .extracting(MarkAnnotations.Event::finding)
                .containsExactly(
                        new Finding(MarkKind.SPIKE, "", Span.ofSeconds(11, 0.1), List.of("Fp1")),
                        new Finding(MarkKind.SPIKE, "", Span.ofSeconds(12, 0), List.of()),
                        new Finding(MarkKind.NOTE, "", Span.ofSeconds(55, 5), List.of()));
        assertThat(String.join(" ", imported.notices())).contains("10 s after", "1 annotation outside");
    }

    @Test
    void eventsWhoseStartWasRemovedBeginWithTheRecording() {
        RecordingInfo recording = info(EdfBuilder.edf(60).signal("Fp1", 10, sample -> 0));
        Path events = EdfBuilder.edf(1)
                .field(88, 96, " ".repeat(80) + "01.01.8500.00.00")
                .annotations(20, record -> "+0||~+1|spike|~")
                .write(folder.resolve("events.edf"));
        assertThat(ImportedEvents.read(events, recording).events())
                .extracting(event -> event.finding().span())
                .containsExactly(Span.ofSeconds(1, 0));
    }

    @Test
    void eventsOfAnotherDayAreRefused() {
        RecordingInfo recording = info(EdfBuilder.edf(60).signal("Fp1", 10, sample -> 0));
        Path events = EdfBuilder.edf(1)
                .field(88, 88, " ".repeat(80) + "13.02.12")
                .annotations(20, record -> "+0||~+1|spike|~")
                .write(folder.resolve("events.edf"));
        assertThatThrownBy(() -> ImportedEvents.read(events, recording))
                .hasMessageContainingAll("events.edf", "2012-02-13");
    }
}
