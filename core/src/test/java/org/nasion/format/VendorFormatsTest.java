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
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.recording.Annotation;
import org.nasion.recording.Channel;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;

class VendorFormatsTest {
    @TempDir
    Path folder;

    @Test
    void persystBreaksAreGapsAndCommentsFollowThem() {
        RecordingInfo info = Recordings.open(
                        TestFiles.persyst(
                                folder,
                                "[Comments]\n1,0.5,0,1,seizure\n1,0.5,0,1,seizure\n6,0,0,1,CLip, two\nnonsense\n[SampleTimes]\n0=86398\n200=0.001\n500=63\n"))
                .info();
        assertThat(info.gaps()).containsExactly(Span.ofSeconds(5, 60));
        assertThat(info.annotations()).extracting(Annotation::text).containsExactly("seizure", "seizure", "CLip, two");
        assertThat(info.annotations().get(2).span().startSeconds()).isEqualTo(66);
        assertThat(info.notices())
                .satisfiesExactly(
                        notice -> assertThat(notice).contains("start times disagree"),
                        notice -> assertThat(notice).contains("1 malformed"));
    }

    @Test
    void brainVisionPausesAreGapsAndMarkersFollowThem() {
        RecordingInfo info = Recordings.open(TestFiles.brainVision(
                        folder,
                        "INT_16",
                        false,
                        "Mk2=New Segment,,301,1,0,20120212090130500000\nMk3=Comment,a\\1 b,401,50,2\n"))
                .info();
        assertThat(info.gaps()).containsExactly(Span.ofSeconds(3, 10.5));
        assertThat(info.annotations()).contains(new Annotation(Span.ofSeconds(14.5, 0.5), "Comment/a, b"));
    }

    @Test
    void aRenamedSetOpensWithANoticeAndAMissingDataFileIsNamed() throws IOException {
        Path header = TestFiles.brainVision(folder, "INT_16", false, "");
        String fingerprint = Recordings.fingerprint(header);
        Files.move(folder.resolve("a.eeg"), folder.resolve("b.EEG"));
        assertThatThrownBy(() -> Recordings.open(header)).hasMessageContainingAll("DataFile", "a.eeg");
        Files.move(header, folder.resolve("b.vhdr"));
        Recording renamed = Recordings.open(folder.resolve("b.EEG"));
        assertThat(renamed.fingerprint()).isEqualTo(fingerprint);
        assertThat(renamed.info().notices()).singleElement().asString().contains("b.EEG is read instead");
    }

    @Test
    void samplesThatAreNotFiniteBecomeZeroWithANotice() {
        Path header = TestFiles.brainVision(folder, "IEEE_FLOAT_32", true, "");
        ByteBuffer data =
                ByteBuffer.wrap(TestFiles.binary("IEEE_FLOAT_32", true).clone()).order(ByteOrder.LITTLE_ENDIAN);
        TestFiles.write(
                folder.resolve("a.eeg"),
                data.putFloat(4, Float.NaN).putFloat(8, Float.NEGATIVE_INFINITY).array());
        Recording recording = Recordings.open(header);
        assertThat(TestFiles.all(recording, 0)).startsWith(-200, 0, 0, -179);
        assertThat(recording.info().notices()).singleElement().asString().contains("2 samples");
    }

    @Test
    void channelsStoredOneAfterAnotherAreRefusedWhenCutShort() {
        Path header = TestFiles.brainVision(folder, "INT_16", true, "");
        TestFiles.write(folder.resolve("a.eeg"), Arrays.copyOf(TestFiles.binary("INT_16", true), 3002));
        assertThatThrownBy(() -> Recordings.open(header)).hasMessageContaining("cannot be told apart");
    }

    @Test
    void nihonKohdenBlocksKeepTheirClockTimesAndNotesTheirMillisecondsAndCodePage() {
        Path file = TestFiles.nihonKohden(folder, "090222", "闭眼", Charset.forName("GBK"));
        RecordingInfo info = Recordings.open(file, OpenOptions.NONE.withCodePage(OpenOptions.codePageNamed("cp936")))
                .info();
        assertThat(info.gaps()).containsExactly(Span.ofSeconds(5, 60));
        assertThat(info.annotations()).containsExactly(new Annotation(Span.ofSeconds(1.25, 0), "闭眼"));
        assertThat(info.patient().name()).isEqualTo("Harry");
        assertThat(info.notices()).singleElement().asString().contains("Not read");
    }

    @Test
    void nihonKohdenOpensWithoutItsCompanionsAndSaysWhatIsAssumed() throws IOException {
        Path file = TestFiles.nihonKohden(folder, "090122", "x", StandardCharsets.US_ASCII);
        for (String extension : List.of("21E", "LOG", "PNT")) {
            Files.delete(folder.resolve("a." + extension));
        }
        RecordingInfo info = Recordings.open(file).info();
        assertThat(info.channels()).extracting(Channel::label).containsExactly("Fp1", "T3");
        assertThat(String.join(" ", info.notices()))
                .contains("(.21E) is missing", "(.LOG) is missing", "(.PNT) is missing");
    }
}
