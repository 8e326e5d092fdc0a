package org.nasion.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.testing.NumberedVideo;
import org.nasion.video.ffmpeg.Cutter;
import org.nasion.video.ffmpeg.FrameReader;
import org.nasion.video.ffmpeg.Picture;
import org.nasion.video.ffmpeg.SoundReader;

class DecodingTest {
    private static final long FRAME_MICROS = Times.SECOND / NumberedVideo.RATE_HZ;
    private static final int FRAMES = 200;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "mp4, -c:v libx264 -pix_fmt yuv420p -g 30",
        "mp4, -c:v libx264 -pix_fmt yuv420p -g 30 -x264-params open-gop=1:b-adapt=0",
        "mkv, -c:v libx264 -pix_fmt yuv420p -g 30",
        "avi, -c:v libx264 -pix_fmt yuv420p -g 30",
        "mp4, -c:v libx265 -pix_fmt yuv420p -x265-params keyint=30:log-level=none",
        "mkv, -c:v libx265 -pix_fmt yuv420p -x265-params keyint=30:log-level=none",
        "avi, -c:v mpeg4 -q:v 3 -bf 2",
        "mp4, -c:v mpeg4 -q:v 3",
        "avi, -c:v mjpeg -pix_fmt yuvj420p",
        "asf, -c:v wmv2 -q:v 3",
        "wmv, -f lavfi -i sine=d=8 -c:v wmv2 -q:v 3 -g 40",
    })
    void everyWayOfSeekingGivesTheRightFrameAndSoDoesACut(String extension, String options) throws Exception {
        Path file = NumberedVideo.write(folder.resolve("Müller: a." + extension), FRAMES, options);
        try (FrameReader frames = FrameReader.open(file)) {
            IntStream order = IntStream.concat(
                    new Random(1).ints(40, 0, FRAMES),
                    IntStream.concat(
                            IntStream.range(0, FRAMES), IntStream.range(0, 45).map(back -> FRAMES - 1 - back)));
            order.forEach(number -> assertShows(frames, number * FRAME_MICROS + FRAME_MICROS / 2, number));
            assertThat(frames.at((FRAMES + 1) * FRAME_MICROS, 160)).isEmpty();
            assertShows(frames, 0, 0);
            assertThat(frames.metDamage()).isFalse();
        }
        long[] first = new long[1];
        Path cut = Cutter.cut(
                        file,
                        Span.ofSeconds(3.1, 2),
                        micros -> {
                            first[0] = micros;
                            return folder.resolve("cut." + extension);
                        },
                        Progress.NONE)
                .orElseThrow();
        assertThat(first[0]).isBetween(Times.SECOND, Times.micros(3.1));
        try (FrameReader frames = FrameReader.open(cut)) {
            IntStream.rangeClosed(77, 127)
                    .forEach(
                            number -> assertShows(frames, number * FRAME_MICROS + FRAME_MICROS / 2 - first[0], number));
            assertThat(frames.statedMicros()).isLessThan(5 * Times.SECOND);
        }
    }

    private static void assertShows(FrameReader frames, long micros, int number) {
        Picture picture = frames.at(micros, 160).orElseThrow(() -> new AssertionError("No frame " + number));
        assertThat(NumberedVideo.numberOf(picture)).as("at %d µs", micros).isEqualTo(number);
        assertThat(picture.shown().contains(micros)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp4", "mkv"})
    void atAVariableFrameRateTheLastFrameStaysOnShow(String extension) throws Exception {
        Path file = NumberedVideo.write(
                folder.resolve("a." + extension),
                FRAMES,
                "-vf select='lt(mod(n,40),11)+eq(mod(n,40),17)+gt(n,180)' -vsync vfr -c:v libx264 -pix_fmt yuv420p -g 15 -x264-params b-adapt=0");
        try (FrameReader frames = FrameReader.open(file)) {
            new Random(2).ints(300, 0, FRAMES).forEach(due -> {
                int within = due % 40;
                int kept = within < 11 || due > 180 ? due : due - within + (within < 17 ? 10 : 17);
                assertShows(frames, due * FRAME_MICROS + FRAME_MICROS / 2, kept);
            });
        }
    }

    @Test
    void theSoundKeepsTimeWithThePictures() throws Exception {
        Path file = NumberedVideo.write(
                folder.resolve("a.mp4"),
                FRAMES,
                "-f lavfi -i aevalsrc='0.5*sin(3000*t)*gte(t,5)':d=8:s=48000 -c:v libx264 -pix_fmt yuv420p");
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        try (SoundReader sound = SoundReader.open(file, 3 * Times.SECOND).orElseThrow()) {
            Stream.generate(sound::next).takeWhile(Optional::isPresent).forEach(part -> all.writeBytes(part.get()));
        }
        ShortBuffer samples = ByteBuffer.wrap(all.toByteArray())
                .order(ByteOrder.nativeOrder())
                .asShortBuffer();
        int loud = IntStream.range(0, samples.limit())
                .filter(i -> samples.get(i) > 8000)
                .findFirst()
                .orElseThrow();
        assertThat((double) loud / SoundReader.RATE_HZ).isCloseTo(2, within(0.02));
    }

    @Test
    void aPlaylistUnderAVideosNameOpensNoOtherFile() throws Exception {
        NumberedVideo.write(folder.resolve("other.avi"), 5, "-c:v mpeg4");
        Path list = Files.writeString(folder.resolve("a.avi"), "ffconcat version 1.0\nfile other.avi\n");
        assertThatThrownBy(() -> FrameReader.open(list))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("a.avi");
    }

    @Test
    void aGrowingVideoSaysSoAndThenShowsItsNewFrames() throws Exception {
        byte[] whole = Files.readAllBytes(
                NumberedVideo.write(folder.resolve("whole.mkv"), FRAMES, "-c:v mjpeg -pix_fmt yuvj420p -live 1"));
        Path file = Files.write(folder.resolve("a.mkv"), Arrays.copyOf(whole, whole.length / 3));
        try (Footage footage = new FileFootage(List.of(new Video(file, 0)))) {
            assertThat(NumberedVideo.numberOf(footage.at(Times.SECOND, 160).picture()))
                    .isEqualTo(25);
            assertThat(footage.at(7 * Times.SECOND, 160).problem()).contains("a.mkv", "being written");
            Files.write(file, whole);
            assertThat(NumberedVideo.numberOf(footage.at(7 * Times.SECOND, 160).picture()))
                    .isEqualTo(175);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp4", "avi", "mkv", "asf"})
    void aDamagedVideoGivesAPictureOrAMessageAndNeverFails(String extension) throws Exception {
        byte[] whole = Files.readAllBytes(
                NumberedVideo.write(folder.resolve("whole." + extension), FRAMES, "-c:v mpeg4 -q:v 3"));
        Random random = new Random(3);
        int problems = 0;
        for (int trial = 0; trial < 12; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 2 == 0 ? whole.length : random.nextInt(whole.length));
            random.ints(200, 0, damaged.length).forEach(at -> damaged[at] ^= (byte) 0x55);
            try (Footage footage =
                    new FileFootage(List.of(new Video(Files.write(folder.resolve("a." + extension), damaged), 0)))) {
                for (int second : new int[] {7, 1, 4}) {
                    problems += footage.at(second * Times.SECOND, 160).problem().contains("a." + extension) ? 1 : 0;
                }
            }
        }
        assertThat(problems).isGreaterThan(12);
    }
}
