package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Times;
import org.nasion.testing.NumberedVideo;
import org.nasion.video.ffmpeg.FrameReader;
import org.nasion.video.ffmpeg.Picture;

/** How long a seek in 1080p H.264 takes, from the request to the pixels, with key frames 1, 2 and 10 seconds apart. */
class VideoBenchmark {
    private static final int SECONDS = 20;
    private static final int SEEKS = 40;

    @Test
    void seek(@TempDir Path folder) throws IOException, InterruptedException {
        for (int keySeconds : new int[] {1, 2, 10}) {
            Path file = NumberedVideo.write(
                    folder.resolve(keySeconds + ".mp4"),
                    SECONDS * NumberedVideo.RATE_HZ,
                    "-f lavfi -i testsrc2=s=1920x1080:r=25 -filter_complex [0]scale=1920:200[bars];[1][bars]overlay=0:440:shortest=1"
                            + " -c:v libx264 -preset veryfast -b:v 4M -pix_fmt yuv420p -sc_threshold 0 -g "
                            + keySeconds * NumberedVideo.RATE_HZ);
            try (FrameReader frames = FrameReader.open(file)) {
                double[] millis = new Random(1)
                        .ints(SEEKS, 0, SECONDS * NumberedVideo.RATE_HZ)
                        .mapToDouble(number -> {
                            long start = System.nanoTime();
                            Picture picture = frames.at(number * Times.SECOND / NumberedVideo.RATE_HZ, 800)
                                    .orElseThrow();
                            double taken = (System.nanoTime() - start) / 1e6;
                            assertThat(NumberedVideo.numberOf(picture)).isEqualTo(number);
                            return taken;
                        })
                        .toArray();
                System.out.printf(
                        Locale.ROOT,
                        "Key frames every %d s: median %.0f ms, slowest %.0f ms%n",
                        keySeconds,
                        Stats.median(millis),
                        Stats.quantile(millis, 1));
            }
        }
    }
}
